#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// The response of a portal frame against the spacing of its legs. The deck is rigid, so the natural frequency hardly moves.
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

var water = new Water(depth: 75);
var sea = new SeaState(WaveSpectrum.PiersonMoskowitzFromWind(20), Heading.FromDegrees(0));

Console.WriteLine(
    "| Spacing, m | ω₁, rad/s | Spacing over wavelength at ω₁ | Deck deviation, m | Base shear deviation, kN |\n|--:|--:|--:|--:|--:|"
);
for (double spacing = 20; spacing <= 60; spacing += 5)
{
    Structure frame = ReadyMadeStructures.PortalFrame(
        water.Depth,
        new()
        {
            Width = spacing,
            Leg = new TubeSection(3, 0.08),
            TopHeight = 25,
            TopMass = 1200e3,
        }
    );
    frame = frame with
    {
        Members = [.. frame.Members.Where(member => member.Name.StartsWith("leg", StringComparison.Ordinal))],
        RigidLinks = [new("top", "top1"), new("top", "top2")],
        PlaneFrame = true,
    };
    Modes modes = ModalAnalysis.Solve(WetModel.Create(frame, water, new MorisonCoefficients(1, 2)));
    SpectralResponse response = SpectralAnalysis.Solve(modes, sea);
    double natural = modes[0].AngularFrequency;
    Console.WriteLine(
        $"| {spacing} | {natural:F3} | {spacing * water.WaveNumber(natural) / Math.Tau:F2} "
            + $"| {response.Of(Quantity.Displacement("top", Dof.X)).StandardDeviation:F3} "
            + $"| {response.Of(Quantity.BaseLoad(Dof.X)).StandardDeviation / 1e3:F0} |"
    );
}
