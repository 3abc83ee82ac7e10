using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The slowing of a current by a lattice, taken as a porous screen (Taylor, 1991): the speed inside is
/// 1 / (1 + Σ Cd D / 4W) of the free stream's, where W is the structure's width across the current.
/// </summary>
internal static class ActuatorDisc
{
    // One screen overstates the slowing of a denser structure.
    private const double LeastFactor = 0.7;

    // A caisson, braced or not, is no lattice.
    private const int FewestMembers = 3;

    /// <summary>Gives the blockage factor from the members that cross the height z, in m.</summary>
    public static double Blockage(WetModel model, Heading heading, double z)
    {
        Vector3D across = Vector3D.UnitZ.Cross(heading.Direction);
        double dragWidth = 0;
        double left = double.NegativeInfinity;
        double right = double.PositiveInfinity;
        int count = 0;
        foreach (WetMember member in model.Members)
        {
            // Of two members that meet at that height, only the lower counts.
            MemberLine line = member.Line;
            if (Math.Min(line.Start.Z, line.End.Z) >= z || Math.Max(line.Start.Z, line.End.Z) < z)
                continue;
            double fraction = (z - line.Start.Z) / (line.End.Z - line.Start.Z);
            Cylinder cylinder = member.At(fraction);
            if (cylinder.Diameter == 0)
                continue;
            Vector3D flow = line.ToLocal(heading.Direction);
            double share = 1 + cylinder.DragShares.Excess * Math.Cos(2 * Math.Atan2(flow.Z, flow.Y));
            dragWidth += share * cylinder.Coefficients.Drag * cylinder.Diameter;
            left = Math.Max(left, line.At(fraction).Dot(across) + cylinder.Diameter / 2);
            right = Math.Min(right, line.At(fraction).Dot(across) - cylinder.Diameter / 2);
            count++;
        }
        return count < FewestMembers ? 1 : Math.Max(1 / (1 + dragWidth / (4 * (left - right))), LeastFactor);
    }
}
