#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// Morison's equation against diffraction as a concrete leg grows wider. At a radius of 6 m it is Ebert's single leg.
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

var storm = new SeaState(WaveSpectrum.PiersonMoskowitz(18.506, 15.977), Heading.FromDegrees(0))
{
    FrequencyRange = FrequencyRange.FromRadiansPerSecond(0.1, 4),
};
var moderate = new SeaState(WaveSpectrum.PiersonMoskowitz(3, 7), Heading.FromDegrees(0));

Console.WriteLine(
    "| Radius, m | ω₁, rad/s | Storm: top, Morison, m | diffraction, m | base shear, ratio | Moderate sea: top, ratio | base shear, ratio |"
);
Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
foreach (double radius in new[] { 3.0, 6, 9, 12, 18 })
{
    double scale = radius / 6;
    double moment = 380 * Math.Pow(scale, 4);
    var section = new GeneralSection(18.1 * scale * scale, moment, moment, 2 * moment, 2 * radius);
    var leg = new Structure
    {
        Joints = [new("foot", 0, 0, -100), new("top", 0, 0, 30)],
        Members = [new("leg", "foot", "top", section, new Material(16e9, 0.2, 2503))],
        Supports = [Support.Fixed("foot")],
        Masses = [new("top", 5e6)],
        Damping = Damping.Modal(0.05),
        BeamTheory = BeamTheory.EulerBernoulli,
    };
    Modes ModesWith(Diffraction diffraction) =>
        ModalAnalysis.Solve(
            WetModel.Create(
                leg,
                new Water(100),
                new LoadModel(new MorisonCoefficients(1, 2)) { Diffraction = diffraction }
            )
        );
    Modes morison = ModesWith(Diffraction.None);
    Modes diffracting = ModesWith(Diffraction.MacCamyFuchs);

    Quantity top = Quantity.Displacement("top", Dof.X);
    Quantity shear = Quantity.BaseLoad(Dof.X);
    double Deviation(Modes modes, SeaState sea, Quantity quantity) =>
        SpectralAnalysis.Solve(modes, sea).Of(quantity).StandardDeviation;
    double Ratio(SeaState sea, Quantity quantity) =>
        Deviation(diffracting, sea, quantity) / Deviation(morison, sea, quantity);
    Console.WriteLine(
        $"| {radius} | {morison[0].AngularFrequency:F3} | {Deviation(morison, storm, top):F3} | {Deviation(diffracting, storm, top):F3} "
            + $"| {Ratio(storm, shear):F3} | {Ratio(moderate, top):F3} | {Ratio(moderate, shear):F3} |"
    );
}
