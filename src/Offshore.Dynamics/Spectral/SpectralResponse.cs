using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A structure's linear response to one sea state. Each call that reads from it sweeps the waves once more,
/// so ask for many quantities together.
/// </summary>
/// <remarks>
/// Every method throws <see cref="InputException"/> for a quantity that names an unknown joint or member.
/// </remarks>
public sealed class SpectralResponse
{
    private const int QuantitiesAtOnce = 1024;
    private const int ManyDirections = 12;
    private readonly RunOptions defaultRun;
    private readonly Lazy<HighestWave> highestWave;
    private readonly Lazy<ImmutableArray<FlowRegime>> regimes;
    private readonly Lazy<AnalysisWarning[]> soilWarnings;
    private readonly SampledForcing? forced;

    internal SpectralResponse(SeaState sea, LinearSolution solution, int maxThreads)
    {
        Sea = sea;
        Solution = solution;
        defaultRun = new RunOptions { MaxThreads = maxThreads };
        if (System.Equations.Basis.Forcing is { Groups.Count: > 0 } varying)
            forced = new SampledForcing(System, varying, sea, solution.Sea.Grid.Resonances);
        Waves = forced?.Sample(sea) ?? solution.Sea;
        AngularFrequencies = [.. Waves.Grid.Frequencies];
        regimes = new(() => FlowRegime.OfMembers(System.Loads, Modes[0].Period, sea));
        highestWave = new(() => new HighestWave(System.Loads, sea));
        soilWarnings = new(() =>
            SoilAtPeaks.Applies(Model) && !Options.KeepsSprings ? SoilAtPeaks.InSea(Model, solution, defaultRun) : []
        );
        SharedWarnings = [.. Modes.Warnings, .. sea.Warnings(Model.Water), .. SpectralWarnings.Find(System, sea)];
        if (System.Equations.Basis.Forcing is { } forcing)
            SharedWarnings =
            [
                .. SharedWarnings.Union(SampledForcing.Warnings(Modes, forcing)),
                .. Options.IsPreliminary ? [] : forcing.SpectrumWarnings(),
            ];
    }

    /// <summary>The modes that it was solved with.</summary>
    public Modes Modes => System.Equations.Basis.Modes.Natural;

    /// <summary>The structure in its water.</summary>
    public WetModel Model => System.Loads.Points.Model;

    /// <summary>The sea state that was analysed.</summary>
    public SeaState Sea { get; }

    /// <summary>The options that it was solved with.</summary>
    public SpectralOptions Options => System.Options;

    /// <summary>
    /// The angular frequencies at which the spectra are sampled, in rad/s. They lie closer together at the sea's peak
    /// and at resonances.
    /// </summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>The number of iterations that the linearisation of the drag took.</summary>
    public int Iterations => Solution.Iterations;

    /// <summary>The warnings of the model, the modes, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings =>
        [.. SharedWarnings, .. HighestWave.LinearExtremes(), .. Options.IsPreliminary ? [] : SoilWarnings];

    /// <summary>The flow past each member that is in the water.</summary>
    public ImmutableArray<FlowRegime> FlowRegimes => regimes.Value;

    internal LinearSolution Solution { get; }

    /// <summary>The warnings that also hold for an analysis that builds on this one.</summary>
    internal ImmutableArray<AnalysisWarning> SharedWarnings { get; }

    /// <summary>Where the extremes take the piles' soil beyond its springs. They are found on first use.</summary>
    internal AnalysisWarning[] SoilWarnings => soilWarnings.Value;

    internal HighestWave HighestWave => highestWave.Value;

    /// <summary>Whether the sea has so many directions that <see cref="Roughly"/> saves most of a sweep.</summary>
    internal bool HasManyDirections => Waves.Headings.Length >= ManyDirections;

    private UnitWaveSystem System => Solution.System;

    private SampledSea Waves { get; }

    /// <summary>A quantity's spectrum and statistics.</summary>
    public ResponseSpectrum Of(Quantity quantity) => Of([quantity])[0];

