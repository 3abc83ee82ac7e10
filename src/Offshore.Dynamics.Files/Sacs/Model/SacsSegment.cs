using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>One segment of a group of members.</summary>
/// <param name="Card">Its GRUP card.</param>
/// <param name="Start">Its section at the end toward joint A.</param>
/// <param name="End">Its section at the other end, if it tapers.</param>
/// <param name="Material">What it is made of.</param>
/// <param name="Length">As typed: a length in the deck's units or a fraction; null for what the others leave.</param>
internal sealed record SacsSegment(SacsCard Card, Section Start, Section? End, Material Material, double? Length)
{
    /// <summary>Its properties half way along, or near enough for a ratio.</summary>
    public SectionProperties Middle =>
        Start is TubeSection first && End is TubeSection last
            ? TubeSection.PropertiesOf(
                (first.Diameter + last.Diameter) / 2,
                (first.Thickness + last.Thickness) / 2,
                0.3
            )
            : Start.Properties(0.3);
}
