namespace Offshore.Dynamics.Files;

/// <summary>What the GRPOV and MEMOV cards say of one segment, in SI. Whatever is null stays as it is.</summary>
internal sealed record SacsChanges
{
    public static SacsChanges None { get; } = new();

    public bool? HasGrowth { get; init; }

    public bool? Flooded { get; init; }

    public double? Density { get; init; }

    public double? WeightArea { get; init; }

    public double? DisplacedArea { get; init; }

    /// <summary>The sizes that take load along the member's y and z axes.</summary>
    public (double? Y, double? Z) Size { get; init; }

    public (double? Y, double? Z) Drag { get; init; }

    public (double? Y, double? Z) Inertia { get; init; }

    public (double? Y, double? Z) DragFactor { get; init; }

    public (double? Y, double? Z) InertiaFactor { get; init; }

    public double? TangentialDrag { get; init; }

    public double? TangentialFactor { get; init; }

    /// <summary>These, with what a card changes. A blank or a zero changes nothing.</summary>
    public SacsChanges With(SacsCard? card)
    {
        if (card is null)
            return this;
        double size = card.Units.Size;
        SacsChanges changed = this with
        {
            HasGrowth =
                card[19] is 'N' or 'B' ? false
                : card[19] is 'G' or 'A' ? true
                : HasGrowth,
            Flooded = card.Flooding(20) ?? Flooded,
            Density = card.Given(21, 26) * card.Units.Density ?? Density,
            WeightArea = card.Given(27, 33) * size * size ?? WeightArea,
            DisplacedArea = card.Given(34, 40) * size * size ?? DisplacedArea,
            Size = (card.Given(41, 46) * size ?? Size.Y, card.Given(47, 52) * size ?? Size.Z),
        };
        return card[77] == 'F'
            ? changed with
            {
                DragFactor = Pair(53, DragFactor),
                InertiaFactor = Pair(61, InertiaFactor),
                TangentialFactor = card.Given(69, 72) ?? TangentialFactor,
                Drag = Unless(53, Drag),
                Inertia = Unless(61, Inertia),
            }
            : changed with
            {
                Drag = Pair(53, Drag),
                Inertia = Pair(61, Inertia),
                TangentialDrag = card.Given(69, 72) ?? TangentialDrag,
                DragFactor = Unless(53, DragFactor),
                InertiaFactor = Unless(61, InertiaFactor),
            };

        (double?, double?) Pair(int first, (double? Y, double? Z) old) =>
            (card.Given(first, first + 3) ?? old.Y, card.Given(first + 4, first + 7) ?? old.Z);

        // A member's coefficient takes the place of its group's factor, and its factor that of the group's coefficient.
        (double?, double?) Unless(int first, (double? Y, double? Z) old) =>
            (
                card.Given(first, first + 3) is null ? old.Y : null,
                card.Given(first + 4, first + 7) is null ? old.Z : null
            );
    }

    /// <summary>Whether the two are the same but for what gives weight, which a segment can have of its own.</summary>
    public bool MeetsWaterAs(SacsChanges other) =>
        this with { Density = other.Density, WeightArea = other.WeightArea, Flooded = other.Flooded } == other;
}
