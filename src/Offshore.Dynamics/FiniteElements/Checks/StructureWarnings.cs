using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>Input that is legal but is seldom what was meant.</summary>
internal static class StructureWarnings
{
    public static IEnumerable<AnalysisWarning> Find(Mesh mesh)
    {
        Frame frame = mesh.Frame;
        IEnumerable<Member> members = frame.Lines.Select(line => line.Member);
        if (frame.Size > 5000)
            yield return new(
                "likely-millimetres",
                Invariant($"the structure is {frame.Size:F0} m across: are its coordinates in millimetres?")
            );
        if (
            members.FirstOrDefault(member => member.SectionAt(0).Diameter > 100 || member.SectionAt(0).Area > 2000) is
            { } large
        )
            yield return new(
                "likely-millimetres",
                $"the section of member '{large.Name}' is huge: are its sizes in millimetres, not metres?"
            );
        if (members.FirstOrDefault(member => member.Material.YoungsModulus < 1e7 && !member.LoadOnly) is { } soft)
        {
            yield return new(
                "likely-megapascals",
                Invariant($"Young's modulus of member '{soft.Name}' is {soft.Material.YoungsModulus} Pa: ")
                    + "was it given in MPa or GPa?"
            );
        }
        if (
            members.FirstOrDefault(member => member.Material.Density is > 1e-12 and < 1e-5 or > 1 and < 20) is { } light
        )
        {
            yield return new(
                "likely-tonnes",
                Invariant($"the density of member '{light.Name}' is {light.Material.Density} kg/m³: ")
                    + "was it given in tonnes, or per mm³?"
            );
        }
        if (frame.Members.Select(member => member.Whole).FirstOrDefault(MissesItsSoil) is { } pile)
            yield return new(
                "unused-input",
                $"member '{pile.Member.Name}' lies wholly outside the heights of its soil profile"
            );
        if (frame.Lines.FirstOrDefault(IsTurnedByItsLean) is { } column)
        {
            yield return new(
                "nearly-vertical",
                $"member '{column.Member.Name}' is just off vertical, so its section's axes follow its lean, "
                    + "not global y: make it vertical, or check its roll"
            );
        }
        foreach (
            AnalysisWarning warning in CoincidentJoints(mesh)
                .Take(10)
                .Concat(MemberClashes.Find(mesh))
                .Concat(OfFoundations(mesh))
                .Concat(frame.Plates.Count > 0 ? OfPlates(frame) : [])
                .Concat(frame.LoadCaseMasses.Count > 0 ? OfMassFromLoads(frame) : [])
        )
            yield return warning;
    }

