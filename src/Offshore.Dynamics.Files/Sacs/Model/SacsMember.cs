using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>A member, with what its loads and overrides need to know of it.</summary>
/// <param name="Card">Its MEMBER card.</param>
/// <param name="Member">The member.</param>
/// <param name="Start">Where its beam starts, beyond its offset.</param>
/// <param name="End">Where its beam ends.</param>
/// <param name="Axes">Its local axes.</param>
/// <param name="Main">The properties of its longest segment.</param>
/// <param name="Changes">The overrides of that segment.</param>
internal sealed record SacsMember(
    SacsCard Card,
    Member Member,
    Vector3D Start,
    Vector3D End,
    LocalAxes Axes,
    SectionProperties Main,
    SacsChanges Changes
)
{
    public double Length => (End - Start).Length;

    /// <summary>The axes of SACS before any chord angle: z points up, or along global y on a vertical member.</summary>
    public static LocalAxes Upright(Vector3D start, Vector3D end) =>
        LocalAxes.Usual(start, end) is var usual && Math.Abs(usual.X.Z) > 0.999999
            ? LocalAxes.Toward(usual.X, Vector3D.UnitY)
            : usual;
}
