using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Warns of what a superelement lacks, or holds that its receiver may count again.</summary>
internal static class SuperelementWarnings
{
    private const double FrequencyError = 0.01;

    // A transition piece's fittings may rise this far above the interface, in m.
    private const double Fittings = 5;

    public static IEnumerable<AnalysisWarning> Find(Modes modes, CraigBampton reduction)
    {
        if (reduction.FirstBeyond(FrequencyError) is { } mode)
        {
            yield return new(
                "few-internal-modes",
                Invariant(
                    $"with {reduction.Eigenvalues.Length} internal modes the superelement is too stiff from mode "
                )
                    + Invariant(
                        $"{mode + 1} of the whole model on, at {modes[mode].FrequencyHz:G3} Hz, whose frequency "
                    )
                    + "may be over 1 % high: keep more, if loads reach that far"
            );
        }

        Substructure part = reduction.Part;
        Mesh mesh = part.Mesh;
        double carried = mesh
            .Frame.Masses.Where(body => mesh.Joints[mesh.Frame.JointIndex(body.Joint)].Node == part.Interface.Node)
            .Sum(body => body.Mass);
        if (carried > 0)
        {
            yield return new(
                "interface-mass",
                Invariant($"the superelement holds the {carried / 1000:G4} t that is on its interface: ")
                    + "do not give it again in the turbine's model, as ElastoDyn's PtfmMass"
            );
        }

        int highest = Enumerable
            .Range(0, mesh.NodeCount)
            .Where(node => !part.IsAbove(node))
            .MaxBy(node => mesh.Position(node).Z);
        if (mesh.Position(highest).Z - part.Position.Z is > Fittings and var height)
        {
            yield return new(
                "interface-bypassed",
                Invariant($"the superelement holds {mesh.Describe(highest)}, {height:G3} m above its interface, ")
                    + "since that reaches the ground by another way: if it is to be left out, tie the tops of the "
                    + "legs to the interface by rigid links"
            );
        }
    }

    /// <summary>Warns if water that rises to a crest, in m, loads what was left out.</summary>
    public static IEnumerable<AnalysisWarning> OfWetSuperstructure(Substructure part, double crest)
    {
        if (part.Position.Z >= crest || !Enumerable.Range(0, part.Mesh.NodeCount).Any(part.IsAbove))
            yield break;
        yield return new(
            "wet-superstructure",
            Invariant($"the water rises {crest - part.Position.Z:G3} m above the interface, and its load on the ")
                + "members there is missing from the superelement's: choose a higher joint"
        );
    }
}