    private static IEnumerable<AnalysisWarning> OfPlates(Frame frame)
    {
        if (
            frame.Plates.FirstOrDefault(plate =>
                plate.Plate.Thickness > (plate.Corners[2] - plate.Corners[0]).Length
            ) is
            { } thick
        )
            yield return new(
                "likely-millimetres",
                $"{thick.Description} is thicker than it is wide: is its thickness in millimetres?"
            );
        if (frame.Plates.FirstOrDefault(plate => plate.Plate.Material.YoungsModulus < 1e7) is { } soft)
            yield return new(
                "likely-megapascals",
                $"Young's modulus of {soft.Description} is under 10 MPa: was it given in MPa or GPa?"
            );
        if (
            frame.Structure.GeometricStiffness
            && frame.Plates.FirstOrDefault(plate => Math.Abs(plate.Normal.Z) < 0.9) is { } wall
        )
        {
            yield return new(
                "plate-without-p-delta",
                $"{wall.Description} is not level, and the weight that plates carry has no P-delta effect: "
                    + "sway is too stiff by their share of that effect. Let members carry the weight"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfMassFromLoads(Frame frame)
    {
        if (frame.LoadCaseMasses.FirstOrDefault(entry => entry.Value.DroppedUplift).Key is { } name)
        {
            yield return new(
                "unused-input",
                $"load case '{name}' becomes mass, but has forces that act upward: "
                    + "they are left out, and take no mass away"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfFoundations(Mesh mesh)
    {
        Structure structure = mesh.Frame.Structure;
        int NodeOf(string joint) => mesh.Joints[mesh.Frame.JointIndex(joint)].Node;
        ILookup<int, Dof> held = structure
            .Supports.SelectMany(support => support.Components, (support, dof) => (support.Joint, dof))
            .ToLookup(one => NodeOf(one.Joint), one => one.dof);
        foreach (Foundation foundation in structure.Foundations)
        {
            FoundationMatrix k = foundation.Stiffness;
            if (
                held[NodeOf(foundation.Joint)]
                    .Where(dof => k[dof, dof] > 0 || foundation.Damping?[dof, dof] > 0)
                    .ToArray()
                is [_, ..] idle
            )
            {
                yield return new(
                    "unused-input",
                    $"a support holds joint '{foundation.Joint}' in {string.Join(", ", idle).ToLowerInvariant()}, "
                        + "so its foundation does nothing there"
                );
            }
            double Coupling(Dof a, Dof b) => k[a, b] / Math.Sqrt(k[a, a] * k[b, b]);
            if (Coupling(Dof.X, Dof.Ry) > 0.1 || Coupling(Dof.Y, Dof.Rx) < -0.1)
            {
                yield return new(
                    "foundation-sign",
                    $"the foundation at joint '{foundation.Joint}' couples sway and rocking as if the soil were "
                        + "above it: for a pile below, the x-ry term is negative and the y-rx term positive"
                );
            }
        }
    }

    private static bool MissesItsSoil(MemberLine line) =>
        line.Member.Soil is { } soil
        && (
            Math.Min(line.Start.Z, line.End.Z) > soil.Levels[0].Z
            || Math.Max(line.Start.Z, line.End.Z) < soil.Levels[^1].Z
        );

    // Under 1 in 50 a lean is seldom meant. It matters where the member differs about its two axes.
    private static bool IsTurnedByItsLean(MemberLine line) =>
        !line.IsVertical
        && double.Hypot(line.X.X, line.X.Y) < 0.02
        && Math.Abs(line.X.Y) > 0.01 * Math.Abs(line.X.X)
        && (
            line.Member.SectionAt(0).Iy != line.Member.SectionAt(0).Iz
            || IsOneWay(line.Member.FromReleases)
            || IsOneWay(line.Member.ToReleases)
        );

    private static bool IsOneWay(IReadOnlyList<ForceComponent> releases) =>
        releases.Contains(ForceComponent.MomentY) != releases.Contains(ForceComponent.MomentZ)
        || releases.Contains(ForceComponent.ShearY) != releases.Contains(ForceComponent.ShearZ);

    private static IEnumerable<AnalysisWarning> CoincidentJoints(Mesh mesh)
    {
        IReadOnlyList<Joint> joints = mesh.Frame.Structure.Joints;
        double near = Math.Min(Frame.Coincident, 1e-4 * mesh.Frame.Size);

        // Sorted along a skew line, so that joints of one level or one leg are not all neighbours.
        Vector3D skew = new Vector3D(0.5377, 0.3188, 0.7806).Unit;
        double[] along = [.. joints.Select(joint => joint.Position.Dot(skew))];
        int[] order = [.. Enumerable.Range(0, joints.Count)];
        Array.Sort(along, order);
        for (int i = 0; i < order.Length; i++)
        {
            for (int j = i + 1; j < Math.Min(order.Length, i + 50) && along[j] - along[i] < near; j++)
            {
                int a = Math.Min(order[i], order[j]);
                int b = Math.Max(order[i], order[j]);
                if (
                    (joints[a].Position - joints[b].Position).Length < near
                    && mesh.Joints[a].Node != mesh.Joints[b].Node
                    && !mesh
                        .Frame.Members.Select(member => member.Whole)
                        .Any(line =>
                            (line.FromJoint, line.ToJoint) == (a, b) || (line.FromJoint, line.ToJoint) == (b, a)
                        )
                )
                {
                    yield return new(
                        "coincident-joints",
                        $"joints '{joints[a].Name}' and '{joints[b].Name}' are at the same place but are not connected"
                    );
                }
            }
        }
    }
}
