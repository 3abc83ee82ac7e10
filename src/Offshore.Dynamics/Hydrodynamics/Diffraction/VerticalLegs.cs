using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// A model's wet vertical members, gathered into legs by their place in plan, and how the legs shelter each other.
/// </summary>
internal sealed class VerticalLegs
{
    // The cost grows as the cube of this; in waves that need more, each leg diffracts alone.
    private const int MostUnknowns = 400;
    private const int SlicesOfTaper = 8;

    private readonly WetModel model;
    private readonly List<VerticalCylinder> outlines = [];
    private readonly List<List<(double Bottom, double Top, double Radius)>> slices = [];
    private readonly List<string> names = [];

    public VerticalLegs(WetModel model)
    {
        this.model = model;
        OfMember = new int[model.Members.Length];
        for (int member = 0; member < OfMember.Length; member++)
            OfMember[member] = model.Members[member].Line.IsVertical ? Add(model.Members[member]) : -1;
        Sheltering.RequireClear(outlines, leg => $"member '{names[leg]}'");
    }

    /// <summary>The index of each member's leg, or -1 if it is not part of one.</summary>
    public int[] OfMember { get; }

    public int Count => outlines.Count;

    /// <summary>
    /// A member of a leg that is not, to a tenth, one cylinder from the sea bed to the surface; null if all are.
    /// </summary>
    public string? Irregular =>
        names
            .Where(
                (_, leg) =>
                    slices[leg].Any(slice => slice.Radius < 0.9 * outlines[leg].Radius)
                    || slices[leg].Sum(slice => slice.Top - slice.Bottom) < 0.9 * model.Water.Depth
                    || slices[leg].Max(slice => slice.Top) < -1e-6
            )
            .FirstOrDefault();

    /// <summary>Whether multiple scattering is solved at a wave number.</summary>
    public bool Solves(double waveNumber) =>
        3 * Count <= MostUnknowns && CylinderGroup.Unknowns(AsFelt(waveNumber), waveNumber) <= MostUnknowns;

    /// <summary>Gives a function from the heading to each leg's force over the force on that leg alone.</summary>
    public Func<Heading, ForceRatio[]> Ratios(double waveNumber)
    {
        if (model.LoadModel.Diffraction == Diffraction.EbertSheltering)
        {
            return heading =>
                [
                    .. Spacings(heading)
                        .Select(spacing => waveNumber * (spacing ?? 0))
                        .Select(ks => new ForceRatio(ks > Sheltering.EbertLowest ? Sheltering.EbertRatio(ks) : 1, 0)),
                ];
        }
        return Count > 1 && waveNumber > 0 && Solves(waveNumber)
            ? new CylinderGroup(AsFelt(waveNumber), waveNumber).Ratios
            : _ => [.. outlines.Select(_ => new ForceRatio(1, 0))];
    }

    /// <summary>
    /// Gives each leg's distance, in m, to the nearest leg whose centre is straight behind some part of it, or null if
    /// there is none.
    /// </summary>
    public IEnumerable<double?> Spacings(Heading heading) =>
        outlines.Select(front =>
            outlines
                .Select(other => other.Centre - front.Centre)
                .Where(line => line.Dot(heading.Direction) > 0 && line.Cross(heading.Direction).Length <= front.Radius)
                .Min(line => (double?)line.Length)
        );

    // Each leg as the uniform cylinder with the same area, weighted over the depth as the wave's energy is.
    private VerticalCylinder[] AsFelt(double k)
    {
        double depth = model.Water.Depth;
        double bed = Math.Exp(-2 * k * depth);
        double Below(double z) =>
            k * depth < 1e-4
                ? z + depth
                : Math.Exp(2 * k * z) - Math.Exp(-2 * k * (z + 2 * depth)) + 4 * k * (z + depth) * bed;
        return
        [
            .. outlines.Select(
                (outline, leg) =>
                {
                    double square =
                        slices[leg].Sum(slice => slice.Radius * slice.Radius * (Below(slice.Top) - Below(slice.Bottom)))
                        / Below(0);
                    return new VerticalCylinder(
                        outline.X,
                        outline.Y,
                        Math.Clamp(Math.Sqrt(Math.Max(square, 0)), 1e-4 * outline.Radius, outline.Radius)
                    );
                }
            ),
        ];
    }

    private int Add(WetMember member)
    {
        MemberLine line = member.Line;
        int leg = -1;
        int parts = line.Member.EndSection is null ? 1 : SlicesOfTaper;
        foreach ((double from, double to) in member.Stretches())
        {
            for (int part = 0; part < parts; part++)
            {
                double first = double.Lerp(from, to, (double)part / parts);
                double last = double.Lerp(from, to, (part + 1.0) / parts);
                var slice = new VerticalCylinder(
                    line.At(first).X,
                    line.At(first).Y,
                    member.At((first + last) / 2).Diameter / 2
                );
                if (
                    leg < 0
                    && (
                        leg = outlines.FindIndex(known =>
                            known.DistanceTo(slice) < 0.5 * Math.Min(known.Radius, slice.Radius)
                        )
                    ) < 0
                )
                {
                    leg = outlines.Count;
                    outlines.Add(slice);
                    slices.Add([]);
                    names.Add(line.Member.Name);
                }
                outlines[leg] = new VerticalCylinder(
                    outlines[leg].X,
                    outlines[leg].Y,
                    Math.Max(outlines[leg].Radius, slice.Radius)
                );
                double a = line.HeightAt(first);
                double b = line.HeightAt(last);
                slices[leg].Add((Math.Min(a, b), Math.Min(Math.Max(a, b), 0), slice.Radius));
            }
        }
        return leg;
    }
}
