namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The rectangles that make a <see cref="ShapedSection"/>, and what thin-walled beam theory says of them.
/// Results are about the centroid, in principal axes.
/// </summary>
internal sealed class PlateOutline
{
    private readonly ShapedSection section;
    private readonly Rectangle[] webs;
    private readonly Rectangle[] flanges;
    private readonly double centreY;
    private readonly double centreZ;

    // About the centroid, before the turn to principal axes: the integrals of z², y² and y z.
    private readonly double iy;
    private readonly double iz;
    private readonly double iyz;

    /// <exception cref="InputException">The plates are too thick for the outline.</exception>
    public PlateOutline(ShapedSection section)
    {
        this.section = section;
        SectionShape shape = section.Shape;
        double half = section.Width / 2;
        double web = section.WebThickness;
        double low = shape == SectionShape.Tee ? 0 : section.BottomThickness;
        double high = section.Depth - (shape == SectionShape.Angle ? 0 : section.FlangeThickness);
        var top = new Rectangle(-half, half, high, section.Depth);
        var bottom = new Rectangle(-section.BottomWidth / 2, section.BottomWidth / 2, 0, low);
        var side = new Rectangle(-half, web - half, low, high);
        flanges = shape switch
        {
            SectionShape.Tee => [top],
            SectionShape.Angle => [bottom],
            _ => [top, bottom],
        };
        webs = shape switch
        {
            SectionShape.I or SectionShape.Tee => [new(-web / 2, web / 2, low, high)],
            SectionShape.Box => [side, new(half - web, half, low, high)],
            _ => [side],
        };
        if (high <= low || webs.Length * web > Math.Min(section.Width, section.BottomWidth))
            throw new InputException("a section's webs and flanges are too thick for its depth and width");

        double area = All.Sum(part => part.Area);
        centreY = All.Sum(part => part.Area * part.Y) / area;
        centreZ = All.Sum(part => part.Area * part.Z) / area;
        foreach (Rectangle part in All)
        {
            iy += part.Area * (part.Height * part.Height / 12 + Math.Pow(part.Z - centreZ, 2));
            iz += part.Area * (part.Width * part.Width / 12 + Math.Pow(part.Y - centreY, 2));
            iyz += part.Area * (part.Y - centreY) * (part.Z - centreZ);
        }
        if (!(iy > 0 && iz > 0 && double.IsFinite(iy + iz)))
            throw new InputException("a section's sizes are too large or too small to compute: check their units");
        PrincipalDegrees = IsAngle ? double.RadiansToDegrees(Math.Atan2(-2 * iyz, iy - iz) / 2) : 0;
    }

    /// <summary>
    /// The turn about x that makes y the strong principal axis of an angle; zero for a symmetric shape.
    /// </summary>
    public double PrincipalDegrees { get; }

    private IEnumerable<Rectangle> All => flanges.Concat(webs);

    private bool IsAngle => section.Shape == SectionShape.Angle;

    private bool IsBox => section.Shape == SectionShape.Box;

    // A box's sizes between the middles of its walls.
    private double CellWidth => section.Width - section.WebThickness;

    private double CellDepth => section.Depth - (section.FlangeThickness + section.BottomThickness) / 2;

    /// <summary>The properties that follow from the sizes.</summary>
    public SectionProperties Properties()
    {
        double area = All.Sum(part => part.Area);
        double spread = IsAngle ? double.Hypot((iy - iz) / 2, iyz) : (iy - iz) / 2;
        double flangeThickness = flanges.Sum(flange => flange.Height);
        (double shearY, double shearZ) = section.Shape switch
        {
            SectionShape.Box => (CellWidth * flangeThickness, 2 * CellDepth * section.WebThickness),
            SectionShape.Angle => (5.0 / 12 * area, 5.0 / 12 * area),
            _ => (5.0 / 6 * flanges.Sum(flange => flange.Area), section.Depth * section.WebThickness),
        };
        return new SectionProperties(
            area,
            (iy + iz) / 2 + spread,
            (iy + iz) / 2 - spread,
            TorsionConstant(),
            shearY,
            shearZ,
            double.Hypot(Math.Max(section.Width, section.BottomWidth), section.Depth),
            IsBox ? (section.Width - 2 * section.WebThickness) * webs[0].Height : 0
        );
    }

