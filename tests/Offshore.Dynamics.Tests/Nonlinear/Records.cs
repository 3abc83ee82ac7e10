using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Nonlinear;

/// <summary>What the time-domain tests share.</summary>
internal static class Records
{
    public static readonly Quantity Top = Quantity.Displacement("top", Dof.X);
    public static readonly Quantity Shear = Quantity.BaseLoad(Dof.X);
    public static readonly Quantity Overturning = Quantity.BaseLoad(Dof.Ry);

    /// <summary>One of each kind, for <see cref="Samples.Tripod"/>.</summary>
    public static readonly Quantity[] OfTripod =
    [
        Top,
        Quantity.Velocity("top", Dof.Y),
        Quantity.Acceleration("top", Dof.X),
        Shear,
        Quantity.NormalStress("c-knee", MemberEnd.To, 30),
    ];

    public static readonly Modes Pile = ModesOf(Samples.Pile());

    /// <summary>The sea of the slender-pile case.</summary>
    public static SeaState PileSea(double current = 0, double height = 8) =>
        Samples.Storm(height) with
        {
            FrequencyRange = new FrequencyRange(0.1, 1.15),
            Current = current == 0 ? null : Current.Uniform(default, current),
        };

    public static SeaState CrossSea() =>
        Samples.Storm(8, 25) with
        {
            Spreading = Spreading.CosPower(4),
            Current = new Current(Heading.FromDegrees(110), [(-30, 0.2), (0, 0.9)]),
        };

    public static Modes ModesOf(Structure structure, LoadModel loads = null, int count = 10) =>
        ModalAnalysis.Solve(structure.InWater(loads), count);

    public static SeaRealisation Draw(SeaState sea, double seconds = 400, int seed = 1) =>
        SeaRealisation.FromSeed(sea, TimeSpan.FromSeconds(seconds), seed);

    /// <summary>Ten waves of 10 s.</summary>
    public static SeaRealisation Regular(double amplitude, Current current = null) =>
        SeaRealisation.FromElevation(
            Enumerable.Range(0, 200).Select(i => amplitude * double.CosPi(i / 10.0)),
            0.5,
            default,
            current,
            new(0.1, 1)
        );

    /// <summary>A thick column that hardly moves, from the sea bed to above any crest.</summary>
    public static Structure Rigid() =>
        Samples
            .Cantilever(new Vector3D(0, 0, -30), new Vector3D(0, 0, 15), 6)
            .WithMembers(member => member with { Material = new Material(2e17, 0.3, 7850) }) with
        {
            Damping = Damping.Modal(0.02),
        };

    /// <summary>
    /// The root mean square of the difference over the deviation, the last of the actual samples against all the expected.
    /// </summary>
    public static double Mismatch(TimeHistory actual, TimeHistory expected) =>
        Math.Sqrt(
            actual.Values.TakeLast(expected.Values.Length).Zip(expected.Values, (a, b) => (a - b) * (a - b)).Average()
        ) / expected.StandardDeviation;
}
