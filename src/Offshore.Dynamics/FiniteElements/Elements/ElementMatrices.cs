using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>Each element's 12 x 12 matrices in its own axes, with all that is attached to it.</summary>
/// <param name="mesh">The elements.</param>
/// <param name="attached">By member.</param>
/// <param name="tension">
/// By member, the axial force at the start and end of each element; null without geometric stiffness.
/// </param>
internal sealed class ElementMatrices(Mesh mesh, AttachedMass[][] attached, (double Start, double End)[][]? tension)
{
    public AttachedMass[][] Attached { get; } = attached;

    public bool IsPrestressed => tension is not null;

    /// <summary>The springs of the piles' soil; null if there are no piles.</summary>
    public PileSprings? Springs { get; init; }

    public ElementMatrices WithSprings(PileSprings springs) => new(mesh, Attached, tension) { Springs = springs };

    /// <summary>The beam's stiffness with the soil's and the geometric stiffness.</summary>
    public void Stiffness(in MeshElement element, Span<double> k)
    {
        k.Clear();
        AddSoil(element, k);
        Springs?.AddAlong(element, k);
        AddBeamStiffness(element, k);
    }

    /// <summary>Adds the beam's stiffness and the geometric stiffness, without any soil.</summary>
    public void AddBeamStiffness(in MeshElement element, Span<double> k)
    {
        element.Beam.AddStiffness(k);
        if (!element.Beam.LoadOnly && tension?[element.Element.Member][element.Element.Division] is var (start, end))
            element.Beam.AddGeometricStiffness(k, start, end);
    }

    public static void AddSoil(in MeshElement element, Span<double> k)
    {
        if (element.Line.Member.Soil is not { } soil)
            return;
        Span<double> row = stackalloc double[12];
        foreach (
            (double from, double to) in element.Line.Cut(element.From, element.To, soil.Levels.Select(level => level.Z))
        )
        {
            foreach ((double at, double weight) in Gauss.Rule(4))
            {
                double fraction = double.Lerp(from, to, at);
                double s = (fraction - element.From) / (element.To - element.From);
                double length = weight * (to - from) * element.Line.Length;
                (double axial, double lateral, double torsional) = soil.At(element.Line.HeightAt(fraction));
                for (int axis = 0; axis < 3; axis++)
                {
                    element.Beam.Shape(axis, s, row);
                    SmallMatrix.AddOuter(k, row, length * (axis == 0 ? axial : lateral));
                }
                Beam.LinearShape(3, s, row);
                SmallMatrix.AddOuter(k, row, length * torsional);
            }
        }
    }

    public void Mass(in MeshElement element, Span<double> m)
    {
        m.Clear();
        if (mesh.Frame.Structure.MassDistribution != NodalDistribution.Lumped)
            element.Beam.AddRotaryInertia(m);
        AddTranslationalMass(element, m);
    }

    /// <summary>
    /// The mean axial force over the first part of an element, up to the fraction s; zero without prestress.
    /// </summary>
    public double MeanTension(Element element, double s) =>
        tension?[element.Member][element.Division] is var (start, end) ? double.Lerp(start, end, s / 2) : 0;

    /// <summary>
    /// Adds the mass of the beam and of what is attached to it, without the section's rotary inertia.
    /// </summary>
    public void AddTranslationalMass(in MeshElement element, Span<double> m)
    {
        bool lumped = mesh.Frame.Structure.MassDistribution == NodalDistribution.Lumped;
        foreach ((double s, double weight) in Gauss.Rule(4))
            AddMassAt(element.Beam, s, weight * element.Beam.Length * element.Beam.MassPerLength, default, lumped, m);

        foreach (AttachedMass stretch in Attached[element.Element.Member])
        {
            double from = Math.Max(stretch.From, element.From);
            double to = Math.Min(stretch.To, element.To);
            if (to <= from)
                continue;
            foreach ((double at, double weight) in Gauss.Rule(stretch.IsUniform ? 4 : 5))
            {
                double fraction = double.Lerp(from, to, at);
                double length = weight * (to - from) * element.Line.Length;
                LineMass mass = stretch.At(fraction);
                AddMassAt(
                    element.Beam,
                    (fraction - element.From) / (element.To - element.From),
                    length * mass.Carried,
                    (length * (mass.Added + mass.AddedExcess), length * (mass.Added - mass.AddedExcess)),
                    lumped,
                    m
                );
            }
        }
    }

    /// <summary>Whether the element has the very matrices of the one before it, as most in a long member do.</summary>
    public bool RepeatsPrevious(in MeshElement element)
    {
        Member member = element.Line.Member;
        if (
            tension is not null
            || member.EndSection is not null
            || member.Soil is not null
            || Springs?.PileOf(element.Line) >= 0
            || element.Element.Division == 0
        )
            return false;
        double from = 2 * element.From - element.To - 1e-14;
        foreach (AttachedMass stretch in Attached[element.Element.Member])
        {
            bool apart = stretch.To <= from || stretch.From >= element.To;
            bool covers = stretch.From <= Math.Max(from, 0) && stretch.To >= element.To;
            if (!apart && !(covers && stretch.IsUniform))
                return false;
        }
        return true;
    }

    private static void AddMassAt(
        in Beam beam,
        double s,
        double carried,
        (double Y, double Z) added,
        bool lumped,
        Span<double> m
    )
    {
        Span<double> row = stackalloc double[12];
        for (int axis = 0; axis < 3; axis++)
        {
            double mass = axis == 0 ? carried : carried + (axis == 1 ? added.Y : added.Z);
            if (lumped)
            {
                m[13 * axis] += (1 - s) * mass;
                m[13 * (axis + 6)] += s * mass;
            }
            else
            {
                beam.MassShape(axis, s, row);
                SmallMatrix.AddOuter(m, row, mass);
            }
        }
    }
}