    /// <summary>
    /// The point of the outline that lies furthest along a direction: a corner, or the middle of a flat side.
    /// </summary>
    public (double Y, double Z) Furthest(double cos, double sin)
    {
        (double Y, double Z)[] corners =
        [
            .. from part in All
            from y in new[] { part.Left, part.Right }
            from z in new[] { part.Bottom, part.Top }
            select Principal(y - centreY, z - centreZ),
        ];
        double Along((double Y, double Z) point) => cos * point.Y + sin * point.Z;
        double Across((double Y, double Z) point) => cos * point.Z - sin * point.Y;
        double reach = corners.Max(Along);
        (double Y, double Z)[] side = Array.FindAll(corners, corner => Along(corner) > reach * (1 - 1e-9));
        double middle = (side.Min(Across) + side.Max(Across)) / 2;
        return (cos * reach - sin * middle, sin * reach + cos * middle);
    }

    /// <summary>
    /// The shear stress in a web (sides 0 and 2, facing +y and -y) or a flange (sides 1 and 3, facing +z and -z), as
    /// weights on the two shear forces and the torque. It is positive anticlockwise about x.
    /// </summary>
    public (double ShearY, double ShearZ, double Torsion) ShearStress(int side)
    {
        // V Q / (I t) on a cut through the centroid, where it is largest; on an angle, through the middle of a leg.
        bool inWeb = side % 2 == 0;
        double cutY = IsAngle ? 0 : centreY;
        double cutZ = IsAngle ? section.Depth / 2 : centreZ;
        Rectangle[] beyond = [.. All.Select(part => inWeb ? part.Above(cutZ) : part.RightOf(cutY))];
        (double qy, double qz) = Principal(
            beyond.Sum(part => part.Area * (part.Y - centreY)),
            beyond.Sum(part => part.Area * (part.Z - centreZ))
        );
        Rectangle flange = side == 1 ? flanges[0] : flanges[^1];
        double cutThickness = inWeb ? webs.Length * section.WebThickness : flanges.Sum(part => part.Height);
        if (!inWeb && section.Shape is (SectionShape.I or SectionShape.Tee))
        {
            // Each flange carries its own share.
            qy = flange.Area * flange.Width / 8;
            qz = 0;
            cutThickness = flange.Height;
        }

        double wall = inWeb ? section.WebThickness : flange.Height;
        double torsion = IsBox ? 1 / (2 * CellWidth * CellDepth * wall) : wall / section.TorsionConstant;
        double sign = side is 0 or 3 ? 1 : -1;
        return (sign * qy / (section.Iz * cutThickness), sign * qz / (section.Iy * cutThickness), torsion);
    }

    // Bredt's formula for a closed cell, and the sum of b t³ / 3 for open plates.
    private double TorsionConstant()
    {
        if (!IsBox)
            return All.Sum(part => part.Area * Math.Pow(Math.Min(part.Width, part.Height), 2) / 3);
        double circuit = 2 * CellDepth / section.WebThickness + flanges.Sum(flange => CellWidth / flange.Height);
        return 4 * Math.Pow(CellWidth * CellDepth, 2) / circuit;
    }

    private (double Y, double Z) Principal(double y, double z)
    {
        (double sin, double cos) = double.SinCosPi(PrincipalDegrees / 180);
        return (cos * y + sin * z, cos * z - sin * y);
    }

    private readonly record struct Rectangle(double Left, double Right, double Bottom, double Top)
    {
        public double Width => Right - Left;

        public double Height => Top - Bottom;

        public double Area => Width * Height;

        public double Y => (Left + Right) / 2;

        public double Z => (Bottom + Top) / 2;

        public Rectangle Above(double z) => this with { Bottom = Math.Clamp(z, Bottom, Top) };

        public Rectangle RightOf(double y) => this with { Left = Math.Clamp(y, Left, Right) };
    }
}
