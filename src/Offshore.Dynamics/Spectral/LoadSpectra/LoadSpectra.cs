using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The linearised load of one sea state on a structure held still. Each call that reads from it sweeps the waves once
/// more, so ask for many loads together.
/// </summary>
/// <remarks>Every method throws <see cref="InputException"/> for a load that names an unknown member.</remarks>
public sealed class LoadSpectra
{
    private const int LoadsAtOnce = 256;
    private readonly RunOptions defaultRun;

    internal LoadSpectra(SeaState sea, LoadSpectrumOptions options, LinearLoads loads, SampledSea waves, int maxThreads)
    {
        Sea = sea;
        Options = options;
        Loads = loads;
        Waves = waves;
        defaultRun = new RunOptions { MaxThreads = maxThreads };
        AngularFrequencies = [.. waves.Grid.Frequencies];
        Warnings =
        [
            .. Model.Warnings,
            .. sea.Warnings(Model.Water),
            .. Model.LoadModel.RandomSeaWarnings(),
            .. OwnWarnings(),
        ];
    }

    /// <summary>The structure in its water.</summary>
    public WetModel Model => Loads.Points.Model;

    /// <summary>The sea state that was analysed.</summary>
    public SeaState Sea { get; }

    /// <summary>The options that it was solved with.</summary>
    public LoadSpectrumOptions Options { get; }

    /// <summary>
    /// The angular frequencies at which the spectra are sampled, in rad/s. They lie closer together at the sea's peak.
    /// </summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>The warnings of the model, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal LinearLoads Loads { get; }

    internal SampledSea Waves { get; }

    /// <summary>A load's spectrum and statistics.</summary>
    public ResponseSpectrum Of(WaveLoad load) => Of([load])[0];

    /// <summary>The spectra and statistics of many loads, in their order.</summary>
    public ImmutableArray<ResponseSpectrum> Of(IEnumerable<WaveLoad> loads, RunOptions? run = null)
    {
        var spectra = ImmutableArray.CreateBuilder<ResponseSpectrum>();
        foreach (WaveLoad[] batch in Require.Copy(loads, "the list of loads").Chunk(LoadsAtOnce))
        {
            MatrixView rows = Rows(batch);
            double[] means = new double[batch.Length];
            Complex[][] densities = Correlate(rows, [.. batch.Select((_, row) => (row, row))], run ?? defaultRun);
            Gemm.Multiply(rows, MatrixView.Column(Loads.Mean), MatrixView.Column(means));
            spectra.AddRange(
                batch.Select(
                    (load, row) =>
                        new ResponseSpectrum(
                            load.ToString(),
                            load.Unit,
                            AngularFrequencies,
                            Waves.Grid.Weights,
                            Array.ConvertAll(densities[row], s => s.Real),
                            means[row]
                        )
                )
            );
        }
        return spectra.ToImmutable();
    }

    /// <summary>The cross-spectrum of two loads: the first's amplitude times the conjugate of the second's.</summary>
    public CrossSpectrum CrossSpectrum(WaveLoad first, WaveLoad second)
    {
        Complex[][] densities = Correlate(Rows([first, second]), [(0, 1), (0, 0), (1, 1)], defaultRun);
        return new CrossSpectrum(AngularFrequencies, Waves.Grid.Weights, densities[0], densities[1], densities[2]);
    }

    /// <summary>
    /// A load's complex amplitude under a regular wave of unit amplitude, with the drag as linearised for this sea.
    /// </summary>
    /// <param name="load">The wave load whose transfer function is wanted.</param>
    /// <param name="heading">The heading of the wave. The default is that of the sea's first wave system.</param>
    /// <param name="angularFrequencies">
    /// The angular frequencies, in rad/s, which must be positive and no higher than the sea's highest. The default is
    /// <see cref="AngularFrequencies"/>.
    /// </param>
    /// <exception cref="InputException">A frequency is out of that range.</exception>
    public TransferFunction TransferFunction(
        WaveLoad load,
        Heading? heading = null,
        IEnumerable<double>? angularFrequencies = null
    )
    {
        MatrixView rows = Rows([load]);
        return Spectral.TransferFunction.Sample(
            load.ToString(),
            load.Unit,
            Sea,
            Loads.Points,
            heading,
            angularFrequencies ?? AngularFrequencies,
            (blocks, headings, receive) => Transfer(rows, blocks, headings, defaultRun, receive)
        );
    }

    /// <summary>The loads' coefficients on the forces at the load points, a load to a row.</summary>
    internal MatrixView Rows(IReadOnlyList<WaveLoad> loads)
    {
        MatrixView rows = MatrixView.Create(loads.Count, 2 * Loads.Points.Count);
        for (int row = 0; row < loads.Count; row++)
            Require.Given(loads[row], "the load").Row(Loads.Points).CopyTo(rows.Row(row));
        return rows;
    }

    private Complex[][] Correlate(MatrixView rows, (int First, int Second)[] pairs, RunOptions run) =>
        Waves.Correlate(pairs, receive => Transfer(rows, Waves.Blocks, Waves.Headings, run, receive));

    private void Transfer(
        MatrixView rows,
        WaveBlock[] blocks,
        Heading[] headings,
        RunOptions run,
        Action<WaveBlock, int, MatrixView> receive
    ) =>
        Workers.For(
            blocks.Length,
            run,
            () => (Velocity: Table(rows.Columns), Force: Table(rows.Columns), Values: Table(rows.Rows)),
            (block, own) =>
            {
                WaveBlock waves = blocks[block];
                for (int direction = 0; direction < headings.Length; direction++)
                {
                    waves.Velocity(headings[direction], own.Velocity);
                    Loads.WaveForce(waves, headings[direction], own.Velocity, own.Force);
                    Gemm.Multiply(
                        rows.SliceColumns(0, 2 * waves.Reached),
                        own.Force.SliceRows(0, 2 * waves.Reached),
                        own.Values
                    );
                    receive(waves, direction, own.Values);
                }
            }
        );

    private static MatrixView Table(int rows) => MatrixView.Create(rows, ComplexLanes.Columns);

    private IEnumerable<AnalysisWarning> OwnWarnings()
    {
        if (Options.Linearisation == DragLinearisation.Scalar)
            yield return new(
                "approximate-method",
                "this analysis makes a chosen approximation: scalar drag linearisation"
            );
        if (SpectralWarnings.OutsideTable(Loads) is { } table)
            yield return table;
        if (Sea.IsCalm)
            yield break;
        if (SpectralWarnings.Diffracting(Loads.Points, Math.Tau / Sea.PeakPeriod) is { } diffraction)
            yield return diffraction;
        foreach (AnalysisWarning sheltering in ShelteringWarnings.Find(Model, Sea, Sea.FrequencyBelow(0.99)))
            yield return sheltering;
    }
}
