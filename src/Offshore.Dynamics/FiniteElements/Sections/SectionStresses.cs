namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Writes a stress in a member as weights on its six internal forces, in the order of <see cref="ForceComponent"/>.
/// </summary>
internal static class SectionStresses
{
    /// <summary>
    /// N / A + My z / Iy - Mz y / Iz, at the point of the section that lies furthest out at an angle.
    /// </summary>
    /// <param name="member">A piece of a member.</param>
    /// <param name="fraction">The fraction of its length.</param>
    /// <param name="angleDegrees">The angle from its y axis toward its z axis.</param>
    public static double[] Normal(Member member, double fraction, double angleDegrees)
    {
        SectionProperties s = member.SectionAt(fraction);
        (double sin, double cos) = double.SinCosPi(angleDegrees / 180);
        if (member.Section is not ShapedSection && s.Diameter == 0)
            throw new InputException($"member '{member.Name}' has no diameter at which to take a stress");
        (double y, double z) = member.Section is ShapedSection shaped
            ? new PlateOutline(shaped).Furthest(cos, sin)
            : (s.Diameter / 2 * cos, s.Diameter / 2 * sin);
        return [1 / s.Area, 0, 0, 0, z / s.Iy, -y / s.Iz];
    }

    /// <summary>
    /// The shear stress from torsion and from the thin-wall shear flow, positive toward a rising angle.
    /// </summary>
    /// <inheritdoc cref="Normal" path="/param"/>
    public static double[] Shear(Member member, double fraction, double angleDegrees)
    {
        if (member.Section is ShapedSection shaped)
        {
            if (angleDegrees % 90 != 0)
            {
                throw new InputException(
                    $"the shear stress of member '{member.Name}' is known in its webs, at 0° and 180°, "
                        + "and in its flanges, at 90° and 270°"
                );
            }
            int side = (int)((angleDegrees % 360 + 360) % 360 / 90);
            (double shearY, double shearZ, double torsion) = new PlateOutline(shaped).ShearStress(side);
            return [0, shearY, shearZ, torsion, 0, 0];
        }
        if (member.Section.OuterTube is null)
            throw new InputException($"member '{member.Name}' is not a tube, so its shear stress is not known");
        SectionProperties s = member.SectionAt(fraction);
        (double sin, double cos) = double.SinCosPi(angleDegrees / 180);
        return [0, -2 * sin / s.Area, 2 * cos / s.Area, s.Diameter / 2 / s.Torsion, 0, 0];
    }
}