    /// <summary>The spectra and statistics of many quantities, in their order.</summary>
    public ImmutableArray<ResponseSpectrum> Of(IEnumerable<Quantity> quantities, RunOptions? run = null) =>
        Of(quantities, Waves, run ?? defaultRun);

    /// <summary>
    /// The cross-spectrum of two quantities: the first's amplitude times the conjugate of the second's.
    /// </summary>
    public CrossSpectrum CrossSpectrum(Quantity first, Quantity second)
    {
        Complex[][] densities = Correlate(
            Rows([first, second], defaultRun),
            [(0, 1), (0, 0), (1, 1)],
            Waves,
            defaultRun
        );
        return new CrossSpectrum(AngularFrequencies, Waves.Grid.Weights, densities[0], densities[1], densities[2]);
    }

    /// <summary>
    /// A quantity's complex amplitude under a regular wave of unit amplitude, with the drag as linearised for this sea.
    /// </summary>
    /// <param name="quantity">The response quantity whose transfer function is wanted.</param>
    /// <param name="heading">The heading of the wave. The default is that of the sea's first wave system.</param>
    /// <param name="angularFrequencies">
    /// The angular frequencies, in rad/s, which must be positive and no higher than the sea's highest. The default is
    /// those of <see cref="AngularFrequencies"/> that lie in this range.
    /// </param>
    /// <exception cref="InputException">A frequency is out of that range.</exception>
    public TransferFunction TransferFunction(
        Quantity quantity,
        Heading? heading = null,
        IEnumerable<double>? angularFrequencies = null
    )
    {
        OutputRows rows = Rows([quantity], defaultRun);
        return Spectral.TransferFunction.Sample(
            quantity.ToString(),
            quantity.Unit,
            Sea,
            System.Loads.Points,
            heading,
            angularFrequencies
                ?? AngularFrequencies.Where(omega => omega >= Sea.Band.Lowest && omega <= Sea.Band.Highest),
            (blocks, headings, receive) => System.Transfer(rows, blocks, headings, defaultRun, receive)
        );
    }

    /// <summary>The spectra from the fewest directions, which give no more than their order of magnitude.</summary>
    internal ImmutableArray<ResponseSpectrum> Roughly(IEnumerable<Quantity> quantities, RunOptions run) =>
        Of(quantities, new SampledSea(Waves.Grid, Waves.Blocks, Sea.Directions(1)), run);

    internal OutputRows Rows(IEnumerable<Quantity> quantities, RunOptions run) =>
        System.Basis.Rows([.. quantities.Select(quantity => LinearForms.InWaves(quantity, Model.Assembly))], run);

    private Complex[][] Correlate(OutputRows rows, (int First, int Second)[] pairs, SampledSea waves, RunOptions run)
    {
        if (Options.CrossTerms != CrossTerms.All && rows.Forms.Any(form => form.SurfaceAt is not null))
            throw new InputException("a surface elevation has no cross terms to drop: keep them all, or leave it out");
        if (Options.CrossTerms != CrossTerms.All)
            return
            [
                .. pairs.Select(pair => new ForceRoute(System, waves, rows, pair.First, pair.Second, run).Density()),
            ];

        Complex[][] densities = waves.Correlate(pairs, receive =>
            System.Transfer(rows, waves.Blocks, waves.Headings, run, receive)
        );
        forced?.AddDensities(rows.Forms, pairs, densities, run);
        return densities;
    }

    private ImmutableArray<ResponseSpectrum> Of(IEnumerable<Quantity> quantities, SampledSea waves, RunOptions run)
    {
        var spectra = ImmutableArray.CreateBuilder<ResponseSpectrum>();
        foreach (Quantity[] batch in Require.Copy(quantities, "the list of quantities").Chunk(QuantitiesAtOnce))
        {
            OutputRows rows = Rows(batch, run);
            Complex[][] densities = Correlate(rows, [.. batch.Select((_, row) => (row, row))], waves, run);
            double[] means = System.Means(rows, run);
            spectra.AddRange(
                batch.Select(
                    (quantity, row) =>
                        new ResponseSpectrum(
                            quantity.ToString(),
                            quantity.Unit,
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
}
