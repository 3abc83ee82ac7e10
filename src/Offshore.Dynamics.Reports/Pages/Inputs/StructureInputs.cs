using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.Reports.Pages.Words;

namespace Offshore.Dynamics.Reports.Pages;

// A structure's supports, masses and steady loads.
internal static partial class InputRows
{
    public static InputRow[] Of(Structure structure) =>
        Compared(structure, new Structure { Joints = [], Members = [] }, one =>
            [
                ("supports", List(one.Supports, Describe)),
                ("foundations", List(one.Foundations, Describe)),
                ("piles' springs taken at", $"{Choice(one.SecantLoad.Kind)} load"),
                ("point masses", List(one.Masses, Describe)),
                ("masses along members", List(one.MemberMasses, Describe)),
                ("load cases", List(one.LoadCases, loadCase => loadCase.Name)),
                ("load cases taken as mass", List(one.MassFrom, Describe)),
                ("point loads as mass", one.MassFromAtEnds ? "at the ends of their members" : "where they act"),
                ("damping", Describe(one.Damping)),
                ("plates", Count(one.Plates.Count)),
                ("rigid links", Count(one.RigidLinks.Count)),
                ("load-only members", Count(one.Members.Count(member => member.LoadOnly))),
                ("members with offsets", Count(one.Members.Count(HasOffset))),
                ("members with releases", Count(one.Members.Count(HasRelease))),
                ("members with joint springs", Count(one.Members.Count(HasJointSpring))),
                ("members on linear soil springs", Count(one.Members.Count(member => member.Soil is not null))),
                ("local joint flexibility", Choice(one.JointFlexibility)),
                ("beam theory", Choice(one.BeamTheory)),
                ("mass matrix", Choice(one.MassDistribution)),
                ("nodal loads", Choice(one.LoadDistribution)),
                ("plane frame", YesOrNo(one.PlaneFrame)),
                ("P-delta effect", YesOrNo(one.GeometricStiffness)),
            ]
        );

    public static InputRow[] Of(StaticLoads loads) =>
        [
            ("weight and buoyancy", YesOrNo(loads.Weight)),
            .. Compared(loads, new(), one =>
                [
                    ("load cases", List(one.Cases, Describe)),
                    ("loads on joints", List(one.Joints, Describe)),
                    ("loads along members", List(one.Members, Describe)),
                    ("point loads on members", List(one.MemberPoints, Describe)),
                    ("loads of any shape", List(one.Piecewise, Describe)),
                ]
            ),
        ];

    private static bool HasOffset(Member member) => member.FromOffset != default || member.ToOffset != default;

    private static bool HasRelease(Member member) => member.FromReleases.Count + member.ToReleases.Count > 0;

    private static bool HasJointSpring(Member member) => (member.FromJointSpring ?? member.ToJointSpring) is not null;

    private static string Describe(Support support) =>
        $"{support.Joint}: holds {string.Join(' ', support.Components.Select(dof => Choice(dof)))}";

    private static string Describe(Foundation foundation) =>
        $"{foundation.Joint}: "
        + Parts(
            ("springs", Describe(foundation.Stiffness)),
            ("dashpots", foundation.Damping is { } damping ? Describe(damping) : null)
        );

    private static string Describe(FoundationMatrix matrix)
    {
        Dof[] all = Enum.GetValues<Dof>();
        bool coupled = all.Any(row => all.Any(column => row != column && matrix[row, column] != 0));
        string diagonal = string.Join(" / ", all.Select(dof => Files.Rounded.Number(matrix[dof, dof], 4)));
        return $"with the diagonal {diagonal} in SI{(coupled ? " and coupling terms" : "")}";
    }

    private static string Describe(PointMass body) =>
        $"{body.Joint}: "
        + Parts(
            ("", Number(body.Mass, "kg")),
            ("offset", Vector(body.Offset, "m")),
            ("inertia", Vector(body.Inertia, "kg m²")),
            ("cross inertia", Vector(body.CrossInertia, "kg m²"))
        );

    private static string Describe(MemberMass mass) =>
        $"{mass.Member}: "
        + Parts(
            ("", Number(mass.MassPerLength, "kg/m")),
            ("changing to", Number(mass.EndMassPerLength, "kg/m")),
            ("from", UnlessZero(mass.Distance, "m")),
            ("over", Number(mass.Length, "m"))
        );

    private static string Describe(FactoredCase one) => $"{one.LoadCase} × {Number(one.LoadFactor)}";

    private static string Describe(Damping damping) =>
        damping == Damping.None
            ? None
            : Parts(
                ("modal ratio", UnlessZero(damping.ModalRatio)),
                ("Rayleigh's mass factor", UnlessZero(damping.MassFactor, "/s")),
                ("Rayleigh's stiffness factor", UnlessZero(damping.StiffnessFactor, "s")),
                ("hysteretic ratio", UnlessZero(damping.HystereticRatio))
            );

    private static string Describe(JointLoad load) =>
        $"{load.Joint}: {Parts(("force", Vector(load.Force, "N")), ("moment", Vector(load.Moment, "N m")))}";

    private static string Describe(MemberLoad load) =>
        $"{load.Member}: "
        + Parts(
            ("", Vector(load.AtFrom, "N/m") ?? "0"),
            ("changing to", load.AtTo == load.AtFrom ? null : Vector(load.AtTo, "N/m") ?? "0"),
            ("from", UnlessZero(load.Distance, "m")),
            ("over", Number(load.Length, "m"))
        );

    private static string Describe(MemberPointLoad load) =>
        $"{load.Member}: {Vector(load.Force, "N") ?? "0"} at {Number(load.Distance, "m")}";

    private static string Describe(PiecewiseLoad load) =>
        $"{load.Member}: up to {Number(load.Intensities.Max(intensity => intensity.Length), "N/m")}";
}
