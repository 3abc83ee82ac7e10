#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// What each classical approximation costs, on one leg and on four: the change in a standard deviation.
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

Modes Platform(params (double X, double Y)[] legs)
{
    var structure = new Structure
    {
        Joints =
        [
            .. legs.SelectMany(
                (leg, i) => new Joint[] { new($"foot{i}", leg.X, leg.Y, -50), new($"top{i}", leg.X, leg.Y, 12) }
            ),
        ],
        Members =
        [
            .. legs.Select(
                (_, i) =>
                    new Member($"leg{i}", $"foot{i}", $"top{i}", new TubeSection(2, 0.06), Material.Steel)
                    {
                        Divisions = 10,
                    }
            ),
            .. legs.Skip(1)
                .Select(
                    (_, i) => new Member($"deck{i}", $"top{i}", $"top{i + 1}", new TubeSection(2, 0.03), Material.Steel)
                ),
        ],
        Supports = [.. legs.Select((_, i) => Support.Fixed($"foot{i}"))],
        Masses = [.. legs.Select((_, i) => new PointMass($"top{i}", 2e5))],
        Damping = Damping.Modal(0.01),
    };
    return ModalAnalysis.Solve(WetModel.Create(structure, new Water(50), new MorisonCoefficients(1, 2)));
}

Modes[] platforms = [Platform((0, 0)), Platform((-15, -15), (15, -15), (15, 15), (-15, 15))];
var sea = new SeaState(WaveSpectrum.Jonswap(8, 11), Heading.FromDegrees(30)) { Spreading = Spreading.CosPower(4) };
Quantity[] outputs = [Quantity.Displacement("top0", Dof.X), Quantity.BaseLoad(Dof.X)];
double[] Deviations(SpectralOptions options) =>
    [
        .. platforms
            .SelectMany(modes => SpectralAnalysis.Solve(modes, sea, options).Of(outputs))
            .Select(response => response.StandardDeviation),
    ];

(string Name, SpectralOptions Options)[] variants =
[
    ("Direct solve", new() { Method = SolutionMethod.Direct }),
    ("No static correction", new() { StaticCorrection = false }),
    ("Diagonal damping", new() { DampingCoupling = DampingCoupling.Diagonal }),
    ("Least-squares diagonal damping", new() { DampingCoupling = DampingCoupling.LeastSquares }),
    ("No modal cross-spectra", new() { CrossTerms = CrossTerms.DropModal }),
    ("No force cross-spectra", new() { CrossTerms = CrossTerms.DropForce }),
    ("Neither", new() { CrossTerms = CrossTerms.DropModalAndForce }),
    ("Scalar linearisation", new() { Linearisation = DragLinearisation.Scalar }),
    ("No iteration", new() { IterateDrag = false }),
    ("No phase between legs", new() { SpatialPhase = false }),
];
double[] exact = Deviations(new SpectralOptions());
Console.WriteLine("| Variant | One leg: top | base shear | Four legs: top | base shear |\n|---|--:|--:|--:|--:|");
foreach ((string name, SpectralOptions options) in variants)
    Console.WriteLine(
        $"| {name} | {string.Join(" | ", Deviations(options).Zip(exact, (value, right) => $"{value / right - 1:+0.0 %;-0.0 %;0.0 %}"))} |"
    );
