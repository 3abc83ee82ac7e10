namespace Offshore.Dynamics.Files;

/// <summary>One of the three systems of units in SACS. Each value is the size of a unit in SI.</summary>
/// <param name="Length">Of coordinates, lengths and depths: ft or m.</param>
/// <param name="Size">Of section sizes, offsets and the fine part of coordinates: in or cm.</param>
/// <param name="Force">The kip, the kilonewton or the kilogram-force.</param>
/// <param name="Moment">The kip in, the kN m or the kgf cm.</param>
/// <param name="Density">The lb/ft³ or the t/m³.</param>
internal sealed record SacsUnits(double Length, double Size, double Force, double Moment, double Density)
{
    public const double Gravity = 9.80665;

    private const double Foot = 0.3048;
    private const double Inch = 0.0254;
    private const double Pound = 0.45359237;
    private const double Kip = 1000 * Pound * Gravity;

    public static SacsUnits English { get; } = new(Foot, Inch, Kip, Kip * Inch, Pound / (Foot * Foot * Foot));

    public static SacsUnits Kilonewtons { get; } = new(1, 0.01, 1000, 1000, 1000);

    public static SacsUnits Kilograms { get; } = new(1, 0.01, Gravity, Gravity * 0.01, 1000);

    public bool IsEnglish => this == English;

    /// <summary>The ksi, the kN/cm² or the kgf/cm². E and G are typed in thousands of it.</summary>
    public double Stress => Force / (Size * Size);

    public double LineLoad => Force / Length;

    /// <summary>The lb/ft², the kN/m² or the kgf/m².</summary>
    public double Pressure => (IsEnglish ? Force / 1000 : Force) / (Length * Length);

    /// <summary>The lb/in, the kN/m or the kgf/cm.</summary>
    public double Spring => IsEnglish ? Force / 1000 / Size : Force * Force / Moment;

    /// <summary>The lb in, the kN m or the kgf cm, for each radian.</summary>
    public double RotationSpring => IsEnglish ? Moment / 1000 : Moment;

    /// <summary>The mass of a kip, or the tonne.</summary>
    public double JointMass => IsEnglish ? 1000 * Pound : 1000;

    /// <summary>The units that a card names from a column on, or null if it names none.</summary>
    public static SacsUnits? NamedBy(SacsCard? card, int column) =>
        card?.Text(column, column + 1) switch
        {
            null or "" => null,
            "EN" => English,
            "MN" => Kilonewtons,
            "ME" => Kilograms,
            var other => throw card.Error($"the units must be EN, MN or ME, not {TextFile.Quote(other)}"),
        };
}
