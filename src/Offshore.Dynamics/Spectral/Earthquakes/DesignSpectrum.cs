using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// An earthquake's response spectrum: the peak pseudo-acceleration of a damped oscillator, by its period.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record DesignSpectrum
{
    /// <summary>A table that is linear between its rows. Below the first period it keeps the first value.</summary>
    /// <param name="periods">
    /// The periods, in s: at least two, in rising order. They must reach the structure's first natural period.
    /// </param>
    /// <param name="accelerations">The spectral acceleration at each, m/s². The first is the ground's own peak.</param>
    /// <exception cref="InputException">The table is not as described.</exception>
    public DesignSpectrum(IEnumerable<double> periods, IEnumerable<double> accelerations)
    {
        Periods = LoadTables.Rising(periods, 1e4, "the periods of the response spectrum");
        Accelerations = LoadTables.Column(accelerations, Periods.Count, 0, 200, "the spectral accelerations (m/s²)");
    }

    /// <summary>The table's rising periods, s.</summary>
    public IReadOnlyList<double> Periods { get; }

    /// <summary>The spectral acceleration at each period, m/s².</summary>
    public IReadOnlyList<double> Accelerations { get; }

    /// <summary>
    /// The fraction of critical damping that it was drawn for, which also correlates the modes; 0.05 by default.
    /// </summary>
    public double DampingRatio
    {
        get;
        init => field = Require.Between(value, 1e-4, 0.5, "the spectrum's damping ratio (0.05 is 5 %)");
    } = 0.05;

    internal double At(double period) => Polyline.At([.. Periods], [.. Accelerations], period);

    /// <summary>
    /// The share α of an oscillator's peak that is in phase with the ground (Gupta, 1992). It rises with the logarithm
    /// of the frequency, from 0 where the spectrum leaves its greatest value to 1 where it has come down to the
    /// ground's own peak, or at <paramref name="rigidPeriod"/> if that is longer.
    /// </summary>
    internal double RigidShare(double period, double rigidPeriod)
    {
        int atGround = Accelerations.TakeWhile(acceleration => acceleration <= Accelerations[0]).Count();
        double greatest = Accelerations.Max();

        // A table that starts at its greatest value does not show where the ground's own peak is reached.
        if (greatest == Accelerations[0])
            return 0;
        double amplified = Periods[Accelerations.TakeWhile(acceleration => acceleration < greatest).Count()];
        double rigid = Math.Max(Periods[atGround - 1], rigidPeriod);
        return period >= amplified ? 0
            : period <= rigid ? 1
            : Math.Log(amplified / period) / Math.Log(amplified / rigid);
    }
}
