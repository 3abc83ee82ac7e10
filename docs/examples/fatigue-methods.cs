#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// The fatigue life of a slender portal frame by each method: what the spectral formulas miss, and what linear drag misses.
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

var water = new Water(depth: 25);
(double Height, double Period, double Probability)[] cells =
[
    (1, 6, 0.7),
    (2, 7, 0.24),
    (3, 8, 0.05),
    (4.5, 9.5, 0.009),
    (6, 11, 0.001),
];
var climate = new WaveClimate(
    from cell in cells
    select new ClimateState(
        new SeaState(WaveSpectrum.Jonswap(cell.Height, cell.Period), Heading.FromDegrees(0)),
        cell.Probability
    )
);

Console.WriteLine("| Legs, m | ω₁, rad/s | Blend | Dirlik | Tovo-Benasciutti | Narrow band | Rainflow | Nonlinear |");
Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|--:|");
foreach ((double diameter, double topMass) in new[] { (0.8, 10e3), (0.8, 100e3), (2.5, 1000e3) })
{
    Structure frame = ReadyMadeStructures.PortalFrame(
        water.Depth,
        new()
        {
            Width = 10,
            Leg = new TubeSection(diameter, 0.04),
            TopHeight = 8,
            TopMass = topMass,
        }
    );
    Modes modes = ModalAnalysis.Solve(
        WetModel.Create(frame with { PlaneFrame = true }, water, new MorisonCoefficients(1.05, 1.6))
    );
    FatigueOptions[] methods =
    [
        new(),
        new() { Formula = DamageFormula.Dirlik },
        new() { Formula = DamageFormula.TovoBenasciutti },
        new() { Formula = DamageFormula.NarrowBand },
        new() { Method = FatigueMethod.Rainflow, Records = 200 },
        new() { Method = FatigueMethod.Nonlinear, Records = 200 },
    ];
    IEnumerable<string> lives =
        from options in methods
        let weld = FatigueAnalysis.Solve(modes, climate, options with { Joints = ["base1"] }).Joint("base1").Worst
        let error = weld.WorstHotSpot.StandardError / weld.WorstHotSpot.DamagePerYear
        select error > 0 ? $"{weld.LifeYears:F0} ± {100 * error:F1} %" : $"{weld.LifeYears:F0}";
    Console.WriteLine($"| {diameter} | {modes[0].AngularFrequency:F2} | {string.Join(" | ", lives)} |");
}
