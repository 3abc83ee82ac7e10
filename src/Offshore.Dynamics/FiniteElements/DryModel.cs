namespace Offshore.Dynamics.FiniteElements;

/// <summary>A structure in air, under standard gravity.</summary>
public sealed class DryModel : StructuralModel
{
    private DryModel(Frame frame, RunOptions run)
        : base(
            frame,
            [.. frame.Lines.Select(_ => Array.Empty<AttachedMass>())],
            new Vector3D(0, 0, frame.Low.Z),
            9.80665,
            [],
            run
        ) { }

    /// <summary>Meshes and assembles a structure.</summary>
    /// <exception cref="InputException">
    /// A name is unknown or used twice, a member has no length, or the mesh is too large.
    /// </exception>
    public static DryModel Create(Structure structure, RunOptions? run = null) =>
        new(new Frame(structure), run ?? RunOptions.Default);
}
