using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The soil of the piles under a design wave.</summary>
internal static class SoilInWave
{
    /// <summary>What errors and results call the load.</summary>
    public static string Load(DesignWaveOptions options) =>
        options.Weight ? "the design wave with the weight" : "the design wave without the weight";

    /// <summary>
    /// Solves the motion, and again on new modes, until each spring is its curve's secant at the greatest displacement
    /// that it has in the cycle.
    /// </summary>
    /// <returns>
    /// The motion, and the weight on the same springs; null for that if there are no piles, or no weight.
    /// </returns>
    public static (SteadyMotion Motion, Equilibrium? Weight) Settle(
        Modes modes,
        Func<Modes, SteadyMotion> solve,
        DesignWaveResponse still,
        RunOptions run
    )
    {
        if (modes.Model.Springs is null)
            return (solve(modes), null);

        // The static response is a good first guess, and costs far less than a dynamic one.
        string load = $"the peak of {Load(still.Options)}";
        if (SecantIteration.AtPeaks(modes.Model.Assembly.PileGroup(run), [.. still.SoilAtRest], load) is { } guess)
            modes = SoilInSea.OnSprings(modes, guess, 0, run);
        for (int round = 0; ; round++)
        {
            SteadyMotion motion = solve(modes);
            StructuralModel model = modes.Model;
            PileGroup group = model.Assembly.PileGroup(run);
            LoadSet steady = StaticAnalysis.Gather(model, still.Options.SteadyOn(model));
            var weight = new Equilibrium(model.Assembly, steady, run.Quiet);
            Matrix<double> tops = Matrix<double>.Build.DenseOfRowArrays(motion.Values(group.TopForms));
            if (SecantIteration.UnderCycle(group, weight.PileMotion(group), tops, load) is not { } springs)
                return (motion, weight);
            modes = SoilInSea.OnSprings(modes, springs, round, run);
        }
    }

    /// <summary>Choices that leave a storm's load on the piles, or their deflection, too low.</summary>
    public static IEnumerable<AnalysisWarning> Warnings(StructuralModel model, DesignWaveOptions options)
    {
        if (!options.Weight && model.Piles.FirstOrDefault(pile => pile.Capacity is not null) is { } bearing)
        {
            yield return new(
                "piles-without-weight",
                $"the weight does not act, so the compression in pile '{bearing.Joint}', and its use of its capacity, "
                    + "are too low by its share of the weight, and the tension is too high: let the weight act"
            );
        }
        if (model.Structure.Piles.FirstOrDefault(pile => pile.HasStaticCurves) is { } stiff)
        {
            yield return new(
                "static-soil-curves",
                $"the soil of pile '{stiff.Joint}' has API's p-y curves for static load. Under a storm's cycles the "
                    + "pile can deflect a third more, with a greater moment: make the soil cyclic"
            );
        }
    }
}
