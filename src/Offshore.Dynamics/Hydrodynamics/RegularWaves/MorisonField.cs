using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// A regular wave's flow at a structure's wet sites, at any phase. Sites under the trough are placed once; those above
/// it are placed anew at each phase, so that the quadrature ends at the surface. Threads can share it.
/// </summary>
internal sealed class MorisonField
{
    private const double PiecesInWavelength = 24;
    private const double PiecesInDepth = 4;

    private readonly List<MorisonStrip> submerged = [];
    private readonly List<MorisonStrip> facesAwash = [];
    private readonly List<AwashStretch> awash = [];
    private readonly double trough;
    private readonly double crest;

    public MorisonField(WetModel model, RegularWave wave, MorisonOptions options)
    {
        Model = Require.Given(model, "the model");
        Wave = Require.Given(wave, "the wave");
        Options = options;
        if (wave.Water with { KinematicViscosity = model.Water.KinematicViscosity } != model.Water)
        {
            throw new InputException(
                $"the wave is in other water ({Describe(wave.Water)}) than the model "
                    + $"({Describe(model.Water)}): use the model's"
            );
        }
        if (model.Members.Sum(member => member.Line.Length) > Limits.LoadPoints * wave.Length)
            throw new InputException(
                Invariant($"the wave, {wave.Length:G3} m long, is far too short for the structure: check the units")
            );

        (trough, crest) =
            options.WettedExtent == WettedExtent.StillWater ? (0, 0) : (wave.TroughElevation, wave.CrestElevation);
        double[] heights = [trough, .. (wave.Options.Current?.Profile ?? []).Select(level => level.Z)];
        for (int member = 0; member < model.Members.Length; member++)
        {
            foreach ((double from, double to) in model.Members[member].Stretches(crest, heights))
            {
                if (model.Frame.Lines[member].HeightAt((from + to) / 2) < trough)
                    AddStretch(submerged, member, from, to);
                else
                {
                    awash.Add(new AwashStretch(member, from, to, []));
                    AddStretch(awash[^1].WhollyWet, member, from, to);
                }
            }
        }
        foreach (MorisonStrip face in ExposedFaces.Of(model).Where(face => face.Position.Z < crest))
            (face.Position.Z < trough ? submerged : facesAwash).Add(face);
    }

    public WetModel Model { get; }

    public RegularWave Wave { get; }

    public MorisonOptions Options { get; }

    /// <summary>The sites that are always wet; they come first at every phase.</summary>
    public IReadOnlyList<MorisonStrip> Submerged => submerged;

    /// <summary>The exposed faces that the surface passes over.</summary>
    public IReadOnlyList<MorisonStrip> FacesAwash => facesAwash;

    /// <summary>The indices of the lines that have sites between the trough and the crest.</summary>
    public IEnumerable<int> AwashLines =>
        awash.Select(stretch => stretch.Member).Union(facesAwash.Select(face => face.Member)).Where(line => line >= 0);

    /// <summary>The number of sites between the trough and the crest, if all were wet at once.</summary>
    public int AwashCount => facesAwash.Count + awash.Sum(stretch => stretch.WhollyWet.Count);

    /// <summary>The members that the surface passes over.</summary>
    public IEnumerable<MemberLine> Awash => awash.Select(stretch => Model.Frame.Lines[stretch.Member]);

    /// <summary>
    /// A member that the surface passes and that is nearly level, so that it can go under all at once; null if there is
    /// none.
    /// </summary>
    public MemberLine? LevelAwash => Awash.FirstOrDefault(line => Math.Abs(line.X.Z) < 0.2);

    private double SpecificWeight => Model.Water.Density * Model.Water.Gravity;

    /// <summary>
    /// Gives equal steps of phase, with those at which a load can jump or turn sharply, as an end or a face meets the
    /// surface.
    /// </summary>
    public PhaseSteps Steps() =>
        new(
            Options.StepsOrDefault,
            Awash
                .SelectMany(line => new[] { line.Start, line.End })
                .Concat(facesAwash.Select(face => face.Position))
                .Distinct()
                .SelectMany(point => Waterline.Passages(Wave, point))
        );

    /// <summary>Gives the time, in s, of a phase in degrees.</summary>
    public double TimeAt(double phaseDegrees) =>
        Wave.TimeAtPhaseDegrees(Require.Finite(phaseDegrees, "the phase") % 360);

