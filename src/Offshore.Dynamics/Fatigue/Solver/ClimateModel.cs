using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// All that the sea states of a climate share: the load points, the modes there, and the rows to be read.
/// </summary>
internal sealed class ClimateModel
{
    // Modes above this multiple of the seas' energy move too little to change the drag, or to feel its damping.
    private const double LowModeMargin = 2;
    private const int FewestLowModes = 12;

    private readonly SeaState[] seas;
    private readonly Lazy<ModalBasis> lowModes;
    private readonly Lazy<ForceTiles> tiles;
    private readonly Lazy<LinearForm[]> sectionForms;

    public ClimateModel(Modes modes, WaveClimate climate, HotSpotTable spots, FatigueOptions options, RunOptions run)
    {
        Options = options.Spectral;
        if (Options is not { Method: SolutionMethod.Modal, CrossTerms: CrossTerms.All, StaticCorrection: true })
        {
            throw new InputException(
                "a climate is solved by modes, with the static correction and all cross terms: leave those options out"
            );
        }
        if (Options.Loads.GroundMotions.Count > 0)
            throw Forcing.NotStationary();
        seas = [.. climate.States.Where(state => state.Probability > 0).Select(state => state.Sea)];
        Basis = SpectralAnalysis.CreateBasis(modes, seas, Options, run.Quiet);
        if (options.WettedExtent == WettedExtent.MovingSurface && spots.ForceCount > 0)
            Splash = SplashPoints.Create(Basis, seas, Options.Refinement);

        Assembly assembly = modes.Model.Assembly;
        Forces = new SectionForces(Basis, Splash, spots, run.Quiet);
        LongTerm = Basis.Rows([.. options.LongTermQuantities.Select(one => LinearForms.Of(one, assembly))], run);
        lowModes = new(FindLowModes);
        tiles = new(() => new ForceTiles(spots));
        sectionForms = new(() => spots.Forms(assembly));
    }

    public SpectralOptions Options { get; }

    /// <summary>The modes at the load points below still water.</summary>
    public ModalBasis Basis { get; }

    /// <summary>The lowest of those modes, which are enough for the structure's velocity.</summary>
    public ModalBasis LowModes => lowModes.Value;

    /// <summary>
    /// The modes at the points that are wet for part of the time; null if the loads end at still water.
    /// </summary>
    public ModalBasis? Splash { get; }

    public SectionForces Forces { get; }

    public ForceTiles Tiles => tiles.Value;

    public OutputRows LongTerm { get; }

    /// <summary>The section forces as linear forms, which only loads that are not waves need.</summary>
    public LinearForm[] SectionForms => sectionForms.Value;

    /// <summary>Gives the wind, the turbine and the other forces in one state; null if there are none.</summary>
    public Forcing? ForcingIn(ClimateState state) => Options.Loads.In(state).On(Basis.Modes.Model);

    /// <summary>Gives the linear load of the moving surface in one sea; null if there is none.</summary>
    public SplashLoads? SplashIn(SeaState sea, RunOptions run) =>
        Splash is null || sea.IsCalm ? null : new SplashLoads(Splash, sea, Options, run);

    private ModalBasis FindLowModes()
    {
        Modes all = Basis.Modes.Natural;
        SeaState shortest = seas.Where(sea => !sea.IsCalm).MinBy(sea => sea.ZeroCrossingPeriod)!;
        double highest = LowModeMargin * shortest.FrequencyBelow(0.99);
        int count = Math.Max(FewestLowModes, all.AngularFrequencies.Count(natural => natural < highest));
        if (2 * count > all.Count)
            return Basis;
        double[] eigenvalues = [.. all.AngularFrequencies.Take(count).Select(natural => natural * natural)];
        var low = new Modes(all.Model, all.Options, eigenvalues, all.Shapes.SliceColumns(0, count).Clone(), false, 0);
        return new ModalBasis(low, Basis.Shapes.Points);
    }
}
