using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A structure's peak response to a response spectrum. Peaks have no sign and do not occur together. Displacements and
/// velocities are relative to the ground, and accelerations are absolute.
/// </summary>
public sealed class EarthquakeResponse
{
    /// <summary>Above 33 Hz the modes move with the ground and with each other, and so count as missing mass.</summary>
    internal const double RigidFrequency = 33 * Math.Tau;

    private const int Axes = 3;

    private readonly int flexible;
    private readonly LoadShape[] inertia;

    // By mode and axis, the participation factor; and by freedom and axis, the static displacement for 1 m/s².
    private readonly MatrixView participation;
    private readonly MatrixView displacement;

    // By axis: each mode's spectral acceleration, the share of it that is in phase with the ground, and the
    // acceleration of the missing mass.
    private readonly double[][] modal;
    private readonly double[][] rigidShares;
    private readonly double[] missing;
    private readonly double[][] correlation;

    internal EarthquakeResponse(Modes modes, DesignSpectrum spectrum, EarthquakeOptions options, RunOptions run)
    {
        Modes = modes;
        Spectrum = spectrum;
        Options = options;
        flexible = modes.AngularFrequencies.Count(natural => natural < RigidFrequency);
        var ground = new Forcing(modes.Model);
        for (Dof axis = Dof.X; axis <= Dof.Z; axis++)
            ground.Add(GroundInertia.Along(modes.Model, axis), 0);
        inertia = [.. ground.Shapes];
        displacement = ground.NodalLoads();
        participation = MatrixView.Create(modes.Count, Axes);
        Gemm.MultiplyTransposeA(modes.Shapes, displacement, participation, -1);
        modes.Model.Assembly.Solve(displacement, run);

        double[] totals = [.. Enumerable.Range(0, Axes).Select(TotalMass)];
        MassFractions = new Vector3D(Moved(0) / totals[0], Moved(1) / totals[1], Moved(2) / totals[2]);
        modal = [.. Enumerable.Range(0, Axes).Select(ModalAccelerations)];
        rigidShares = [.. Enumerable.Range(0, Axes).Select(RigidShares)];
        missing =
        [
            .. Enumerable.Range(0, Axes).Select(axis => FactorAlong(axis) * MissingAcceleration(SpectrumAlong(axis))),
        ];
        double[] naturals = [.. modes.AngularFrequencies.Take(flexible)];
        correlation = Array.ConvertAll(naturals, one =>
            Array.ConvertAll(naturals, other => Correlation(other / one, spectrum.DampingRatio))
        );
        Warnings = [.. modes.Warnings, .. FindWarnings(), .. SoilWarnings(run.Quiet)];
    }

    /// <summary>The modes that it was solved with.</summary>
    public Modes Modes { get; }

    /// <summary>The response spectrum.</summary>
    public DesignSpectrum Spectrum { get; }

    /// <summary>The options that it was solved with.</summary>
    public EarthquakeOptions Options { get; }

    /// <summary>
    /// The fraction of the mass, including the water's, that the modes below 33 Hz move along each of x, y and z.
    /// </summary>
    public Vector3D MassFractions { get; }

    /// <summary>The warnings of the model, the modes and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>A quantity's peak under all three components, in its unit, without weight or buoyancy.</summary>
    /// <exception cref="InputException">It names an unknown joint or member.</exception>
    public double Of(Quantity quantity)
    {
        Vector3D peaks = ByDirection(quantity);
        double largest = Math.Max(peaks.X, Math.Max(peaks.Y, peaks.Z));
        double others = peaks.X + peaks.Y + peaks.Z - largest;
        return Options.Combination switch
        {
            DirectionCombination.ThirtyPercent => largest + 0.3 * others,
            DirectionCombination.FortyPercent => largest + 0.4 * others,
            _ => peaks.Length,
        };
    }

    /// <summary>The peaks of many quantities, in their order.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<double> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];

    /// <summary>A quantity's peak under the ground's motion along x, y and z, each alone and with its factor.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public Vector3D ByDirection(Quantity quantity)
    {
        LinearForm form = LinearForms.Of(quantity, Modes.Model.Assembly);
        return new Vector3D(Peak(quantity, form, 0), Peak(quantity, form, 1), Peak(quantity, form, 2));
    }

    // Der Kiureghian (1981), for two modes of equal damping ζ whose frequencies have the ratio r.
    private static double Correlation(double r, double zeta) =>
        8
        * zeta
        * zeta
        * (1 + r)
        * Math.Pow(r, 1.5)
        / (Math.Pow(1 - r * r, 2) + 4 * zeta * zeta * r * Math.Pow(1 + r, 2));

    private double Peak(Quantity quantity, LinearForm form, int axis)
    {
        PeakParts parts = Parts(form, axis, alongAxis: quantity.Component == axis);
        double square = parts.Rigid * parts.Rigid + Spans.Dot(parts.Periodic, Correlated(parts.Periodic));
        return Math.Sqrt(Math.Max(square, 0));
    }

    private double[] Correlated(double[] peaks) => Array.ConvertAll(correlation, row => Spans.Dot(row, peaks));

