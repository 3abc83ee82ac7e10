using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// What the options say of a weld at some heights: its environment, its curves and the steel that is left.
/// </summary>
internal sealed class WeldRules(FatigueOptions options, ConnectionOverride? given, (double Bottom, double Top) heights)
{
    private readonly CorrosionEnvironment environment = options.EnvironmentOf(heights.Bottom, heights.Top);

    public double DesignFatigueFactor => given?.DesignFatigueFactor ?? options.DesignFatigueFactor;

    public bool HasRoot => given?.SingleSided ?? options.SingleSided;

    public SnCurve GirthCurve =>
        given?.Curve ?? options.GirthWeldCurve ?? SnCurve.Dnv(DnvClass.D, environment, options.Edition);

    /// <summary>The loss of wall, m.</summary>
    public double Corrosion => environment == CorrosionEnvironment.FreeCorrosion ? options.CorrosionAllowance : 0;

    /// <summary>The curve of one side of a brace's weld, whose largest factor can set its thickness exponent.</summary>
    public SnCurve BraceCurve(double largestFactor)
    {
        if ((given?.Curve ?? options.BraceCurve) is { } own)
            return own;
        if (options.JointStandard != JointStandard.Dnv)
            return SnCurve.TubularJoint(options.JointStandard, environment);
        SnCurve curve = SnCurve.Dnv(DnvClass.T, environment, options.Edition);
        return options.Edition == DnvEdition.October2011 && largestFactor > 10
            ? curve with
            {
                ThicknessExponent = 0.30,
            }
            : curve;
    }

    /// <summary>The inside of a member is dry unless it is flooded.</summary>
    public SnCurve RootCurve(Member member) =>
        options.RootCurve
        ?? SnCurve.Dnv(DnvClass.F3, member.Flooded ? environment : CorrosionEnvironment.Air, options.Edition);

    /// <summary>A tube less the corrosion of its outer face.</summary>
    public TubeSection Corroded(TubeSection tube, string member) =>
        Corrosion == 0 ? tube
        : Corrosion < tube.Thickness ? new TubeSection(tube.Diameter - 2 * Corrosion, tube.Thickness - Corrosion)
        : throw new InputException(
            Invariant($"the corrosion allowance, {Corrosion} m, leaves nothing of the wall of member '{member}'")
        );
}
