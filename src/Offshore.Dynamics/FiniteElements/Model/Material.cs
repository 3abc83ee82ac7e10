namespace Offshore.Dynamics.FiniteElements;

/// <summary>An isotropic elastic material.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Material
{
    /// <summary>A material from its elastic constants.</summary>
    /// <param name="youngsModulus">Young's modulus, Pa.</param>
    /// <param name="poissonRatio">Poisson's ratio, above -1 and up to 0.5.</param>
    /// <param name="density">The density, kg/m³. Zero makes massless members.</param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public Material(double youngsModulus, double poissonRatio, double density)
    {
        YoungsModulus = youngsModulus;
        PoissonRatio = poissonRatio;
        Density = density;
    }

    /// <summary>Structural steel: 210 GPa, 0.3, 7850 kg/m³.</summary>
    public static Material Steel { get; } = new(210e9, 0.3, 7850) { Name = "steel" };

    /// <summary>A label for files and reports.</summary>
    public string? Name { get; init; }

    /// <summary>Young's modulus E, Pa.</summary>
    public double YoungsModulus
    {
        get;
        init => field = Require.Positive(value, "Young's modulus");
    }

    /// <summary>Poisson's ratio ν, above -1 and up to 0.5.</summary>
    public double PoissonRatio
    {
        get;
        init => field = Require.Between(value, -0.999, 0.5, "Poisson's ratio");
    }

    /// <summary>The density, kg/m³.</summary>
    public double Density
    {
        get;
        init => field = Require.NotNegative(value, "a material's density");
    }

    /// <summary>
    /// The shear modulus G where it is given apart from E, Pa. It then sets the stiffness in torsion and in shear.
    /// Left out, G is E / (2 (1 + ν)).
    /// </summary>
    public double? ShearModulus
    {
        get;
        init => field = Require.Positive(value, "the shear modulus");
    }

    /// <summary>The shear modulus that is used, Pa.</summary>
    internal double G => ShearModulus ?? YoungsModulus / (2 + 2 * PoissonRatio);
}
