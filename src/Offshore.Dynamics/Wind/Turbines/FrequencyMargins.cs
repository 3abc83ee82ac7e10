using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Wind;

/// <summary>
/// The margins between the natural frequencies and those at which the rotor turns (1P) and its blades pass (3P, for
/// three).
/// </summary>
public sealed class FrequencyMargins
{
    // The usual demand is 5 to 10 %.
    private const double LeastMargin = 0.05;

    private FrequencyMargins(Modes modes, Turbine turbine)
    {
        Turbine = turbine;
        LowestRotorHz = turbine.OperatingPoints.Min(point => point.RotorSpeedRpm) / 60;
        HighestRotorHz = turbine.OperatingPoints.Max(point => point.RotorSpeedRpm) / 60;
        Modes =
        [
            .. modes
                .TakeWhile((mode, index) => index < 2 || mode.FrequencyHz < 2 * HighestBladePassingHz)
                .Select((mode, index) => Of(mode, index + 1)),
        ];
        Warnings =
        [
            .. Modes
                .Where(margin => Math.Min(margin.ToRotor, margin.ToBladePassing) < LeastMargin)
                .Where(margin => MovesTop(modes[margin.Number - 1]))
                .Take(1)
                .Select(Resonant),
        ];
    }

    /// <summary>The turbine whose frequencies are compared with the structure's.</summary>
    public Turbine Turbine { get; }

    /// <summary>The lower end of the 1P band, Hz.</summary>
    public double LowestRotorHz { get; }

    /// <summary>The upper end of the 1P band, Hz.</summary>
    public double HighestRotorHz { get; }

    /// <summary>The lower end of the blade-passing band, Hz.</summary>
    public double LowestBladePassingHz => Turbine.Blades * LowestRotorHz;

    /// <summary>The upper end of the blade-passing band, Hz.</summary>
    public double HighestBladePassingHz => Turbine.Blades * HighestRotorHz;

    /// <summary>The first two modes, and the others below twice the highest blade-passing frequency.</summary>
    public ImmutableArray<ModeMargin> Modes { get; }

    /// <summary>Says so if a mode that moves the tower's top is within 5 % of either band.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>The margins of a structure's modes to the range of speeds in a turbine's operating points.</summary>
    /// <exception cref="InputException">The turbine has no operating points, or the model lacks its masses.</exception>
    public static FrequencyMargins Of(Modes modes, Turbine turbine)
    {
        Require.Given(modes, "the set of modes");
        if (Require.Given(turbine, "the turbine").OperatingPoints.Count == 0)
            throw new InputException("the margins to 1P and 3P need the rotor's speeds: give its operating points");
        RotorLoading.Check(turbine, modes.Model, []);
        return new FrequencyMargins(modes, turbine);
    }

    private static double Margin(double frequency, double lowest, double highest) =>
        Math.Max(1 - frequency / lowest, frequency / highest - 1);

    private ModeMargin Of(Mode mode, int number) =>
        new(
            number,
            mode.FrequencyHz,
            Margin(mode.FrequencyHz, LowestRotorHz, HighestRotorHz),
            Margin(mode.FrequencyHz, LowestBladePassingHz, HighestBladePassingHz)
        );

    // A brace's own mode has a modal mass at the top far above the whole structure's.
    private bool MovesTop(Mode mode)
    {
        double Motion(Dof component) => mode.Of(Quantity.Displacement(Turbine.Joint, component));
        double sway = new Vector3D(Motion(Dof.X), Motion(Dof.Y), Motion(Dof.Z)).Length;
        double turn = new Vector3D(Motion(Dof.Rx), Motion(Dof.Ry), Motion(Dof.Rz)).Length;
        return Math.Pow(sway + turn * Turbine.RotorDiameter / 8, 2) * mode.Modes.Model.DryMass > 0.01;
    }

    private AnalysisWarning Resonant(ModeMargin margin)
    {
        string band =
            margin.ToRotor < margin.ToBladePassing
                ? Invariant($"1P, {LowestRotorHz:G3} to {HighestRotorHz:G3} Hz")
                : Invariant($"{Turbine.Blades}P, {LowestBladePassingHz:G3} to {HighestBladePassingHz:G3} Hz");
        return new(
            "rotor-resonance",
            Invariant(
                $"mode {margin.Number}, at {margin.FrequencyHz:G3} Hz, is in or within 5 % of {band}. The simple "
            ) + "rotor has no load there, so fatigue may be several times worse: move the frequency, or import loads"
        );
    }
}

/// <summary>
/// One mode's distance from the rotor's two bands, as a fraction of the nearer end. Inside a band it is negative.
/// </summary>
public sealed class ModeMargin
{
    internal ModeMargin(int number, double frequencyHz, double toRotor, double toBladePassing)
    {
        Number = number;
        FrequencyHz = frequencyHz;
        ToRotor = toRotor;
        ToBladePassing = toBladePassing;
    }

    /// <summary>The mode's number, from 1.</summary>
    public int Number { get; }

    /// <summary>The natural frequency of the mode, in Hz.</summary>
    public double FrequencyHz { get; }

    /// <summary>The margin to 1P.</summary>
    public double ToRotor { get; }

    /// <summary>The margin to the blade-passing band.</summary>
    public double ToBladePassing { get; }
}
