using System.Collections;
using System.Reflection;
using Offshore.Dynamics.Cli.Tests.Reports;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Soils;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Cli.Tests.Surface.PublicSurface;

namespace Offshore.Dynamics.Cli.Tests.Surface;

/// <summary>Arguments that every public entry accepts: by the parameter's name where that matters, and otherwise by its type.</summary>
internal static class GoodValues
{
    private static readonly WetModel Model = (WetModel)Samples.Modes.Model;
    private static readonly WaveLoad Load = WaveLoad.Total(Dof.X);
    private static readonly RegularWave Wave = RegularWave.Create(
        Samples.Water,
        1,
        9,
        default,
        new() { Theory = WaveTheory.Airy }
    );
    private static readonly double[] Series = [.. Enumerable.Range(0, 64).Select(i => Math.Sin(i))];

    /// <summary>A name, or a type or a method and a name. A value is taken only where its type fits.</summary>
    private static readonly (string Name, object Value)[] ByName =
    [
        ("member", "upper"),
        ("joint", "middle"),
        ("to", "other"),
        ("Joint.name", "bed"),
        ("WithSection.name", Samples.Odd),
        ("json", CaseFile.ToJson(new AnalysisCase { Structure = Samples.Pile })),
        ("to", new Vector3D(1, 1, 9)),
        ("ToHtml.value", Samples.Pile),
        ("bottom", -1.0),
        ("highest", 2.0),
        ("diameter", 3.0),
        ("poissonRatio", 0.3),
        ("webThickness", 0.1),
        ("flangeThickness", 0.1),
        ("bottomThickness", 0.1),
        ("designation", "W8X24"),
        ("corners", new[] { "a", "b", "c" }),
        ("inner", new TubeSection(0.1, 0.01)),
        ("outer", new TubeSection(1, 0.01)),
        ("ratio", 0.1),
        ("tolerance", 0.01),
        ("peakTolerance", 0.1),
        ("deviationError", 0.1),
        ("kurtosisError", 0.1),
        ("extremeError", 0.1),
        ("waveOrder", 2),
        ("period", 9.0),
        ("peakPeriod", 9.0),
        ("logA", 12.0),
        ("slope", 3.0),
        ("lowerSlope", 5.0),
        ("cycles", 1e7),
        ("stressRange", 1e8),
        ("corrosionAllowance", 0.003),
        ("upCrossings", 100.0),
        ("kurtosis", 5.0),
        ("fetch", 1e5),
        ("windSpeed", 10.0),
        ("steps", 48),
        ("SeaClasses.sectors", 12),
        ("maxRecords", 48),
        ("record", 0),
        ("ResultTable.row", 0),
        ("ResultTable.column", "mode"),
        ("segmentLength", 16),
        ("samples", Series),
        ("elevations", Series),
        ("periods", new[] { 7.0, 9 }),
        ("FromRows.rows", Matrix(6, 1)),
        ("weights", Matrix(2, 1)),
        ("probabilities", Matrix(2, 0.5)),
        ("SpectralDamage.stress", StressSpectrum()),
        ("levels", new SoilLevel[] { new(0, 1), new(1, 1) }),
        ("forceModelByMember", new Dictionary<string, ForceModel>()),
        ("density", (Func<double, double>)(_ => 1)),
        ("intensity", (Func<double, Vector3D>)(_ => default)),
        ("spectrum", new ScatterSeaOptions().Spectrum),
        ("second", new CaseOutput("shear", Samples.Shear)),
        ("stiffness", Identity()),
        ("mass", Identity()),
        ("AiryElement.wave", Wave),
        ("waveNumber", 0.1),
        ("ForceCoherence.second", "other"),
        ("ForceCoherence.coherences", new[] { 0.5, 1 }),
        ("operatingPoints", Samples.Turbine.OperatingPoints),
        ("dampingRatio", 0.05),
        ("effectiveUnitWeight", (LayerValue)9e3),
        ("frictionAngleDegrees", (LayerValue)30),
        ("subgradeModulus", (LayerValue)2e7),
        ("strain50", (LayerValue)0.01),
        ("residualFriction", (LayerValue)0.8),
        ("dampingRatio", 0.05),
        ("FoundationPile.direction", new Vector3D(1, 0, -8)),
        ("set_Layers.layers", new SoilLayer[] { new TabulatedLayer(40) }),
    ];

