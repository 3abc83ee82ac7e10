using System.Numerics;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>How fine and how long a record must be for a structure in a sea.</summary>
internal sealed class RecordResolution
{
    // A sum over harmonics misses a resonance's variance by up to 2 exp(-h T), with h its half-width and T the
    // duration.
    private const double Decays = 8;
    private const double FewestDecays = 4.5;
    private const double PeakPeriods = 40;
    private const double SamplesInEmbeddedWave = 72;
    private const int MostSamples = 1 << 17;

    // The least durations in seconds. Gusts hold much of their variance in cycles of ten minutes and more.
    private const double WithGusts = 3600;
    private const double WithForces = 600;

    private readonly RecordLinearisation model;
    private readonly double converged;
    private readonly Resonance? sharpest;

    public RecordResolution(RecordLinearisation model, EmbeddedWave? embedded = null)
    {
        this.model = model;
        SeaState sea = model.Sea;
        double first = model.Basis.Modes.AngularFrequencies[0];
        double waves = sea.IsCalm ? Math.Tau / embedded?.Wave?.Period ?? first : Math.Tau / sea.ZeroCrossingPeriod;

        // The drag's spectrum falls as the sixth power of frequency, so little folds back from past ten times the
        // waves'. The first mode gets eight samples a cycle where the harmonics drive it hard, and three where they
        // barely reach it.
        double nyquist = Math.Max(
            10 * waves,
            first < 20 * waves ? Math.Max(Math.Min(4 * first, 20 * waves), 1.5 * first) : 0
        );
        nyquist = Math.Max(nyquist, sea.IsCalm ? 0 : 1.25 * sea.Band.Highest);
        Forcing? loads = model.Basis.Forcing;
        if (loads is not null)
            nyquist = Math.Max(nyquist, NyquistFor(loads));
        bool quiet = sea.IsCalm && loads is not { Groups.Count: > 0 };
        converged = Math.Min(Math.PI / nyquist, embedded?.Wave?.Period / SamplesInEmbeddedWave ?? double.MaxValue);
        TimeStep = model.Options.TimeStep ?? converged / model.Options.Refinement;
        sharpest = Enumerable
            .Range(0, quiet ? 0 : model.Basis.Count)
            .Select(mode => model.Equations.ResonanceOf(mode, 1))
            .Concat(model.Equations.DampedResonances(1, quiet ? 0 : double.PositiveInfinity))
            .Where(peak => peak.Frequency < 0.8 * nyquist && peak.HalfWidth > 1e-7 * peak.Frequency)
            .OrderBy(peak => peak.HalfWidth)
            .Cast<Resonance?>()
            .FirstOrDefault();
    }

    /// <summary>The longest to allow, s.</summary>
    public double TimeStep { get; }

    /// <summary>
    /// The waves of the shortest record, of at least <paramref name="least"/> s, that resolves the spectrum and the
    /// resonances.
    /// </summary>
    public WaveLattice ShortestLattice(double least)
    {
        double needed =
            model.Options.Refinement * Math.Max(PeakPeriods * model.Sea.PeakPeriod, Decays / sharpest?.HalfWidth ?? 0);
        if (model.Basis.Forcing is { Groups.Count: > 0 } loads)
            needed = Math.Max(needed, loads.Groups.Any(group => group.Signals is GustSignals) ? WithGusts : WithForces);
        double longest = Math.Max(MostSamples * Math.Min(TimeStep, converged), least);
        double duration =
            least > 0 && needed <= least
                ? least
                : Math.Min(
                    TimeStep * BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(needed / TimeStep, 64, MostSamples)),
                    longest
                );
        WaveLattice lattice = Lattice(Math.Max(duration, least));
        while (lattice.VarianceError > 0.003 && 2 * lattice.Duration <= longest)
            lattice = Lattice(2 * lattice.Duration);
        return lattice;
    }

    // An accelerogram keeps its own step, since its peaks are short.
    private static double NyquistFor(Forcing loads) =>
        loads
            .Histories.Where(history => history.Ground is not null)
            .Select(ground => Math.PI / ground.Signal.TimeStep)
            .Append(1.25 * loads.FrequencyBelow(0.9999))
            .Append(4 * loads.FrequencyBelow(0.9))
            .Max();

    public WaveLattice Lattice(double duration) =>
        new(
            model.Sea,
            SampledSea.DirectionsFor(
                model.Sea,
                model.Points,
                model.Basis.Modes.AngularFrequencies,
                model.Options.Refinement
            ),
            duration
        );

    public IEnumerable<AnalysisWarning> Warnings(double duration, double timeStep, bool periodic)
    {
        if (timeStep > 1.5 * converged)
        {
            yield return new(
                "coarse-time-step",
                Invariant($"a time step of {timeStep:G3} s folds the drag's harmonics ")
                    + Invariant($"back onto the response: use {converged:G3} s or less")
            );
        }
        if (periodic && sharpest is { } peak && peak.HalfWidth * duration < FewestDecays)
        {
            yield return new(
                "short-record",
                Invariant($"a periodic record of {duration:G4} s does not ")
                    + Invariant($"resolve the resonance at {peak.Frequency:G4} rad/s, ")
                    + Invariant($"which needs {Decays / peak.HalfWidth:F0} s")
            );
        }
    }
}
