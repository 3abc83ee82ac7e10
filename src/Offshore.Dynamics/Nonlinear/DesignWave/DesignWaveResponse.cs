using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A structure's response over one period of a design wave.</summary>
/// <remarks>
/// Every method throws <see cref="InputException"/> for a quantity that names an unknown joint or member.
/// </remarks>
public sealed class DesignWaveResponse
{
    private const int QuantitiesAtOnce = 96;

    private readonly MorisonField flow;
    private readonly CycleStatics statics;
    private readonly RunOptions run;
    private readonly Equilibrium? weight;
    private readonly SteadyMotion? motion;

    internal DesignWaveResponse(
        MorisonField flow,
        PhaseSteps steps,
        DesignWaveOptions options,
        CycleStatics statics,
        Equilibrium? weight,
        int maxThreads
    )
    {
        this.flow = flow;
        Steps = steps;
        Options = options;
        this.statics = statics;
        run = new RunOptions { MaxThreads = maxThreads };
        this.weight = weight;
        Static = this;
        Warnings = [.. Model.Warnings, .. MorisonWarnings.Find(flow)];
        if (
            Model.Structure.PlaneFrame
            && (MorisonWarnings.LeavesPlane(Wave.Heading) || MorisonWarnings.LeavesPlane(Wave.Options.Current))
        )
            Warnings = Warnings.Add(MorisonWarnings.OutOfPlane);
        if (options.Loads.WettedExtent == WettedExtent.StillWater)
            Warnings = Warnings.Add(
                new("approximate-method", "this analysis makes a chosen approximation: no load above still water")
            );
        Warnings = Warnings.AddRange(options.SteadyLoads.WarningsOfMeans(Model).Except(Warnings));
        Piles = ReadPiles();
        Warnings = [.. Warnings, .. SoilInWave.Warnings(Model, options), .. PileWarnings.OfLoads(Piles, Model.Springs)];
    }

    internal DesignWaveResponse(
        DesignWaveResponse still,
        SteadyMotion motion,
        Equilibrium? weight,
        IEnumerable<AnalysisWarning> warnings
    )
    {
        flow = still.flow;
        Steps = still.Steps;
        Options = still.Options;
        statics = still.statics;
        run = still.run;
        this.weight = weight ?? still.weight;
        this.motion = motion;
        Static = still;
        Piles = ReadPiles();
        IEnumerable<AnalysisWarning> common = still.Warnings.Except(PileWarnings.OfLoads(still.Piles, Model.Springs));
        Warnings = [.. common.Union(warnings), .. PileWarnings.OfLoads(Piles, Model.Springs)];
    }

    /// <summary>The structure in its water; in a dynamic response, on the springs of this wave.</summary>
    public WetModel Model => motion is null ? flow.Model : WetModel.Of(motion.Modes);

    /// <summary>The results for each pile at the phase of its greatest moment, in the structure's order.</summary>
    public ImmutableArray<PileResponse> Piles { get; }

    /// <summary>The wave and its current.</summary>
    public RegularWave Wave => flow.Wave;

    /// <summary>The options that it was solved with.</summary>
    public DesignWaveOptions Options { get; }

    /// <summary>Whether it includes the structure's motion.</summary>
    public bool IsDynamic => motion is not null;

    /// <summary>The response to the same wave without motion; this one, if it is not dynamic.</summary>
    public DesignWaveResponse Static { get; }

    /// <summary>The warnings of the model, the modes, the wave and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>The base load along the wave's heading, N.</summary>
    public WaveCycle BaseShear => Along("base shear", Dof.X, Wave.Heading.Direction);

    /// <summary>The base moment that tips the structure toward the wave's heading, N m.</summary>
    public WaveCycle OverturningMoment =>
        Along("overturning moment", Dof.Rx, Vector3D.UnitZ.Cross(Wave.Heading.Direction));

    internal PhaseSteps Steps { get; }