    /// <summary>Gives the flow at every site that is loaded at a phase.</summary>
    public List<SiteFlow> At(double phaseDegrees)
    {
        double time = TimeAt(phaseDegrees);
        List<SiteFlow> flows = submerged.ConvertAll(site => InWater(site, time));
        AddSurface(time, flows);
        return flows;
    }

    /// <summary>Gives the flow at a site that is wet at a time.</summary>
    public SiteFlow InWater(MorisonStrip site, double time)
    {
        WaterMotion water = WaterAt(site.Position, time);
        Vector3D acceleration = Options.ConvectiveAcceleration ? water.ParticleAcceleration : water.Acceleration;

        // Still water's pressure is in the buoyancy, and a face above it had none.
        double pressure = water.DynamicPressure - SpecificWeight * Math.Max(site.Position.Z, 0);
        return new SiteFlow(site, water.Velocity, site.Excitation(acceleration, pressure));
    }

    /// <summary>
    /// Adds the flow at the sites between the trough and the crest: those of the lines in their order, and then the
    /// faces.
    /// </summary>
    public void AddSurface(double time, List<SiteFlow> flows)
    {
        List<MorisonStrip> part = [];
        foreach ((int member, double first, double last, List<MorisonStrip> whollyWet) in awash)
        {
            MemberLine line = Model.Frame.Lines[member];
            double start = first;
            bool actsDry =
                Model.Members[member].FollowsFlow
                || (line.Member.EndSection is not null && Model.LoadModel.EndEffects is not null);
            List<(double From, double To)> wetParts = Waterline.WetParts(Wave, time, line, first, last);
            wetParts.Add((last, last));
            foreach ((double from, double to) in wetParts)
            {
                if (start < from && actsDry)
                {
                    foreach (MorisonStrip site in Between(start, from))
                        AddDry(site, flows);
                }
                if (from < to)
                {
                    foreach (MorisonStrip site in Between(from, to))
                        flows.Add(InWater(site, time));
                }
                start = to;
            }

            List<MorisonStrip> Between(double from, double to)
            {
                if (from == first && to == last)
                    return whollyWet;
                part.Clear();
                AddStretch(part, member, from, to);
                return part;
            }
        }
        foreach (MorisonStrip face in facesAwash)
        {
            if (face.Position.Z < Wave.ElevationAt(face.Position.X, face.Position.Y, time))
                flows.Add(InWater(face, time));
            else
                AddDry(face, flows);
        }
    }

    /// <summary>
    /// Gives the flow that sets Cd and Cm at a place, for the whole cycle. Above still water it is that at still water.
    /// </summary>
    public Flow FlowAt(int member, double fraction)
    {
        MemberLine line = Model.Frame.Lines[member];
        Vector3D point = line.At(fraction) with { Z = Math.Min(line.HeightAt(fraction), 0) };
        double underCrest = Waterline.CrestPhase(Wave, point);
        Vector3D Velocity(double phase) => WaterAt(point, Wave.TimeAtPhaseDegrees(underCrest + phase)).Velocity;

        // The longer half-axis of the orbit, seen along the member.
        Vector3D a = line.ToLocal(Velocity(0) - Velocity(180)) / 2;
        Vector3D b = line.ToLocal(Velocity(90) - Velocity(270)) / 2;
        double amplitude = Math.Sqrt((Symmetric2.Outer(a.Y, a.Z) + Symmetric2.Outer(b.Y, b.Z)).LargestEigenvalue);
        Vector3D current = line.ToLocal(Wave.Options.Current?.VelocityAt(point.Z) ?? default);
        double diameter = Model.Members[member].At(fraction).Diameter;
        return Flow.Of(
            amplitude,
            Model.LoadModel.CurrentBlockage * double.Hypot(current.Y, current.Z),
            Wave.IntrinsicPeriod,
            diameter,
            Model.Water.KinematicViscosity
        );
    }

    private static string Describe(Water water) =>
        Invariant($"{water.Depth} m deep, {water.Density} kg/m³, g = {water.Gravity} m/s²");

    // A place that the trough uncovers loses still water's pressure.
    private void AddDry(MorisonStrip site, List<SiteFlow> flows)
    {
        if (site.Position.Z < 0)
            flows.Add(new SiteFlow(site.Dry(), default, site.Excitation(default, SpecificWeight * site.Position.Z)));
    }

