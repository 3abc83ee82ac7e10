namespace Offshore.Dynamics.Nonlinear;

/// <summary>The options that set how a transient run starts, how long it lasts and how it steps through time.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record TransientOptions
{
    /// <summary>
    /// The duration of the run. The default is the duration of the wave record; in a longer run the waves repeat.
    /// </summary>
    public TimeSpan? Duration
    {
        get;
        init
        {
            Require.Positive(value?.TotalSeconds, "the run's duration (s)");
            field = value;
        }
    }

    /// <summary>
    /// The time over which the water's motion, the wind and random forces rise smoothly from rest. By default it is two
    /// peak periods, and with wind or random forces at least four natural periods. Given histories act in full at once.
    /// </summary>
    public TimeSpan? Ramp
    {
        get;
        init
        {
            Require.NotNegative(value?.TotalSeconds ?? 0, "the ramp's duration (s)");
            field = value;
        }
    }

    /// <summary>
    /// The first modes' coordinates at the start: the displacement is the sum of each times its shape. The rest are
    /// zero.
    /// </summary>
    public IReadOnlyList<double> InitialModalDisplacements
    {
        get;
        init => field = Checked(value, "initial modal displacement");
    } = ValueList<double>.Empty;

    /// <summary>The rates of change of the modal displacements at the start, in 1/s.</summary>
    public IReadOnlyList<double> InitialModalVelocities
    {
        get;
        init => field = Checked(value, "initial modal velocity");
    } = ValueList<double>.Empty;

    /// <summary>
    /// The spectral radius of the integrator: the fraction that is left after each step of a vibration far too fast for
    /// it, from 0 to 1. At 1 the method is the trapezoidal rule.
    /// </summary>
    public double SpectralRadius
    {
        get;
        init => field = Require.Between(value, 0, 1, "the spectral radius");
    } = 0.9;

    /// <summary>
    /// The longest step of the integration, s. By default, 160 steps to a cycle of the fastest resonance that the sea
    /// drives.
    /// </summary>
    public double? IntegrationStep
    {
        get;
        init => field = Require.Positive(value, "the integration step");
    }

    /// <summary>The force model and the time between samples. The periodic iteration's settings do not apply.</summary>
    public TimeDomainOptions TimeDomain
    {
        get;
        init => field = Require.Given(value, "the set of time-domain options");
    } = new();

    private static ValueList<double> Checked(IReadOnlyList<double> values, string what) =>
        Require.List(values?.Select(value => Require.Finite(value, $"an {what}")), $"the list of each {what}");
}
