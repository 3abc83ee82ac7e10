using System.Text.Json.Nodes;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>structure</c>: its joints, its damping and the choices of model. Members and attachments have files of their own.
/// </summary>
internal static class StructureSection
{
    private static readonly string[] Keys =
    [
        "beamTheory",
        "massDistribution",
        "loadDistribution",
        "jointFlexibility",
        "planeFrame",
        "geometricStiffness",
        "materials",
        "sections",
        "soils",
        "joints",
        "members",
        "plates",
        "supports",
        "foundations",
        "soilProfiles",
        "piles",
        "secantLoad",
        "masses",
        "memberMasses",
        "loadCases",
        "massFrom",
        "massFromAtEnds",
        "rigidLinks",
        "damping",
    ];

    public static Structure Read(CaseNode node) => node.Object(Keys, () =>
        {
            Joint[] joints = node["joints"].Named(joint => new Joint(joint.Key, 0, 0, 0) { Position = joint.Vector() });
            var names = new StructureNames(new Structure { Joints = joints, Members = [] });
            var structure = new Structure
            {
                Joints = joints,
                Members = MembersSection.Read(node, names),
                Plates = PlatesSection.Read(node, names),
                Supports = node.Find("supports")
                    ?.Named(entry => AttachmentsSection.ReadSupport(entry, names.JointKey(entry)))
                    ?? [],
                Foundations = node.Find("foundations")?.ManyNamed(names.JointKey, AttachmentsSection.ReadFoundation)
                    ?? [],
                Piles = PilesSection.Read(node, names),
                Masses = node.Find("masses")?.ManyNamed(names.JointKey, AttachmentsSection.ReadMass) ?? [],
                RigidLinks = node.Find("rigidLinks")
                    ?.List(link =>
                        link.List(end => names.Joint(end)) is [var from, var to]
                            ? new RigidLink(from, to)
                            : throw link.Fault("must be two joints, [from, to]")
                    )
                    ?? [],
                Damping = node.Optional("damping", ReadDamping) ?? Damping.None,
                BeamTheory = node.Find("beamTheory")?.Keyword<BeamTheory>() ?? default,
                MassDistribution = node.Find("massDistribution")?.Keyword<NodalDistribution>() ?? default,
                LoadDistribution = node.Find("loadDistribution")?.Keyword<NodalDistribution>() ?? default,
                JointFlexibility = node.Find("jointFlexibility")?.Keyword<JointFlexibility>() ?? default,
                PlaneFrame = node.Find("planeFrame")?.Flag() ?? false,
                GeometricStiffness = node.Find("geometricStiffness")?.Flag() ?? false,
            };
            structure = LoadCasesSection.Read(node, structure);
            if (
                node.Optional("secantLoad", load => PilesSection.ReadSecantLoad(load, new StructureNames(structure))) is
                { } secant
            )
                structure = structure with { SecantLoad = secant };
            return new Frame(structure).Structure;
        });

    public static JsonObject Write(Structure structure)
    {
        var (materials, sections, soils, members) = MembersSection.Write(structure.Members);
        (JsonObject? soilProfiles, JsonObject? piles) = PilesSection.Write(structure.Piles, sections, materials);
        JsonObject? plates = PlatesSection.Write(structure.Plates, materials.NameOf);
        return new JsonObject
        {
            ["beamTheory"] = Keywords.Of(structure.BeamTheory),
            ["massDistribution"] = Keywords.Unless(structure.MassDistribution, NodalDistribution.Consistent),
            ["loadDistribution"] = Keywords.Unless(structure.LoadDistribution, NodalDistribution.Consistent),
            ["jointFlexibility"] = Keywords.Unless(structure.JointFlexibility, JointFlexibility.Rigid),
            ["planeFrame"] = Json.Unless(structure.PlaneFrame, false),
            ["geometricStiffness"] = Json.Unless(structure.GeometricStiffness, false),
            ["materials"] = Json.NullIfEmpty(materials.Entries),
            ["sections"] = Json.NullIfEmpty(sections.Entries),
            ["soils"] = soils,
            ["joints"] = Json.Named(
                structure.Joints,
                "joint",
                joint => joint.Name,
                joint => Json.Vector(joint.Position)
            ),
            ["members"] = members,
            ["plates"] = plates,
            ["supports"] = Json.Named(
                structure.Supports.GroupBy(support => support.Joint),
                "support",
                at => at.Key,
                AttachmentsSection.WriteSupports
            ),
            ["foundations"] = Json.ManyNamed(
                structure.Foundations,
                foundation => foundation.Joint,
                AttachmentsSection.WriteFoundation
            ),
            ["soilProfiles"] = soilProfiles,
            ["piles"] = piles,
            ["secantLoad"] = PilesSection.WriteSecantLoad(structure.SecantLoad),
            ["masses"] = Json.ManyNamed(structure.Masses, mass => mass.Joint, AttachmentsSection.WriteMass),
            ["memberMasses"] = Json.ManyNamed(structure.MemberMasses, mass => mass.Member, LoadCasesSection.WriteMass),
            ["loadCases"] = Json.Named(
                structure.LoadCases,
                "load case",
                one => one.Name,
                one => StaticSection.WriteCase(one.Loads)
            ),
            ["massFrom"] = LoadCasesSection.WriteFactors(structure.MassFrom),
            ["massFromAtEnds"] = Json.Unless(structure.MassFromAtEnds, false),
            ["rigidLinks"] = Json.ListOrNull(structure.RigidLinks, link => new JsonArray(link.From, link.To)),
            ["damping"] = WriteDamping(structure.Damping),
        };
    }

    private static Damping ReadDamping(CaseNode node) =>
        node.Object(
            ["modalRatio", "hystereticRatio", "rayleighRatio", "angularFrequencies", "massFactor", "stiffnessFactor"],
            () =>
            {
                if (node.Find("modalRatio") is { } modal)
                    return Damping.Modal(modal.Number());
                if (node.Find("hystereticRatio") is { } hysteretic)
                    return Damping.Hysteretic(hysteretic.Number());
                if (node.Find("rayleighRatio") is not { } ratio)
                    return Damping.Rayleigh(
                        node.Find("massFactor")?.Number() ?? 0,
                        node.Find("stiffnessFactor")?.Number() ?? 0
                    );
                double[] at = node["angularFrequencies"].Numbers("first", "second");
                return Damping.RayleighFromRatio(ratio.Number(), at[0], at[1]);
            }
        );

    private static JsonObject? WriteDamping(Damping damping) =>
        Json.NullIfEmpty(
            new()
            {
                ["modalRatio"] = Json.Unless(damping.ModalRatio, 0),
                ["hystereticRatio"] = Json.Unless(damping.HystereticRatio, 0),
                ["massFactor"] = Json.Unless(damping.MassFactor, 0),
                ["stiffnessFactor"] = Json.Unless(damping.StiffnessFactor, 0),
            }
        );
}