    private WaterMotion WaterAt(Vector3D point, double time) =>
        Wave.Motion(point, time, clip: false, Model.LoadModel.KinematicsFactor, Model.LoadModel.CurrentBlockage);

    // Lumped loads have a kink at every node.
    private void AddStretch(List<MorisonStrip> sites, int member, double from, double to)
    {
        int parts = Model.Structure.LoadDistribution == NodalDistribution.Lumped ? Model.Mesh.Divisions[member] : 1;
        for (int part = (int)(from * parts); part < to * parts; part++)
            AddPiece(sites, member, Math.Max(from, (double)part / parts), Math.Min(to, (part + 1.0) / parts));
    }

    private void AddPiece(List<MorisonStrip> sites, int member, double from, double to)
    {
        MemberLine line = Model.Frame.Lines[member];
        double length = (to - from) * line.Length;
        double cover = trough - Math.Max(line.HeightAt(from), line.HeightAt(to));
        double longest = Math.Min(
            Math.Max(Wave.Length / PiecesInWavelength, cover / 4),
            Model.Water.Depth / PiecesInDepth
        );
        if (Options.Refinement * length > longest)
        {
            AddPiece(sites, member, from, (from + to) / 2);
            AddPiece(sites, member, (from + to) / 2, to);
            return;
        }
        if (sites.Count > Limits.LoadPoints)
            throw new InputException(
                $"the wave needs more than {Limits.LoadPoints} load points, at member '{line.Member.Name}': "
                    + "check the units"
            );
        foreach ((double at, double weight) in Gauss.Rule(4))
            sites.Add(Site(member, double.Lerp(from, to, at), weight * length, new Quadrature(from, to, 4)));
    }

    private MorisonStrip Site(int index, double fraction, double length, Quadrature rule)
    {
        WetMember member = Model.Members[index];
        Cylinder still = member.At(fraction);
        Cylinder cylinder = member.FollowsFlow ? member.InFlow(still, FlowAt(index, fraction)) : still;
        return StripOf(Model, index, fraction, length, rule, cylinder);
    }

    /// <summary>
    /// Gives a length of a member, in m, at a fraction of it, with the cylinder that the flow meets there.
    /// </summary>
    public static MorisonStrip StripOf(
        WetModel model,
        int index,
        double fraction,
        double length,
        Quadrature rule,
        Cylinder cylinder
    )
    {
        WetMember member = model.Members[index];
        LoadModel loads = model.LoadModel;
        double density = model.Water.Density;
        Cylinder still = member.At(fraction);

        // A taper is a run of small steps: this is the ring of area that the length adds.
        Member steel = member.Line.Member;
        double slope =
            steel.EndSection is { } end && !member.HasLoadDiameter
                ? (end.Diameter - steel.SectionAt(0).Diameter) / member.Line.Length
                : 0;
        double ring = Math.PI / 2 * cylinder.Diameter * slope * length;
        double Mass(double coefficient) => Morison.InertiaFactor(model.Water, coefficient, cylinder.Area) * length;
        double Drag(double coefficient) => Morison.DragFactor(model.Water, coefficient, cylinder.Diameter) * length;
        return new MorisonStrip
        {
            Member = index,
            Fraction = fraction,
            Quadrature = rule,
            Position = member.Line.At(fraction),
            Axis = member.Line.X,
            NormalInertia = Mass(cylinder.Coefficients.Inertia),
            ExtraMass = member.Line.HeightAt(fraction) < 0 ? Mass(cylinder.AddedMass - still.AddedMass) : 0,
            NormalDrag = Drag(cylinder.Coefficients.Drag),
            AxisY = member.Line.Y,
            DragShares = cylinder.DragShares,
            InertiaShares = cylinder.InertiaShares,
            AxialMass = density * (loads.EndEffects?.AddedMass ?? 0) * Math.Abs(ring) * cylinder.Diameter / 2,
            AxialDrag = Drag(member.TangentialDrag) + density * (loads.EndEffects?.Drag ?? 0) * Math.Abs(ring) / 4,
            PressureArea = (loads.EndEffects?.Pressure ?? 0) * ring,
        };
    }

    /// <summary>A stretch of a line between the trough and the crest, with its sites when all of it is wet.</summary>
    private sealed record AwashStretch(int Member, double From, double To, List<MorisonStrip> WhollyWet);
}
