namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// An I, box, channel, tee or angle, made of flat plates. The member's axis passes through its centroid. Its properties
/// follow from its sizes, without fillets; any of them can be set instead, as from a steel table.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ShapedSection : Section
{
    private readonly SectionProperties computed;

    /// <summary>Creates a section from its overall sizes.</summary>
    /// <param name="shape">The shape of the section's outline.</param>
    /// <param name="depth">The size along the member's z axis, m.</param>
    /// <param name="width">The size along the member's y axis, m.</param>
    /// <param name="webThickness">The thickness of each plate that runs along z, m.</param>
    /// <param name="flangeThickness">The thickness of each plate that runs along y, m.</param>
    /// <exception cref="InputException">
    /// A size is not positive, or the plates are too thick for the outline.
    /// </exception>
    public ShapedSection(SectionShape shape, double depth, double width, double webThickness, double flangeThickness)
        : this(shape, depth, width, webThickness, flangeThickness, width, flangeThickness) { }

    /// <summary>Creates an I or a box whose bottom flange, on the -z side, differs from its top one.</summary>
    /// <param name="shape">The shape of the section's outline.</param>
    /// <param name="depth">The size along the member's z axis, m.</param>
    /// <param name="width">The width of the top flange, m.</param>
    /// <param name="webThickness">The thickness of each web, m.</param>
    /// <param name="flangeThickness">The thickness of the top flange, m.</param>
    /// <param name="bottomWidth">The width of the bottom flange, m. On a box it is the same as the top one's.</param>
    /// <param name="bottomThickness">The thickness of the bottom flange, m.</param>
    /// <exception cref="InputException">A size is not positive, or the plates do not make that outline.</exception>
    public ShapedSection(
        SectionShape shape,
        double depth,
        double width,
        double webThickness,
        double flangeThickness,
        double bottomWidth,
        double bottomThickness
    )
    {
        Shape = Require.Defined(shape, "a section's shape");
        Depth = Require.Positive(depth, "a section's depth");
        Width = Require.Positive(width, "a section's width");
        WebThickness = Require.Positive(webThickness, "a section's web thickness");
        FlangeThickness = Require.Positive(flangeThickness, "a section's flange thickness");
        BottomWidth = Require.Positive(bottomWidth, "a section's bottom width");
        BottomThickness = Require.Positive(bottomThickness, "a section's bottom thickness");
        if (bottomWidth != width && shape != SectionShape.I)
            throw new InputException("only an I section can have flanges of two widths");
        if (bottomThickness != flangeThickness && shape is not (SectionShape.I or SectionShape.Box))
            throw new InputException("only an I or a box section can have flanges of two thicknesses");
        var plates = new PlateOutline(this);
        computed = plates.Properties();
        PrincipalDegrees = plates.PrincipalDegrees;
    }

    /// <summary>The designations that <see cref="FromAisc"/> knows, from "W4X13" to "W36X300".</summary>
    public static IReadOnlyList<string> AiscDesignations => AiscShapes.Designations;

    /// <summary>The shape of the section's outline.</summary>
    public SectionShape Shape { get; }

    /// <summary>The size along the member's z axis, m.</summary>
    public double Depth { get; }

    /// <summary>The size along the member's y axis, m; on an I, that of the top flange.</summary>
    public double Width { get; }

    /// <summary>The thickness of each web, m.</summary>
    public double WebThickness { get; }

    /// <summary>The thickness of the top flange, or of the only one, m.</summary>
    public double FlangeThickness { get; }

    /// <summary>The width of the bottom flange, m.</summary>
    public double BottomWidth { get; }

    /// <summary>The thickness of the bottom flange, m.</summary>
    public double BottomThickness { get; }

    /// <summary>The area of the cross-section, in m².</summary>
    public double Area
    {
        get => Given.Area ?? computed.Area;
        init => Given = Given with { Area = Require.Positive(value, "a section's area") };
    }

    /// <summary>The second moment of area about the member's y axis, m⁴.</summary>
    public double Iy
    {
        get => Given.Iy ?? computed.Iy;
        init => Given = Given with { Iy = Require.Positive(value, "a section's iy") };
    }

    /// <summary>The second moment of area about the member's z axis, m⁴.</summary>
    public double Iz
    {
        get => Given.Iz ?? computed.Iz;
        init => Given = Given with { Iz = Require.Positive(value, "a section's iz") };
    }

    /// <summary>Saint-Venant's torsion constant J, in m⁴.</summary>
    public double TorsionConstant
    {
        get => Given.TorsionConstant ?? computed.Torsion;
        init => Given = Given with { TorsionConstant = Require.Positive(value, "a section's torsion constant") };
    }

    /// <summary>The effective area for shear along the member's y axis, m².</summary>
    public double ShearAreaY
    {
        get => Given.ShearAreaY ?? computed.ShearAreaY;
        init => Given = Given with { ShearAreaY = Require.Positive(value, "a section's shear area along y") };
    }

    /// <summary>The effective area for shear along the member's z axis, m².</summary>
    public double ShearAreaZ
    {
        get => Given.ShearAreaZ ?? computed.ShearAreaZ;
        init => Given = Given with { ShearAreaZ = Require.Positive(value, "a section's shear area along z") };
    }

    /// <summary>
    /// The diameter of the cylinder that the water meets, m; by default, the diagonal of the outline.
    /// </summary>
    public double Diameter
    {
        get => Given.Diameter ?? computed.Diameter;
        init => Given = Given with { Diameter = Require.NotNegative(value, "a section's wetted diameter") };
    }

    /// <summary>The properties that were set, in place of those from the sizes.</summary>
    internal GivenProperties Given { get; private init; }

    internal override double PrincipalDegrees { get; }

    /// <summary>
    /// An AISC wide-flange shape by its designation in US units, such as "W24X131", in either letter case.
    /// </summary>
    /// <exception cref="InputException">The designation is not among <see cref="AiscDesignations"/>.</exception>
    public static ShapedSection FromAisc(string designation) =>
        AiscShapes.Find(Require.Name(designation, "the designation"))
        ?? throw Require.Unknown("AISC shape", designation, AiscDesignations);

    internal override SectionProperties Properties(double poissonRatio) =>
        new(Area, Iy, Iz, TorsionConstant, ShearAreaY, ShearAreaZ, Diameter, computed.BoreArea)
        {
            OutlineArea = Area + computed.BoreArea,
        };

    /// <summary>Each is null unless it was set.</summary>
    internal readonly record struct GivenProperties(
        double? Area,
        double? Iy,
        double? Iz,
        double? TorsionConstant,
        double? ShearAreaY,
        double? ShearAreaZ,
        double? Diameter
    );
}
