#:project ../../src/Offshore.Dynamics.Files
#:property PublishAot=false

// What the loads cost on one thread.
using System.Diagnostics;
using Offshore.Dynamics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

var oneThread = new RunOptions { MaxThreads = 1 };
string folder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
WetModel jacket = CaseFile.Read(Path.Combine(folder, "oc4-jacket.json")).CreateWetModel();
LoadSpectra spectra = LoadSpectrumAnalysis.Solve(
    jacket,
    new SeaState(WaveSpectrum.Jonswap(8, 10), default),
    run: oneThread
);
Dictionary<string, Vector3D> joints = jacket.Structure.Joints.ToDictionary(
    joint => joint.Name,
    joint => joint.Position
);
RegularWave[] waves =
[
    .. spectra.AngularFrequencies.Select(omega =>
        RegularWave.Create(jacket.Water, 1e-3, Math.Tau / omega, default, new() { Theory = WaveTheory.Airy })
    ),
];

Time($"Load points, {waves.Length} frequencies", () => spectra.TransferFunction(WaveLoad.Total(Dof.X)));
Time("Closed forms, inertia alone, one element a member", () =>
{
    foreach (RegularWave wave in waves)
    {
        foreach (Member member in jacket.Structure.Members)
            new AiryElement(wave, joints[member.From], joints[member.To], 1).Inertia(2, 0);
    }
});

VerticalCylinder[] legs = [new(-20, -20, 8), new(20, -20, 8), new(-20, 20, 8), new(20, 20, 8)];
foreach (double ka in new[] { 1.0, 10, 35 })
    Time($"Multiple scattering, four legs, ka = {ka}", () => Sheltering.ForceRatios(legs, ka / 8, default));

Modes modes = ModalAnalysis.Solve(jacket, 20);
RegularWave design = RegularWave.Create(jacket.Water, 16, 12, default);
Time("Design wave, static", () => DesignWaveAnalysis.SolveStatic(jacket, design, run: oneThread));
Time("Design wave, dynamic", () => DesignWaveAnalysis.SolveDynamic(modes, design, run: oneThread));

static void Time(string name, Action work)
{
    double best = double.PositiveInfinity;
    for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 1.5; )
    {
        long start = Stopwatch.GetTimestamp();
        work();
        best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
    Console.WriteLine($"| {name} | {best:G3} ms |");
}
