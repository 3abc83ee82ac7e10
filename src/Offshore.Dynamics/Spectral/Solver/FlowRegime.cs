using System.Collections.Immutable;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The flow past a member, where it is fastest. The velocity V is normal and relative to the member:
/// √2 times its standard deviation in the main direction, plus the current.
/// </summary>
public sealed class FlowRegime
{
    private FlowRegime(LinearLoads loads, int point, double naturalPeriod, double wavelength)
    {
        LoadPoint at = loads.Points.All[point];
        Flow flow = loads.FlowAt(point);
        Water water = loads.Points.Model.Water;
        double diameter = at.Cylinder.Diameter;
        Member = loads.Points.Line(point).Member.Name;
        Z = at.Position.Z;
        Reynolds = flow.Reynolds;
        KeuleganCarpenter = double.IsFinite(flow.KeuleganCarpenter) ? flow.KeuleganCarpenter : 0;
        ReducedVelocity = Speed(loads, point) * naturalPeriod / diameter;
        Separation = Math.Min(flow.KeuleganCarpenter, ReducedVelocity);
        DiameterOverWavelength = diameter / wavelength;
        Coefficients = new MorisonCoefficients(
            Math.Min(loads.Drag[point] / (Morison.DragFactor(water, 1, diameter) * at.Length), 100),
            Math.Min(loads.Inertia[point] / (Morison.InertiaFactor(water, 1, at.Cylinder.Area) * at.Length), 100)
        );
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; }

    /// <summary>The height of that place, m.</summary>
    public double Z { get; }

    /// <summary>The Reynolds number, V D / ν.</summary>
    public double Reynolds { get; }

    /// <summary>
    /// The Keulegan-Carpenter number, V T / D, with T the velocity's zero-crossing period; zero without waves.
    /// </summary>
    public double KeuleganCarpenter { get; }

    /// <summary>The reduced velocity, V T₀ / D, with T₀ the structure's longest natural period.</summary>
    public double ReducedVelocity { get; }

    /// <summary>
    /// The ratio of the diameter to the wavelength at the sea's peak period. Above 0.2, diffraction matters.
    /// </summary>
    public double DiameterOverWavelength { get; }

    /// <summary>The Morison coefficients that were used at this place.</summary>
    public MorisonCoefficients Coefficients { get; }

    /// <summary>The lesser of the reduced velocity and KC, which is infinite in a current alone.</summary>
    internal double Separation { get; }

    internal static ImmutableArray<FlowRegime> OfMembers(LinearLoads loads, double naturalPeriod, SeaState sea)
    {
        double wavelength = sea.IsCalm
            ? double.PositiveInfinity
            : Math.Tau / loads.Points.Model.Water.WaveNumber(Math.Tau / sea.PeakPeriod);
        return
        [
            .. Enumerable
                .Range(0, loads.Points.Count)
                .GroupBy(point => loads.Points.Line(point).Owner.Index)
                .OrderBy(member => member.Key)
                .Select(member => new FlowRegime(
                    loads,
                    member.MaxBy(point => Speed(loads, point)),
                    naturalPeriod,
                    wavelength
                )),
        ];
    }

    private static double Speed(LinearLoads loads, int point) =>
        loads.Moments[point].Amplitude + double.Hypot(loads.Steady[2 * point], loads.Steady[2 * point + 1]);
}
