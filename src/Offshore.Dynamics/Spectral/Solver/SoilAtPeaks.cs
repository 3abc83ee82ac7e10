using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// Warns where the peaks of a response take the piles' soil well beyond the linear springs that gave them. The load is
/// held while the springs soften, so the figure is an estimate.
/// </summary>
internal static class SoilAtPeaks
{
    // A column on one pile sways, and bends its pile, about a tenth more when the pile moves this many times as far.
    private const double Notable = 1.3;

    // The square of the highest of a thousand peaks, 2 ln 1000, in variances.
    private const double PeakVariances = 13.8;

    /// <summary>Whether a model has piles whose springs were left to the analysis.</summary>
    public static bool Applies(StructuralModel model) =>
        model.Springs is not null && model.Structure.SecantLoad.Kind == SecantLoadKind.Sea;

    /// <summary>For the extremes in one sea state.</summary>
    public static AnalysisWarning[] InSea(StructuralModel model, LinearSolution solution, RunOptions run)
    {
        (double[][] steady, Matrix<double> covariance) = SoilInSea.Motion(model, [(solution, 1)], run);
        return Random(model, steady, PeakVariances * covariance, "this sea state", run);
    }

    /// <summary>For an earthquake, from the products of the peaks of <see cref="PileGroup.TopForms"/>.</summary>
    public static AnalysisWarning[] InEarthquake(StructuralModel model, Matrix<double> peaks, RunOptions run) =>
        Random(model, SoilInSea.UnderWeight(model, run), peaks, "this earthquake", run);

    /// <summary>For one record, from <see cref="PileGroup.TopForms"/> at its peaks, a column each.</summary>
    public static AnalysisWarning[] InRecord(StructuralModel model, Matrix<double> tops, RunOptions run)
    {
        PileGroup group = model.Assembly.PileGroup(run);
        double[][] steady = SoilInSea.UnderWeight(model, run);
        return Warn(group, tops.TransposeAndMultiply(tops), "this record", load =>
            SecantIteration.UnderCycle(group, steady, tops, load)
        );
    }

    private static AnalysisWarning[] Random(
        StructuralModel model,
        double[][] steady,
        Matrix<double> peaks,
        string name,
        RunOptions run
    )
    {
        PileGroup group = model.Assembly.PileGroup(run);
        return Warn(group, peaks, name, load =>
            SecantIteration.UnderRandomLoad(group, steady, peaks / SecantIteration.Variances, load)
        );
    }

    private static AnalysisWarning[] Warn(
        PileGroup group,
        Matrix<double> peaks,
        string name,
        Func<string, PileSprings?> springsUnder
    )
    {
        const string Code = "soil-softens-at-peaks";
        const string Remedy = "check the piles under the peak load by a design wave or statics";
        PileSprings? springs;
        try
        {
            springs = springsUnder($"the peaks of {name}");
        }
        catch (Exception failure) when (failure is InputException or ConvergenceException)
        {
            return [new(Code, $"this result keeps the soil linear, but {failure.Message}. Do not rely on its peaks")];
        }
        if (springs is null)
            return [];

        Matrix<double> amplification = group.Amplification(group.OnSecants(springs.Secants));
        double ratio = Furthest(amplification * peaks.TransposeAndMultiply(amplification)) / Furthest(peaks);
        if (!(ratio > Notable))
            return [];
        return
        [
            new(
                Code,
                Invariant($"at the peaks of {name} the soil is softer than the piles' linear springs, and the piles ")
                    + Invariant($"would move about {ratio:F1} times as far. The extremes of sway and of the piles' ")
                    + $"moments can be over 10 % low: {Remedy}, or state that load as the secant load"
            ),
        ];
    }

    // The greatest translation of any top, from the products of their motions.
    private static double Furthest(Matrix<double> products) =>
        Enumerable
            .Range(0, products.RowCount / 6)
            .Max(pile => Math.Sqrt(products.SubMatrix(6 * pile, 3, 6 * pile, 3).Trace()));
}
