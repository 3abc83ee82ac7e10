namespace Offshore.Dynamics.FiniteElements;

/// <summary>A structure in air, under standard gravity.</summary>
public sealed class DryModel : StructuralModel
{
    private DryModel(Frame frame)
        : base(frame, [.. frame.Lines.Select(_ => Array.Empty<AttachedMass>())], new Vector3D(0, 0, frame.Low.Z), 9.80665, [])
    {
    }

    /// <summary>Meshes and assembles a structure.</summary>
    /// <exception cref="InputException">A name is unknown or used twice, a member has no length, or the mesh is too large.</exception>
    public static DryModel Create(Structure structure) => new(new Frame(structure));
}
