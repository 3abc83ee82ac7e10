using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>A structure standing in water, with its added mass, flood water and marine growth.</summary>
public sealed class WetModel : StructuralModel
{
    private WetModel(Frame frame, Water water, LoadModel loads, WetMember[] members, RunOptions run)
        : base(
            frame,
            [.. members.Select(member => member.Masses())],
            new Vector3D(0, 0, -water.Depth),
            water.Gravity,
            WetModelWarnings.Find(frame, water, loads, members),
            run
        )
    {
        Water = water;
        LoadModel = loads;
        Members = members;
        Legs = loads.Diffraction is Diffraction.EbertSheltering or Diffraction.MultipleScattering
            ? new VerticalLegs(this)
            : null;
    }

    /// <summary>The water that it stands in.</summary>
    public Water Water { get; }

    /// <summary>The model of the hydrodynamic loads on the structure.</summary>
    public LoadModel LoadModel { get; }

    internal WetMember[] Members { get; }

    /// <summary>The legs that shelter each other, or null without sheltering.</summary>
    internal VerticalLegs? Legs { get; }

    /// <summary>Meshes and assembles a structure, with the same Morison coefficients everywhere.</summary>
    /// <inheritdoc cref="Create(Structure, Water, LoadModel, RunOptions?)" path="/exception"/>
    public static WetModel Create(
        Structure structure,
        Water water,
        MorisonCoefficients coefficients,
        RunOptions? run = null
    ) => Create(structure, water, new LoadModel(coefficients), run);

    /// <summary>Meshes and assembles a structure.</summary>
    /// <exception cref="InputException">
    /// A name is unknown or used twice, a member has no length, sheltering legs touch, or the mesh is too large.
    /// </exception>
    public static WetModel Create(Structure structure, Water water, LoadModel loadModel, RunOptions? run = null)
    {
        var frame = new Frame(structure);
        Require.Given(water, "the water");
        var own = new MemberCoefficients?[frame.Members.Count];
        foreach (MemberCoefficients entry in Require.Given(loadModel, "the load model").ByMember)
        {
            ref MemberCoefficients? slot = ref own[frame.FindMember(entry.Member, "coefficients by member").Index];
            slot = slot is null
                ? entry
                : throw new InputException($"member '{entry.Member}' is given coefficients twice");
        }
        var ends = new HashSet<int>();
        if (
            loadModel.EndEffectsByJoint.FirstOrDefault(entry =>
                !ends.Add(frame.JointIndex(entry.Joint, "end effects by joint"))
            ) is
            { } twice
        )
            throw new InputException($"joint '{twice.Joint}' is given end effects twice");
        var overrides = new MemberOverrides(structure, loadModel);
        ILookup<MemberLine, Enclosure> enclosures = FindEnclosures(frame, loadModel, overrides);
        WetMember[] members =
        [
            .. frame.Lines.Select(line => new WetMember(
                line,
                water,
                loadModel,
                own[line.Owner.Index],
                overrides.Of(line),
                [.. enclosures[line]]
            )),
        ];
        return new WetModel(frame, water, loadModel, members, run ?? RunOptions.Default);
    }

    /// <summary>
    /// Estimates <see cref="LoadModel.CurrentBlockage"/> as 1 / (1 + Σ Cd D / 4W), over the members that cross one
    /// height, with W their overall width across the current. It is never under 0.7, and is 1 for fewer than three.
    /// </summary>
    /// <param name="heading">The direction that the current flows toward.</param>
    /// <param name="z">The height, in m up from still water.</param>
    /// <exception cref="InputException">The height is not finite.</exception>
    public double EstimateCurrentBlockage(Heading heading, double z) =>
        ActuatorDisc.Blockage(this, heading, Require.Finite(z, "the height"));

    /// <summary>Gives the wet model behind modes that are to meet a sea.</summary>
    internal static WetModel Of(Modes modes) =>
        Require.Given(modes, "the set of modes").Model as WetModel
        ?? throw new InputException("these are the modes of a dry model: solve those of a WetModel to put it in a sea");

    // Each enclosure is listed under both of its members.
    private static ILookup<MemberLine, Enclosure> FindEnclosures(
        Frame frame,
        LoadModel loads,
        MemberOverrides overrides
    )
    {
        List<Enclosure> found = loads.HideEnclosedMembers ? Enclosures.Find(frame.Lines) : [];
        return found
            .Where(enclosure => overrides.Of(enclosure.Inner)?.TakesLoad != true)
            .Where(enclosure => overrides.Of(enclosure.Outer)?.TakesLoad != false || IsHidden(enclosure.Inner))
            .SelectMany(enclosure => new[] { (Line: enclosure.Inner, enclosure), (Line: enclosure.Outer, enclosure) })
            .ToLookup(entry => entry.Line, entry => entry.enclosure);

        // A tube that takes no load hides nothing, or the load on both would be lost.
        bool IsHidden(MemberLine line) => overrides.Of(line)?.TakesLoad == false;
    }
}
