using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>Where a linear analysis is outside what it can be trusted for.</summary>
internal static class SpectralWarnings
{
    public static IEnumerable<AnalysisWarning> Find(UnitWaveSystem system, SeaState sea)
    {
        Modes modes = system.Equations.Basis.Modes.Natural;
        if (modes.Model.Structure.Damping == Damping.None)
            yield return new(
                "no-damping",
                "the structure has no damping of its own, so only the water and any dashpots limit its resonances"
            );
        if (Approximations(system.Options, modes).ToArray() is [_, ..] used)
            yield return new(
                "approximate-method",
                $"this analysis makes a chosen approximation: {string.Join("; ", used)}"
            );
        foreach (AnalysisWarning unused in system.Loads.Points.Model.LoadModel.RandomSeaWarnings())
            yield return unused;
        if (modes.Model.Structure.PlaneFrame && LeavesPlane(sea))
            yield return MorisonWarnings.OutOfPlane;
        if (sea.IsCalm)
            yield break;

        // A mode left out follows the load statically, which errs by (w / natural)².
        double energetic = sea.FrequencyBelow(0.99);
        double first = modes.AngularFrequencies[0];
        double last = modes.AngularFrequencies[^1];
        if (
            !modes.IsComplete
            && system.Options.Method == SolutionMethod.Modal
            && last < Math.Max(3 * energetic, sea.FrequencyBelow(0.9999))
        )
        {
            yield return new(
                "too-few-modes",
                Invariant(
                    $"the modes end at {last:G3} rad/s, too near the sea's energy, 1 % of which is above {energetic:G3} rad/s: ask for more modes"
                )
            );
        }
        if (!modes.IsComplete && system.Options.Method == SolutionMethod.Direct && last < sea.Band.Highest)
        {
            yield return new(
                "too-few-modes",
                Invariant($"the modes end at {last:G3} rad/s and the sea at {sea.Band.Highest:G3} rad/s: ")
                    + "a resonance between them gets no modal damping and no frequencies of its own, so ask for more modes"
            );
        }
        if (
            modes.AngularFrequencies.FirstOrDefault(natural => natural > sea.Band.Highest)
            is > 0
                and < Math.Tau
                and var missed
        )
        {
            yield return new(
                "resonance-above-sea",
                Invariant(
                    $"the sea's spectrum ends at {sea.Band.Highest:G3} rad/s, so no wave in it excites the mode at {missed:G3} rad/s; "
                ) + "a real sea's would"
            );
        }
        double driven = modes.AngularFrequencies.LastOrDefault(natural => natural < energetic);
        if (Diffracting(system.Loads.Points, Math.Max(Math.Tau / sea.PeakPeriod, driven)) is { } diffraction)
            yield return diffraction;
        if (OutsideTable(system.Loads) is { } table)
            yield return table;
        double highest = first < sea.Band.Highest ? Math.Max(first, energetic) : energetic;
        foreach (AnalysisWarning sheltering in ShelteringWarnings.Find(system.Loads.Points.Model, sea, highest))
            yield return sheltering;
    }

    private static bool LeavesPlane(SeaState sea) =>
        MorisonWarnings.LeavesPlane(sea.Current)
        || (
            !sea.IsCalm
            && sea.Systems.Any(system => system.Spreading is not null || MorisonWarnings.LeavesPlane(system.Heading))
        );

    private static IEnumerable<string> Approximations(SpectralOptions options, Modes modes) =>
        new (bool Used, string Name)[]
        {
            (!options.StaticCorrection, "no static correction"),
            (options.Linearisation == DragLinearisation.Scalar, "scalar drag linearisation"),
            (!options.IterateDrag, "drag not iterated"),
            (options.DampingCoupling != DampingCoupling.Full, "diagonal modal damping"),
            (
                options.CrossTerms is CrossTerms.DropModal or CrossTerms.DropModalAndForce,
                "no cross-spectra between modes"
            ),
            (
                options.CrossTerms is CrossTerms.DropForce or CrossTerms.DropModalAndForce,
                "no cross-spectra between forces"
            ),
            (!options.SpatialPhase, "no phase between legs"),
            (modes.Options.CondenseTo.Count > 0, "static condensation"),
        }
            .Where(choice => choice.Used)
            .Select(choice => choice.Name);

    public static AnalysisWarning? Diffracting(LoadPoints points, double omega)
    {
        WetModel model = points.Model;
        double wavelength = Math.Tau / model.Water.WaveNumber(omega);
        foreach (LoadPoint point in points.All)
        {
            WetMember member = model.Members[point.Member];
            if (
                point.Position.Z < -wavelength / 2
                || point.Cylinder.Diameter <= 0.2 * wavelength
                || (member.Line.IsVertical && model.LoadModel.Diffraction != Diffraction.None)
            )
                continue;
            return new(
                "diffraction",
                Invariant(
                    $"member '{member.Line.Member.Name}' is {point.Cylinder.Diameter / wavelength:F2} wavelengths wide at {omega:G3} rad/s, "
                )
                    + "past the 0.2 up to which Morison's equation holds; diffraction can be turned on for vertical members"
            );
        }
        return null;
    }

    public static AnalysisWarning? OutsideTable(LinearLoads loads)
    {
        WetModel model = loads.Points.Model;
        for (int point = 0; point < loads.Points.Count && loads.HasExtraMass; point++)
        {
            LoadPoint at = loads.Points.All[point];
            Flow flow = loads.FlowAt(point);
            if (
                model.Members[at.Member].FollowsFlow
                && !model.LoadModel.FlowCoefficients!.Covers(flow, at.Cylinder.Roughness / at.Cylinder.Diameter)
            )
                return flow.OutsideTable(loads.Points.Line(point).Member.Name);
        }
        return null;
    }
}
