#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// Each method's error and cost against a long simulation, for the top's sway.
using System.Diagnostics;
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

// The number of half-hour records in the reference; a smaller one makes a quick trial.
int records = args.Length > 0 ? int.Parse(args[0], provider: null) : 400;
var water = new Water(depth: 30);
Modes InWater(Structure structure) =>
    ModalAnalysis.Solve(WetModel.Create(structure, water, new MorisonCoefficients(1.2, 1.8)));
Modes pile = InWater(
    ReadyMadeStructures.Monopile(
        30,
        new()
        {
            Section = new TubeSection(1.2, 0.05),
            TopHeight = 6,
            TopMass = 140e3,
        }
    ) with
    {
        Damping = Damping.Modal(0.01),
    }
);
Modes jacket = InWater(
    ReadyMadeStructures.Jacket(
        30,
        new()
        {
            Legs = 3,
            Bays = 3,
            Batter = 0,
            TopWidth = 4,
            Leg = new(0.8, 0.02),
            Brace = new(0.45, 0.012),
            TopMass = 800e3,
        }
    )
);
var storm = new SeaState(WaveSpectrum.Jonswap(8, 12), Heading.FromDegrees(0))
{
    FrequencyRange = FrequencyRange.FromRadiansPerSecond(0.1, 1.15),
};
(string Name, Modes Modes, SeaState Sea)[] cases =
[
    ("Pile", pile, storm),
    ("Pile in current", pile, storm with { Current = Current.Uniform(Heading.FromDegrees(0), 0.8) }),
    (
        "Jacket, short-crested, cross current",
        jacket,
        storm with
        {
            Spreading = Spreading.CosPower(2),
            Current = Current.Uniform(Heading.FromDegrees(60), 0.8),
        }
    ),
];

Quantity top = Quantity.Displacement("top", Dof.X);
Console.WriteLine(
    "| Case | Method | Deviation | Kurtosis | Expected maximum of a record | Time, s |\n|---|---|--:|--:|--:|--:|"
);
foreach ((string name, Modes modes, SeaState sea) in cases)
{
    var clock = Stopwatch.StartNew();
    NonlinearResponse simulated = SimulationAnalysis.Solve(modes, sea, [top], new() { Records = records, Seed = 7 });
    ResponseStatistics truth = simulated.Of(top);
    TimeSpan duration = simulated.RecordDuration;
    Console.WriteLine(
        $"| {name} | Simulation | {1e3 * truth.StandardDeviation:F1} ± {1e3 * truth.StandardErrors.StandardDeviation:F1} mm "
            + $"| {truth.Kurtosis:F2} | {1e3 * truth.RecordMaxima.Mean:F0} mm | {clock.Elapsed.TotalSeconds:G2} |"
    );

    void Compare(string method, Func<(double Deviation, double Kurtosis, double Maximum)> solve)
    {
        solve();
        clock.Restart();
        (double deviation, double kurtosis, double maximum) = solve();
        Console.WriteLine(
            $"| | {method} | {deviation / truth.StandardDeviation - 1:+0.0 %;-0.0 %;0.0 %} | {kurtosis:F2} "
                + $"| {maximum / truth.RecordMaxima.Mean - 1:+0 %;-0 %;0 %} | {clock.Elapsed.TotalSeconds:G2} |"
        );
    }
    (double, double, double) Gaussian(ResponseSpectrum spectrum) =>
        (spectrum.StandardDeviation, 3, spectrum.ExpectedMaximum(duration));

    Compare("Linear", () => Gaussian(SpectralAnalysis.Solve(modes, sea).Of(top)));
    Compare("Perturbation, zero order", () =>
        Gaussian(PerturbationAnalysis.Solve(modes, sea, [top], new() { SecondOrder = false }).Of(top).Total)
    );
    Compare("Perturbation, second order", () => Gaussian(PerturbationAnalysis.Solve(modes, sea, [top]).Of(top).Total));
    Compare("Sampling, Hermite model", () =>
    {
        ResponseStatistics statistics = NonlinearAnalysis
            .Solve(modes, sea, [top], new() { Extremes = ExtremeMethod.Hermite })
            .Of(top);
        return (statistics.StandardDeviation, statistics.Kurtosis, statistics.ExpectedMaximum(duration));
    });
}
