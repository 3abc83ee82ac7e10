#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// Where the drag's harmonics put energy: near three times the wave peak, near twice with current, and in a portal frame's troughs.
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

var water = new Water(depth: 30);
var tube = new TubeSection(diameter: 1.2, thickness: 0.05);
var coefficients = new MorisonCoefficients(drag: 1.2, inertia: 1.8);
WaveLoad shear = WaveLoad.Total(Dof.X);

// The swell is cut off below twice its peak, so that all energy above that is the drag's doing.
var swell = new SeaState(WaveSpectrum.Jonswap(8, 12), Heading.FromDegrees(0))
{
    FrequencyRange = FrequencyRange.FromRadiansPerSecond(0.3, 0.9),
};
WetModel pile = WetModel.Create(
    ReadyMadeStructures.Monopile(water.Depth, new() { Section = tube }),
    water,
    coefficients
);
Console.WriteLine(
    "| Current, m/s | Highest peak above the waves, over the wave peak | Variance that linear theory misses |\n|--:|--:|--:|"
);
foreach (double speed in new[] { 0, 0.8, 1.5 })
{
    PerturbationSpectra force = PerturbationAnalysis
        .SolveLoads(pile, swell with { Current = Current.Uniform(default, speed) }, [shear])
        .Of(shear);
    double peak = force
        .Total.AngularFrequencies.Zip(force.Total.Density)
        .Where(point => point.First > 0.92)
        .MaxBy(point => point.Second)
        .First;
    Console.WriteLine(
        $"| {speed} | {peak * swell.PeakPeriod / Math.Tau:F2} | {1 - force.Linear.Moment(0) / force.Total.Moment(0):P1} |"
    );
}

// Legs 40 m apart cancel each other's linear load wherever they are an odd number of half waves apart.
Modes portal = ModalAnalysis.Solve(
    WetModel.Create(
        ReadyMadeStructures.PortalFrame(
            water.Depth,
            new()
            {
                Width = 40,
                Leg = tube,
                TopMass = 50e3,
            }
        ),
        water,
        coefficients
    )
);
Quantity sway = Quantity.Displacement("top", Dof.X);
PerturbationSpectra deck = PerturbationAnalysis
    .Solve(portal, swell with { FrequencyRange = FrequencyRange.FromRadiansPerSecond(0.3, 2.5) }, [sway])
    .Of(sway);
Console.WriteLine("\n| Trough, rad/s | Linear, m² s | Zero order, m² s | Second order, m² s |\n|--:|--:|--:|--:|");
ResponseSpectrum linear = deck.Linear;
foreach (
    int i in Enumerable.Range(1, linear.Density.Length - 2).Where(i => linear.AngularFrequencies[i] is > 0.6 and < 2.1)
)
{
    if (linear.Density[i] < linear.Density[i - 1] && linear.Density[i] < linear.Density[i + 1])
        Console.WriteLine(
            $"| {linear.AngularFrequencies[i]:F2} | {linear.Density[i]:0.0e0} | {deck.ZeroOrder.Density[i]:0.0e0} | {deck.SecondOrder.Density[i]:0.0e0} |"
        );
}
