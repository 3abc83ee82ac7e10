using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Cli.Tests.Reports;

/// <summary>Small results of every kind, on a pile whose names are markup of every kind.</summary>
internal static class Samples
{
    public const string Odd = "<b>a_{1}^{2}&\"";

    public static readonly Water Water = new(20);
    public static readonly Quantity Sway = Quantity.Displacement(Odd, Dof.X);
    public static readonly Quantity Shear = Quantity.BaseLoad(Dof.X);
    public static readonly SeaState Sea = new(WaveSpectrum.Jonswap(4, 9), default)
    {
        Current = Current.Uniform(default, 0.5),
    };

    public static readonly Structure Pile = new()
    {
        Joints = [new("bed", 0, 0, -20), new("middle", 0, 0, -5), new(Odd, 0, 0, 10)],
        Members =
        [
            new(Odd, "bed", "middle", new TubeSection(2, 0.05) { Name = Odd }, Material.Steel),
            new("upper", "middle", Odd, new TubeSection(2, 0.05), Material.Steel),
        ],
        Supports = [Support.Fixed("bed")],
        Masses = [new(Odd, 50e3)],
        Damping = Damping.Modal(0.03),
    };

    public static readonly ScatterDiagram Diagram = ScatterDiagram.FromMatrix(
        PeriodKind.Peak,
        [1, 5],
        [7, 9],
        [
            [0.7, 0.25],
            [0, 0.05],
        ]
    );
    public static readonly Modes Modes = ModalAnalysis.Solve(
        WetModel.Create(Pile, Water, new MorisonCoefficients(1, 2)),
        4
    );
    public static readonly FatigueResult Fatigue = FatigueAnalysis.Solve(
        Modes,
        WaveClimate.FromScatterDiagram(Diagram)
    );
    public static readonly Turbine Turbine = new(Odd, 12) { OperatingPoints = [new(3, 500, 40), new(12, 7000, 80)] };
    public static readonly ReceptanceResponse Receptances = ReceptanceAnalysis.Solve(Modes, Odd, Dof.X, [0, 1, 2]);
    public static readonly object[] Stormy = Results(Sea);
    public static readonly object[] Calm = Results(SeaState.Calm);

    public static IEnumerable<object> All =>
        [
            Pile,
            Modes.Model,
            DryModel.Create(Pile),
            new AnalysisCase { Structure = Pile },
            Modes,
            Modes[1],
            Sea.Systems[0].Spectrum,
            Diagram,
            SpectrumFile.Parse("Frequency (Hz),Density\n0.05,0\n0.1,10\n0.25,0\n"u8.ToArray(), "two.csv"),
            Fatigue,
            Fatigue.Climate,
            WaveClimate.FromSeaStates([SeaState.Calm]),
            FatigueAnalysis.Solve(Modes, WaveClimate.FromSeaStates([SeaState.Calm])),
            ResultTables.Modes(Modes),
            Plots.Structure(Pile),
            Report.Of(Modes),
            Receptances,
            Receptances.Of(Sway),
            EarthquakeAnalysis.Solve(Modes, new([0, 9], [2, 2])),
            FrequencyMargins.Of(Modes, Turbine),
            .. Stormy,
            .. Calm,
        ];

    public static T Get<T>() => Stormy.OfType<T>().First();

    private static object[] Results(SeaState sea)
    {
        Quantity[] wanted = [Sway, Shear, Quantity.BaseLoad(Dof.Y)];
        NonlinearResponse nonlinear = SimulationAnalysis.Solve(
            Modes,
            sea,
            wanted,
            new() { Records = 2, RecordDuration = TimeSpan.FromSeconds(200) }
        );
        PerturbationResponse orders = PerturbationAnalysis.Solve(Modes, sea, [Sway], new() { Refinement = 0.25 });
        TimeResponse record = PeriodicAnalysis.Solve(Modes, nonlinear.Realisation(0), wanted);
        DesignWaveResponse wave = DesignWaveAnalysis.SolveDynamic(
            Modes,
            RegularWave.Create(Water, Math.Max(sea.SignificantHeight, 0.01), 9, default)
        );
        return
        [
            sea,
            nonlinear.Linear,
            nonlinear.Linear.Of(Sway),
            nonlinear.Linear.TransferFunction(Sway),
            nonlinear,
            nonlinear.Of(Sway),
            orders,
            orders.Of(Sway),
            record,
            record.Of(Sway),
            wave,
            wave.Static,
            wave.Of(Sway),
        ];
    }
}
