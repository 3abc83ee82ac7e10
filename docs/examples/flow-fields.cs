#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// Relative velocity against independent flow fields on a pile with a 3 s period, and the periodic iteration's artificial damping.
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

var water = new Water(depth: 30);
Structure pile = ReadyMadeStructures.Monopile(
    water.Depth,
    new()
    {
        Section = new TubeSection(1.2, 0.05),
        TopHeight = 6,
        TopMass = 77e3,
    }
) with
{
    Damping = Damping.Hysteretic(0.01),
};
Modes modes = ModalAnalysis.Solve(WetModel.Create(pile, water, new MorisonCoefficients(drag: 1.2, inertia: 1.8)));
Quantity top = Quantity.Displacement("top", Dof.X);
SeaState Sea(double height, double period) =>
    new(WaveSpectrum.PiersonMoskowitzFromZeroCrossingPeriod(height, period), Heading.FromDegrees(0));

Console.WriteLine($"The first period is {modes[0].Period:F2} s.\n");
Console.WriteLine(
    "| Hs, m | Tz, s | Relative velocity, mm | Independent flow fields, mm | Ratio |\n|--:|--:|--:|--:|--:|"
);
foreach ((double height, double period) in new[] { (1.83, 4.69), (3.66, 6.91), (7.32, 9.5) })
{
    double Deviation(ForceModel model) =>
        1e3
        * SimulationAnalysis
            .Solve(
                modes,
                Sea(height, period),
                [top],
                new()
                {
                    Records = 20,
                    TimeDomain = new() { ForceModel = model },
                }
            )
            .Of(top)
            .StandardDeviation;
    double relative = Deviation(ForceModel.RelativeVelocity);
    double independent = Deviation(ForceModel.IndependentFlowFields);
    Console.WriteLine($"| {height} | {period} | {relative:F1} | {independent:F1} | {independent / relative:F2} |");
}

SeaRealisation record = SeaRealisation.FromSeed(Sea(3.66, 6.91), TimeSpan.FromMinutes(30), seed: 1);
Console.WriteLine("\n| Artificial damping | Rounds | Rounds, accelerated | Deviation, mm |\n|--:|--:|--:|--:|");
foreach (double alpha in new[] { 0.5, 1, 1.6, 3 })
{
    TimeResponse Solve(bool accelerate) =>
        PeriodicAnalysis.Solve(modes, record, [top], new() { ArtificialDamping = alpha, Accelerate = accelerate });
    Console.WriteLine(
        $"| {alpha} | {Solve(false).Iterations} | {Solve(true).Iterations} | {1e3 * Solve(true).Of(top).StandardDeviation:F2} |"
    );
}