    /// <summary>What cannot be made from its first constructor or factory, or would be slow; and all that these lead to.</summary>
    private static readonly List<object> Known = WithParts([
        Samples.Sway,
        Load,
        Model,
        Samples.Water,
        Samples.Pile,
        new ApiSandLayer(9, 9e3, 30),
        new ApiClayLayer(9, 7e3, 2e4, 0.01),
        Wave,
        .. Samples.Stormy,
        Samples.Modes,
        Samples.Fatigue,
        FatigueAnalysis.Trace(Samples.Modes, Samples.Fatigue, Samples.Fatigue.Joints[0].Worst),
        new SimulationOptions { Records = 2, RecordDuration = TimeSpan.FromSeconds(200) },
        new PerturbationOptions { Refinement = 0.25 },
        new TransientOptions { Duration = TimeSpan.FromSeconds(10) },
        new NonlinearOptions { MaxRecords = 48 },
        ScatterFile.ParseSource("Hs,Tp\n2,8\n3,9"u8.ToArray(), "series"),
        Samples.Turbine,
        new DesignSpectrum([0, 9], [2, 2]),
        new GroundMotion(Dof.X, 0.1, [0, 1, 0]),
        EquivalentLoad.Solve(Samples.Modes, Samples.Fatigue.Climate, [Samples.Sway]),
        new RainflowCycle(1e8, 1, 1),
        new AnalysisCase
        {
            Structure = Samples.Pile,
            Water = Samples.Water,
            LoadModel = Model.LoadModel,
        },
        StaticAnalysis.Solve(Model, new()),
        StaticAnalysis
            .Solve(
                CaseFile
                    .Read(
                        Testing.Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-monopile.json")
                    )
                    .CreateModel(),
                new()
            )
            .Piles[0],
        Superelement.Reduce(Samples.Modes, "middle"),
        MorisonAnalysis.Solve(Model, Wave),
        LoadSpectrumAnalysis.Solve(Model, Samples.Sea),
        PerturbationAnalysis.SolveLoads(Model, Samples.Sea, [Load], new() { Refinement = 0.25 }),
        LongTermAnalysis.Solve(Samples.Modes, Samples.Fatigue.Climate, [Samples.Sway]),
        .. Samples.All,
    ]);

    public static object[] For(MethodBase entry) => [.. entry.GetParameters().Select(For)];

    /// <summary>One to call methods on.</summary>
    public static object Of(Type type) => Known.FirstOrDefault(type.IsInstanceOfType) ?? Make(type);

    /// <summary>A new one, from its first constructor or factory.</summary>
    public static object Make(Type type)
    {
        MethodBase maker = type.GetConstructors().FirstOrDefault()
            ?? (MethodBase)type.GetMethods(Own).First(method => method.IsStatic && method.ReturnType == type);
        return Call(maker, null, For(maker));
    }

    public static object Given(ParameterInfo parameter)
    {
        string name = NameOf(parameter);
        Type type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        string[] names = [name, $"{parameter.Member.Name}.{name}", $"{parameter.Member.DeclaringType.Name}.{name}"];
        return ByName.FirstOrDefault(one => names.Contains(one.Name) && type.IsInstanceOfType(one.Value)).Value
            ?? Plain(type);
    }

    private static object For(ParameterInfo parameter) =>
        parameter.HasDefaultValue && parameter.Name != "options" ? Type.Missing : Given(parameter);

    private static object Plain(Type type) =>
        type == typeof(double) ? 1.0
        : type == typeof(int) ? 3
        : type == typeof(string) ? "name"
        : type == typeof(TimeSpan) ? TimeSpan.FromSeconds(200)
        : type == typeof(Vector3D) ? new Vector3D(1, 1, 1)
        : type == typeof(IProgress<double>) ? new Progress<double>()
        : ItemOf(type) is { } item
            ? item == typeof(double) ? new[] { 1.0, 2 }
                : ListOf(item, Plain(item))
        : type.Name.StartsWith("ValueTuple", StringComparison.Ordinal)
            ? Activator.CreateInstance(type, [.. type.GenericTypeArguments.Select(Plain)])
        : type.IsValueType && type != typeof(RainflowCycle) ? Activator.CreateInstance(type)
        : Of(type);

    private static List<object> WithParts(List<object> known)
    {
        for (int i = 0; i < known.Count; i++)
        {
            foreach (
                PropertyInfo property in known[i].GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            )
            {
                object value = property.GetIndexParameters().Length == 0 ? property.GetValue(known[i]) : null;
                object part = value is IEnumerable list ? list.Cast<object>().FirstOrDefault() : value;
                if (
                    part is not null
                    && Exported.Contains(part.GetType())
                    && !known.Any(part.GetType().IsInstanceOfType)
                )
                    known.Add(part);
            }
        }
        return known;
    }

    private static double[][] Matrix(int size, double diagonal) =>
        [
            .. Enumerable
                .Range(0, size)
                .Select(row => Enumerable.Range(0, size).Select(column => row == column ? diagonal : 0).ToArray()),
        ];

    private static MathNet.Numerics.LinearAlgebra.Matrix<double> Identity() =>
        MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseIdentity<double>(6);

    private static ResponseSpectrum StressSpectrum() =>
        Samples.Get<SpectralResponse>().Of(Quantity.NormalStress("upper", MemberEnd.From, 90));
}
