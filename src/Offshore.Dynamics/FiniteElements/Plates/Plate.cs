namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A thin flat plate between three or four joints, as one shell element. It gives stiffness and mass. It takes no load
/// from water or wind, and its own stresses are not reported.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Plate
{
    /// <summary>Creates a plate.</summary>
    /// <param name="name">The name of the plate.</param>
    /// <param name="corners">The names of three or four joints, in order around it, either way.</param>
    /// <param name="thickness">The thickness of the plate, in m.</param>
    /// <param name="material">The material of the plate.</param>
    /// <exception cref="InputException">A value is missing or out of its range, or a joint is named twice.</exception>
    public Plate(string name, IEnumerable<string> corners, double thickness, Material material)
    {
        Name = name;
        Corners = Require.List(corners, $"the corners of plate '{name}'");
        if (Corners.Count is < 3 or > 4 || Corners.Distinct().Count() < Corners.Count)
            throw new InputException($"plate '{name}' needs three or four different joints");
        Thickness = thickness;
        Material = material;
    }

    /// <summary>The name, which is unique among the structure's plates. Letter case matters.</summary>
    public string Name
    {
        get;
        init => field = Require.Name(value, "a plate's name");
    }

    /// <summary>The names of its joints, in order around it.</summary>
    public IReadOnlyList<string> Corners { get; }

    /// <summary>The thickness of the plate, in m.</summary>
    public double Thickness
    {
        get;
        init => field = Require.Positive(value, $"the thickness of plate '{Name}'");
    }

    /// <summary>The material of the plate.</summary>
    public Material Material
    {
        get;
        init => field = Require.Given(value, "a plate's material");
    }

    /// <summary>
    /// The rigid arms from its joints to its middle surface, in global axes, m: none, one for all corners, or one for
    /// each.
    /// </summary>
    public IReadOnlyList<Vector3D> Offsets
    {
        get;
        init
        {
            string what = $"the offsets of plate '{Name}'";
            field = Require.List(Require.Given(value, what).Select(offset => Require.Finite(offset, what)), what);
            if (field.Count > 1 && field.Count != Corners.Count)
                throw new InputException($"plate '{Name}' needs one offset for all its corners, or one for each");
        }
    } = ValueList<Vector3D>.Empty;

    /// <summary>The name of the group that it belongs to. Masses are totalled by group.</summary>
    public string? Group
    {
        get;
        init => field = value is null ? null : Require.Name(value, $"the group of plate '{Name}'");
    }
}
