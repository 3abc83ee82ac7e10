using Offshore.Dynamics.Eigen;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The peak response to an earthquake that is given as a response spectrum. For an accelerogram, give a
/// <see cref="Forces.GroundMotion"/> to the analysis of one record.
/// </summary>
public static class EarthquakeAnalysis
{
    /// <summary>Combines the modes by CQC, with the mass that they miss. Read any quantity from the result.</summary>
    /// <param name="modes">The modes of a wet or a dry model. More are found where the spectrum needs them.</param>
    /// <param name="spectrum">The spectrum of the ground's motion.</param>
    /// <param name="options">The share of the spectrum along each axis, and how the axes combine.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">The spectrum ends before the structure's first period.</exception>
    public static EarthquakeResponse Solve(
        Modes modes,
        DesignSpectrum spectrum,
        EarthquakeOptions? options = null,
        RunOptions? run = null
    )
    {
        run ??= RunOptions.Default;
        Require.Given(modes, "the set of modes");
        Require.Given(spectrum, "the response spectrum");
        options ??= new EarthquakeOptions();
        modes = EnoughModes.Reaching(modes, EarthquakeResponse.RigidFrequency, run.Quiet);
        var response = new EarthquakeResponse(modes, spectrum, options, run);
        run.Progress?.Report(1);
        return response;
    }
}

/// <summary>The options that set how a response spectrum acts along the three axes.</summary>
/// <remarks>Setting a value that is out of its range throws <see cref="InputException"/>.</remarks>
public sealed record EarthquakeOptions
{
    /// <summary>
    /// The factors that multiply the spectrum along x, y and z. Left out, they are 1, 1 and 0.5; or all 1 if there is a
    /// <see cref="VerticalSpectrum"/>.
    /// </summary>
    public Vector3D? Factors
    {
        get;
        init => field = value is { } given ? new Vector3D(Factor(given.X), Factor(given.Y), Factor(given.Z)) : null;
    }

    /// <summary>A spectrum of its own along z, which <see cref="Factors"/> multiplies as it would the other.</summary>
    public DesignSpectrum? VerticalSpectrum { get; init; }

    /// <summary>
    /// The rule that combines the peaks from the three axes. The default is the square root of the sum of squares.
    /// </summary>
    public DirectionCombination Combination
    {
        get;
        init => field = Require.Defined(value, "the combination of directions");
    }

    internal Vector3D FactorsInUse => Factors ?? new Vector3D(1, 1, VerticalSpectrum is null ? 0.5 : 1);

    private static double Factor(double value) => Require.Between(value, 0, 100, "a factor on the response spectrum");
}

/// <summary>The rule that combines the peak responses to the three components of ground motion.</summary>
public enum DirectionCombination
{
    /// <summary>The square root of the sum of their squares.</summary>
    Srss,

    /// <summary>The peaks combine as all of the largest and 30 % of each of the others.</summary>
    ThirtyPercent,

    /// <summary>The peaks combine as all of the largest and 40 % of each of the others.</summary>
    FortyPercent,
}
