using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>A quadrature point at a fraction of a member, standing for a length of it in m.</summary>
internal readonly record struct LoadPoint(
    int Member,
    double Fraction,
    double Length,
    Vector3D Position,
    Cylinder Cylinder
)
{
    /// <summary>The rule that it is a point of.</summary>
    public Quadrature Quadrature { get; init; }
}

/// <summary>
/// Where the water's load is sampled. The points follow the waves, not the mesh, and are sorted from the top down.
/// Point p owns rows 2p and 2p + 1 of every table: the directions of its member's y and z axes.
/// </summary>
internal sealed class LoadPoints
{
    // A wave has died away where k times the depth passes this; and the phase that one piece may span.
    private const double Decay = 5;
    private const double WavePhase = 5;

    // A piece must also resolve the member's own bending at the highest frequency, in rad/s, that the sea can drive.
    private const double BendingPhase = 3.5;
    private const double BendingFrequency = 8;

    /// <param name="model">The structure in its water.</param>
    /// <param name="waveNumber">The number of the shortest wave to resolve, in 1/m.</param>
    /// <param name="refinement">Scales the number of points.</param>
    /// <param name="heights">Where the load has a kink of its own, such as the levels of a current profile.</param>
    /// <param name="byElement">
    /// Whether to cut at every node, so that each nodal load is right by itself and not only in sum.
    /// </param>
    /// <param name="top">The height up to which members can be wet, in m.</param>
    public LoadPoints(
        WetModel model,
        double waveNumber,
        double refinement = 1,
        IEnumerable<double>? heights = null,
        bool byElement = false,
        double top = 0
    )
        : this(model, waveNumber, refinement, heights, byElement, top, mirrored: false) { }

    private LoadPoints(
        WetModel model,
        double waveNumber,
        double refinement,
        IEnumerable<double>? heights,
        bool byElement,
        double top,
        bool mirrored
    )
    {
        Model = model;
        IsMirrored = mirrored;
        byElement |= model.Structure.LoadDistribution == NodalDistribution.Lumped;
        var points = new List<LoadPoint>();
        for (int member = 0; member < model.Members.Length; member++)
        {
            int parts = byElement ? model.Mesh.Divisions[member] : 1;
            foreach ((double from, double to) in model.Members[member].Stretches(top, heights))
            {
                if (mirrored && model.Members[member].Line.HeightAt((from + to) / 2) < -top)
                    continue;
                for (int part = (int)(from * parts); part < to * parts; part++)
                    Add(
                        points,
                        member,
                        Math.Max(from, (double)part / parts),
                        Math.Min(to, (part + 1.0) / parts),
                        waveNumber,
                        refinement
                    );
            }
        }

        if (mirrored)
            points = points.ConvertAll(Mirror);
        double[] depth = [.. points.Select(point => -point.Position.Z)];
        All = [.. points];
        Array.Sort(depth, All);
        Vector3D centre = default;
        foreach (LoadPoint point in All)
            centre += point.Length * point.Position;
        centre /= All.Sum(point => point.Length);
        foreach (LoadPoint point in All)
            Width = Math.Max(Width, 2 * double.Hypot(point.Position.X - centre.X, point.Position.Y - centre.Y));
    }

    public WetModel Model { get; }

    public LoadPoint[] All { get; }

    public int Count => All.Length;

    /// <summary>The diameter of a circle that holds the points in plan, in m.</summary>
    public double Width { get; }

    /// <summary>Whether the points are those of <see cref="AboutSurface"/>.</summary>
    public bool IsMirrored { get; }

    /// <summary>
    /// Gives the points within a reach, in m, of still water. One that is above it has the position of its mirror image
    /// below, where linear theory has a flow for it. The heights must include the reach and its negative.
    /// </summary>
    public static LoadPoints AboutSurface(
        WetModel model,
        double waveNumber,
        double refinement,
        IEnumerable<double> heights,
        double reach
    ) => new(model, waveNumber, refinement, heights, byElement: false, reach, mirrored: true);

