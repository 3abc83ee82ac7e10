using Offshore.Dynamics.Fatigue;
using static Offshore.Dynamics.Reports.Pages.Words;

namespace Offshore.Dynamics.Reports.Pages;

// The settings of a fatigue analysis.
internal static partial class InputRows
{
    /// <summary>What a certifier looks for first is stated even where it is the default.</summary>
    public static InputRow[] Of(FatigueOptions options) =>
        [
            ("method", Choice(options.Method)),
            ("design fatigue factor", Number(options.DesignFatigueFactor)),
            ("environment", Choice(options.Environment)),
            (
                "splash zone",
                options.SplashZone is { } zone ? $"z = {Number(zone.Bottom)} to {Number(zone.Top, "m")}" : None
            ),
            .. Compared(options, new(), one =>
                [.. WeldRows(one), .. options.Method == FatigueMethod.Spectral ? [] : RecordRows(one)]
            ),
        ];

    private static InputRow[] WeldRows(FatigueOptions options) =>
        [
            ("damage formula", Choice(options.Formula)),
            ("loaded up to", Choice(options.WettedExtent)),
            ("slamming", YesOrNo(options.Slamming)),
            ("sea states solved", Choice(options.ClimateSolution)),
            ("edition of DNV's curves", Choice(options.Edition)),
            ("standard of the braces' curve", Choice(options.JointStandard)),
            ("curve of every brace", options.BraceCurve?.ToString() ?? Automatic),
            ("curve of every girth weld", options.GirthWeldCurve?.ToString() ?? Automatic),
            ("welds made from one side", YesOrNo(options.SingleSided)),
            ("curve of every root", options.RootCurve?.ToString() ?? Automatic),
            ("corrosion allowance", Number(1000 * options.CorrosionAllowance, "mm")),
            ("load path", Choice(options.LoadPath)),
            ("brace forces taken at", Choice(options.BraceStressAt)),
            ("least stress concentration factor", Number(options.LeastFactor)),
            ("chord-end fixity", Number(options.ChordFixity)),
            ("misalignment over wall", Number(options.Misalignment)),
            ("welds along members", YesOrNo(options.AlongMembers)),
            ("joints assessed", options.Joints.Count == 0 ? "all" : List(options.Joints, joint => joint)),
            ("overrides", List(options.Overrides, Describe)),
            ("long-term responses", List(options.LongTermQuantities, quantity => quantity.ToString())),
            .. Rows(options.Spectral),
        ];

    private static InputRow[] RecordRows(FatigueOptions options) =>
        [
            ("records", Whole(options.Records)),
            ("seed", Whole(options.Seed)),
            ("duration of a record", Duration(options.RecordDuration)),
            ("stretching", Choice(options.Stretching)),
            ("order of the waves", Whole(options.WaveOrder)),
            ("inertia terms", Choice(options.InertiaTerms)),
        ];

    private static string Describe(ConnectionOverride own) =>
        $"{own.Member}, {Choice(own.End)} end: "
        + Parts(
            ("", own.Skip ? "skipped" : null),
            ("class", own.Class is { } kind ? Choice(kind) : null),
            ("chord", own.Chord),
            (
                "chord section",
                own.ChordSection is { } can
                    ? $"{Number(1000 * can.Diameter)} × {Number(1000 * can.Thickness, "mm")}"
                    : null
            ),
            ("gap", Number(1000 * own.Gap, "mm")),
            ("factors in the member", Describe(own.MemberSide)),
            ("factors in the chord", Describe(own.ChordSide)),
            ("curve", own.Curve?.ToString()),
            ("design fatigue factor", Number(own.DesignFatigueFactor)),
            ("made from one side", YesOrNo(own.SingleSided))
        );

    private static string? Describe(StressConcentration? given) =>
        given is { } factors
            ? $"{Number(factors.AxialCrown)} at the crown, {Number(factors.AxialSaddle)} at the saddle, "
                + $"{Number(factors.InPlane)} in plane and {Number(factors.OutOfPlane)} out of plane"
            : null;
}