    /// <summary>The piles on the soil's own curves at each phase, without the structure's motion.</summary>
    internal IEnumerable<SoilState> SoilAtRest => statics.Soil;

    /// <summary>Null if it is not dynamic.</summary>
    internal Modes? Modes => motion?.Modes;

    /// <summary>
    /// A quantity over the period, with its peaks and their phases. A static response has no velocity or acceleration.
    /// </summary>
    public WaveCycle Of(Quantity quantity) => Cycles([quantity])[0];

    /// <summary>
    /// Gives the cycles of several quantities, in the order given. This is far quicker than asking for each alone.
    /// </summary>
    public ImmutableArray<WaveCycle> Of(IEnumerable<Quantity> quantities)
    {
        Quantity[][] batches = [.. Require.Copy(quantities, "the list of quantities").Chunk(QuantitiesAtOnce)];
        var cycles = new WaveCycle[batches.Length][];
        Workers.For(batches.Length, run, batch => cycles[batch] = Cycles(batches[batch]));
        return [.. cycles.SelectMany(batch => batch)];
    }

    /// <summary>
    /// The largest magnitude of a quantity over that in <see cref="Static"/>, both without weight; null if the latter
    /// is zero.
    /// </summary>
    public double? Amplification(Quantity quantity) =>
        Static.Largest(quantity) is > 0 and var still ? Largest(quantity) / still : null;

    private WaveCycle[] Cycles(Quantity[] quantities)
    {
        LinearForm[] forms = Array.ConvertAll(quantities, quantity => LinearForms.InWaves(quantity, Model.Assembly));
        var cycles = new WaveCycle[forms.Length];
        foreach (IGrouping<int, int> alike in Enumerable.Range(0, forms.Length).GroupBy(row => forms[row].Derivative))
        {
            double[][] values = Values([.. alike.Select(row => forms[row])], weight);
            foreach ((int row, double[] own) in alike.Zip(values))
                cycles[row] = Steps.Cycle(quantities[row].ToString(), quantities[row].Unit, own);
        }
        return cycles;
    }

    private double Largest(Quantity quantity)
    {
        double[] values = Values(quantity, null);
        return Math.Abs(Steps.Cycle(quantity.ToString(), quantity.Unit, values).Peak.Value);
    }

    private WaveCycle Along(string name, Dof first, Vector3D axis)
    {
        Quantity x = Quantity.BaseLoad(first);
        Quantity y = Quantity.BaseLoad(first + 1);
        return Steps.Cycle(
            name,
            x.Unit,
            [.. Values(x, weight).Zip(Values(y, weight), (a, b) => axis.X * a + axis.Y * b)]
        );
    }

    private ImmutableArray<PileResponse> ReadPiles() =>
        [
            .. (Model.Springs?.Piles ?? []).Select(
                (pile, index) =>
                    new PileReader(Model.Assembly, pile, forms => Values(forms, weight)).Read(
                        IsDynamic ? Model.Springs!.Secants[index] : null,
                        Steps.Degrees
                    )
            ),
        ];

    private double[] Values(Quantity quantity, Equilibrium? steady) =>
        Values([LinearForms.InWaves(quantity, Model.Assembly)], steady)[0];

    private double[][] Values(LinearForm[] forms, Equilibrium? steady)
    {
        double[][] values = motion?.Values(forms) ?? Array.ConvertAll(forms, AtRest);
        for (int row = 0; row < forms.Length; row++)
        {
            double offset = steady?.Evaluate(forms[row]) ?? 0;
            for (int step = 0; step < values[row].Length; step++)
                values[row][step] += offset;
            if (forms[row].SurfaceAt is { } place)
                values[row] = Array.ConvertAll(Steps.Degrees, phase =>
                    Wave.ElevationAt(place.X, place.Y, Wave.TimeAtPhaseDegrees(phase))
                );
        }
        return values;
    }

    private double[] AtRest(LinearForm form)
    {
        double[] values = new double[Steps.Degrees.Length];
        statics.AddValues(form, values);
        return values;
    }
}