    public MemberLine Line(int point) => Model.Frame.Lines[All[point].Member];

    /// <summary>
    /// Gives the vectors onto which the waves' motion is projected at a point: its member's y and z axes, with the
    /// kinematics factor on their horizontal parts.
    /// </summary>
    public (Vector3D Y, Vector3D Z) WaveAxes(int point)
    {
        double factor = Model.LoadModel.KinematicsFactor;
        Vector3D y = Line(point).Y;
        Vector3D z = Line(point).Z;
        return (new Vector3D(factor * y.X, factor * y.Y, y.Z), new Vector3D(factor * z.X, factor * z.Y, z.Z));
    }

    /// <summary>
    /// Gives the vectors onto which the current is projected: the same axes, with the blockage factor.
    /// </summary>
    public (Vector3D Y, Vector3D Z) CurrentAxes(int point) =>
        (Model.LoadModel.CurrentBlockage * Line(point).Y, Model.LoadModel.CurrentBlockage * Line(point).Z);

    /// <summary>How many points, from the top, feel a wave to 1e-6 of what the highest does.</summary>
    public int Reached(double waveNumber)
    {
        int count = Count;
        while (count > 0 && waveNumber * (All[0].Position.Z - All[count - 1].Position.Z) > 14)
            count--;
        return count;
    }

    private LoadPoint Mirror(LoadPoint point)
    {
        (double x, double y, double z) = point.Position;
        return point with { Position = new Vector3D(x, y, Math.Max(-Math.Abs(z), -Model.Water.Depth)) };
    }

    private void Add(List<LoadPoint> points, int member, double from, double to, double waveNumber, double refinement)
    {
        WetMember wet = Model.Members[member];
        MemberLine line = wet.Line;
        double middle = (from + to) / 2;
        double length = (to - from) * line.Length;
        double depth = Math.Min(Math.Abs(line.HeightAt(from)), Math.Abs(line.HeightAt(to)));
        double phase = refinement * length * Math.Min(waveNumber, Decay / Math.Max(depth, 1e-9));

        // The margin keeps rounding from choosing differently for members that are alike.
        if (phase > WavePhase * 1.0001 || refinement * length * BendingWaveNumber(member, middle) > BendingPhase)
        {
            Add(points, member, from, middle, waveNumber, refinement);
            Add(points, member, middle, to, waveNumber, refinement);
            return;
        }
        if (points.Count > Limits.LoadPoints)
        {
            throw new InputException(
                $"the waves need more than {Limits.LoadPoints} load points, at member '{line.Member.Name}': "
                    + "check the units and the frequency range"
            );
        }
        var rule = new Quadrature(from, to, phase > 2.5001 || refinement > 1 ? 4 : 3);
        foreach ((double at, double weight) in Gauss.Rule(rule.Order))
        {
            double fraction = double.Lerp(from, to, at);
            if (length > 1e-12 * line.Length)
                points.Add(
                    new LoadPoint(member, fraction, weight * length, line.At(fraction), wet.At(fraction))
                    {
                        Quadrature = rule,
                    }
                );
        }
    }

    private double BendingWaveNumber(int index, double fraction)
    {
        WetMember wet = Model.Members[index];
        Member member = wet.Line.Member;
        SectionProperties section = member.SectionAt(fraction);
        double mass = member.Material.Density * section.Area + 2 * Model.Water.Density * wet.At(fraction).Area;
        double natural = Math.Sqrt(
            BendingFrequency * Math.Sqrt(mass / (member.Material.YoungsModulus * Math.Min(section.Iy, section.Iz)))
        );

        // The mesh cannot bend in waves shorter than its elements.
        return Math.Min(natural, 0.99 * BendingPhase * Model.Mesh.Divisions[index] / wet.Line.Length);
    }
}