    private PeakParts Parts(LinearForm form, int axis, bool alongAxis)
    {
        double[] onShape = new double[flexible];
        double[] onInertia = new double[flexible];
        Modes.Project(form.OnDisplacement, onShape);
        Modes.Project(form.OnAcceleration, onInertia);

        // The rest starts as the response to a steady acceleration of the ground, and loses each mode's part of that.
        double rest = form.Derivative switch
        {
            0 => form.OnDisplacement.Sum(term => term.Factor * displacement[term.Freedom, axis])
                + inertia[axis].Direct(form),
            2 when alongAxis => 1,
            _ => 0,
        };
        double[] periodic = new double[flexible];
        double rigid = 0;
        for (int mode = 0; mode < flexible; mode++)
        {
            double omega = Modes.AngularFrequencies[mode];
            double perAcceleration =
                participation[mode, axis]
                * form.Derivative switch
                {
                    0 => onInertia[mode] - onShape[mode] / (omega * omega),
                    1 => onShape[mode] / omega,
                    _ => onShape[mode],
                };
            double peak = perAcceleration * modal[axis][mode];
            double share = rigidShares[axis][mode];
            rigid += share * peak;
            periodic[mode] = Math.Sqrt(1 - share * share) * peak;
            if (form.Derivative != 1)
                rest -= perAcceleration;
        }
        return new PeakParts(periodic, rigid + rest * missing[axis]);
    }

    private double[] RigidShares(int axis) =>
        [
            .. Enumerable
                .Range(0, flexible)
                .Select(mode => SpectrumAlong(axis).RigidShare(Modes[mode].Period, Math.Tau / RigidFrequency)),
        ];

    private AnalysisWarning[] SoilWarnings(RunOptions run)
    {
        if (!SoilAtPeaks.Applies(Modes.Model))
            return [];
        LinearForm[] tops = Modes.Model.Assembly.PileGroup(run).TopForms;
        Matrix<double> products = Matrix<double>.Build.Dense(tops.Length, tops.Length);
        for (int axis = 0; axis < Axes; axis++)
        {
            PeakParts[] parts = Array.ConvertAll(tops, top => Parts(top, axis, alongAxis: false));
            double[][] correlated = Array.ConvertAll(parts, one => Correlated(one.Periodic));
            products += Matrix<double>.Build.Dense(tops.Length, tops.Length, (row, column) =>
                parts[row].Rigid * parts[column].Rigid + Spans.Dot(parts[row].Periodic, correlated[column])
            );
        }
        return SoilAtPeaks.InEarthquake(Modes.Model, products, run);
    }

    private DesignSpectrum SpectrumAlong(int axis) => axis == 2 ? Options.VerticalSpectrum ?? Spectrum : Spectrum;

    // A plane frame is held along y at every node.
    private double FactorAlong(int axis) =>
        axis == 1 && Modes.Model.Structure.PlaneFrame ? 0 : Options.FactorsInUse[axis];

    private double TotalMass(int axis) => -inertia[axis].Nodal.Where((_, freedom) => freedom % 6 == axis).Sum();

    private double Moved(int axis) => Enumerable.Range(0, flexible).Sum(mode => Math.Pow(participation[mode, axis], 2));

    private double[] ModalAccelerations(int axis)
    {
        DesignSpectrum spectrum = SpectrumAlong(axis);
        double[] accelerations = new double[flexible];
        for (int mode = 0; mode < flexible; mode++)
        {
            double period = Modes[mode].Period;
            bool counts = FactorAlong(axis) > 0 && Math.Pow(participation[mode, axis], 2) > 1e-3 * TotalMass(axis);
            if (counts && period > spectrum.Periods[^1])
            {
                throw new InputException(
                    Invariant($"the response spectrum ends at {spectrum.Periods[^1]:G4} s, but mode {mode + 1} has a ")
                        + Invariant($"period of {period:G4} s: extend the spectrum")
                );
            }
            accelerations[mode] = FactorAlong(axis) * spectrum.At(period);
        }
        return accelerations;
    }

    // The greatest acceleration that a mode left out can have, which is the ground's own once the modes reach 33 Hz.
    private double MissingAcceleration(DesignSpectrum spectrum)
    {
        double longest =
            Modes.IsComplete && flexible == Modes.Count ? 0 : Modes[Math.Min(flexible, Modes.Count - 1)].Period;
        return spectrum.Periods.Where(period => period < longest).Append(longest).Max(spectrum.At);
    }

    private IEnumerable<AnalysisWarning> FindWarnings()
    {
        double least = Math.Min(MassFractions.X, Modes.Model.Structure.PlaneFrame ? 1 : MassFractions.Y);
        if (!Modes.IsComplete && flexible == Modes.Count && least < 0.9)
        {
            yield return new(
                "too-few-modes",
                Invariant(
                    $"the modes end at {Modes[^1].FrequencyHz:G3} Hz and move only {100 * least:F0} % of the mass "
                ) + "sideways; the rest is taken as one rigid body, which is rough: ask for more modes"
            );
        }
        double own = Modes.Model.Structure.Damping.RatioAt(Modes.AngularFrequencies[0]);
        if (own < 0.75 * Spectrum.DampingRatio)
        {
            // The damping correction of Eurocode 8, η = √(10 / (5 + ξ)) with ξ in per cent.
            double low = 1 - Math.Sqrt((0.05 + own) / (0.05 + Spectrum.DampingRatio));
            yield return new(
                "spectrum-damping",
                Invariant($"the response spectrum is for {100 * Spectrum.DampingRatio:G3} % damping, but ")
                    + Invariant(
                        $"the structure has {100 * own:G3} %. Unless the soil gives the rest, the peaks are about "
                    )
                    + Invariant($"{100 * low:F0} % low: give a spectrum for the structure's damping")
            );
        }
    }

    /// <summary>A quantity's peak in parts: what swings with each mode, and all that moves with the ground.</summary>
    private sealed record PeakParts(double[] Periodic, double Rigid);
}
