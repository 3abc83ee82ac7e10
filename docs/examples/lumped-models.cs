#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// Lumped-parameter and condensed models of Hartnett's concrete column against the finite-element one, as freedoms grow.
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

double[] winds = [10, 20, 30, 40, 50];

// The column as a stack of equal members, so that each station is a joint.
Structure Column(int stations, int? divisions) =>
    new()
    {
        Joints =
        [
            .. Enumerable
                .Range(0, stations + 1)
                .Select(i => new Joint($"{stations - i}", 0, 0, -75 + 100.0 * i / stations)),
        ],
        Members =
        [
            .. Enumerable
                .Range(0, stations)
                .Select(i => new Member(
                    $"{i}",
                    $"{i + 1}",
                    $"{i}",
                    new GeneralSection(29, 75, 75, 150, 10),
                    new Material(30e9, 0.2, 2500)
                )
                {
                    Divisions = divisions,
                }),
        ],
        Supports = [Support.Fixed($"{stations}")],
        Masses = [new("0", 2e6)],
        Damping = Damping.Modal(0.05),
        BeamTheory = BeamTheory.EulerBernoulli,
        PlaneFrame = true,
    };
Modes Solve(Structure column, ModalOptions? options = null) =>
    ModalAnalysis.Solve(WetModel.Create(column, new Water(75), new MorisonCoefficients(1, 2)), options);
ResponseSpectrum Top(Modes modes, double wind) =>
    SpectralAnalysis
        .Solve(modes, new SeaState(WaveSpectrum.PiersonMoskowitzFromWind(wind), Heading.FromDegrees(0)))
        .Of(Quantity.Displacement("0", Dof.X));
double[] Figures(Modes modes) =>
    [modes[0].AngularFrequency, .. winds.Select(wind => Top(modes, wind).MostProbableMaximum(TimeSpan.FromHours(3)))];

Modes full = Solve(Column(1, null));
double[] exact = Figures(full);
Console.WriteLine(
    $"| Model | ω₁ | {string.Join(" | ", winds.Select(wind => $"Top at {wind} m/s"))} |\n|---|--:|--:|--:|--:|--:|--:|"
);
Console.WriteLine(
    $"| Finite elements | {exact[0]:F4} rad/s | {string.Join(" | ", exact[1..].Select(top => $"{top:F3} m"))} |"
);
void Compare(string name, Modes modes) =>
    Console.WriteLine(
        $"| {name} | {string.Join(" | ", Figures(modes).Zip(exact, (value, right) => $"{value / right - 1:+0.0 %;-0.0 %;0.0 %}"))} |"
    );

foreach (int n in new[] { 2, 3, 5, 9, 20 })
    Compare(
        $"{n} lumped masses",
        Solve(
            Column(n, 1) with
            {
                MassDistribution = NodalDistribution.Lumped,
                LoadDistribution = NodalDistribution.Lumped,
            }
        )
    );
foreach (int n in new[] { 1, 2, 3 })
{
    Quantity[] kept = [.. Enumerable.Range(0, n).Select(i => Quantity.Displacement($"{i}", Dof.X))];
    Compare($"Condensed to {n}", Solve(Column(n, null), new ModalOptions { CondenseTo = kept }));
}
Console.WriteLine($"\nThe top's deviation at 20 m/s is {Top(full, 20).StandardDeviation:F4} m.");
