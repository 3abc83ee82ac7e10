using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The modes under a forcing with the shapes F and the harmonic signals a:
/// <code>(s Λ + iω C - ω² M) q = Φᵀ F a,    u = Φ q + Σ (ω² R M / s)ʲ R F a / s</code>
/// R is the residual flexibility, so the term j = 0 is the static correction. Further terms give the modes left out
/// their inertia, and converge below the lowest of those. Every force is a real row times one state vector,
/// [s q, iω q, -ω² q, a, (ω² / s) a, …].
/// </summary>
internal sealed class ForcedModes
{
    private readonly Modes modes;
    private readonly Forcing forcing;
    private readonly bool staticCorrection;
    private readonly MatrixView mass;
    private readonly MatrixView damping;
    private readonly MatrixView modalLoads;

    // The displacements of the modes left out, a table for each term of the series.
    private readonly MatrixView[] residuals;

    // What the water and the dashpots put against each mode's velocity, and the water against its acceleration.
    private readonly Reaction viscous;
    private readonly Reaction inertial;

    private ForcedModes(
        Modes modes,
        Forcing forcing,
        UnitWaveSystem? sea,
        bool corrected,
        int inertiaTerms,
        RunOptions run
    )
    {
        this.modes = modes;
        this.forcing = forcing;
        staticCorrection = corrected;
        MatrixView nodal = forcing.NodalLoads();
        modalLoads = Project(nodal);
        residuals = new MatrixView[corrected ? 1 + inertiaTerms : 1];
        residuals[0] = Residual(nodal, run);
        for (int term = 1; term < residuals.Length; term++)
        {
            modes.Model.Assembly.Mass.Multiply(residuals[term - 1], nodal, run);
            residuals[term] = Residual(nodal, run);
        }

        Symmetric2[]? extraMass =
            sea?.Loads.HasExtraMass == true
                ? Array.ConvertAll(sea.Loads.ExtraMass, extra => new Symmetric2(extra, 0, extra))
                : null;
        ModalBasis? basis = sea?.Equations.Basis;
        viscous = React(
            basis,
            sea?.Loads.Damping,
            basis?.NodeDashpots ?? [.. modes.Model.Assembly.Dashpots, .. forcing.Dashpots],
            run
        );

        // The dashpots' residual vectors are not true modes, so the mass couples them to the modes left out.
        inertial = React(basis, extraMass, [], run, ownMass: inertiaTerms > 0 && modes != modes.Natural);
        mass = sea?.Equations.Mass ?? MatrixView.Create(modes.Count, modes.Count);
        damping = sea?.Equations.Damping ?? Project(viscous.Nodal);
        for (int mode = 0; sea is null && mode < modes.Count; mode++)
        {
            mass[mode, mode] = 1;
            damping[mode, mode] += modes.Model.Structure.Damping.Viscous(modes.AngularFrequencies[mode]);
        }
    }

    /// <summary>The length of the state vector.</summary>
    public int States => 3 * modes.Count + residuals.Length * forcing.Shapes.Count;

    /// <summary>Φᵀ F: a row for each mode, and a column for each shape.</summary>
    public MatrixView ModalLoads => modalLoads;

    /// <summary>In air or in still water, where no drag damps the motion.</summary>
    public static ForcedModes WithoutDrag(
        Modes modes,
        Forcing forcing,
        bool staticCorrection,
        int inertiaTerms,
        RunOptions run
    ) => new(staticCorrection ? modes.WithDashpotVectors : modes, forcing, null, staticCorrection, inertiaTerms, run);

    /// <summary>With the drag as it was linearised for a sea.</summary>
    public static ForcedModes InSea(UnitWaveSystem system, Forcing forcing, int inertiaTerms, RunOptions run) =>
        new(system.Equations.Basis.Modes, forcing, system, system.Options.StaticCorrection, inertiaTerms, run);

    /// <summary>
    /// Each quantity's coefficients on the state vector. A motion still lacks its 1 / s and its derivatives.
    /// </summary>
    public MatrixView Rows(IReadOnlyList<LinearForm> forms)
    {
        int count = modes.Count;
        int shapes = forcing.Shapes.Count;
        MatrixView rows = MatrixView.Create(forms.Count, States);
        for (int row = 0; row < forms.Count; row++)
        {
            LinearForm form = forms[row];
            Span<double> onVelocity = rows.Row(row).Slice(count, count);
            Span<double> onAcceleration = rows.Row(row).Slice(2 * count, count);
            modes.Project(form.OnDisplacement, rows.Row(row)[..count]);
            modes.Project(form.OnVelocity, onVelocity);
            modes.Project(form.OnAcceleration, onAcceleration);
            viscous.Subtract(form, onVelocity);
            inertial.Subtract(form, onAcceleration);

            Span<double> onSignals = rows.Row(row)[(3 * count)..];
            for (int shape = 0; shape < shapes; shape++)
                onSignals[shape] = forcing.Shapes[shape].Direct(form);
            for (int term = 0; term < residuals.Length; term++)
            {
                AddTerms(form.OnDisplacement, residuals[term], 1, onSignals.Slice(term * shapes, shapes));
                if (term > 0)
                    AddTerms(form.OnAcceleration, residuals[term - 1], -1, onSignals.Slice(term * shapes, shapes));
            }
        }
        return rows;
    }

    /// <summary>
    /// Each quantity's coefficients on the signals alone: the static correction, and what reaches it directly.
    /// </summary>
    public MatrixView OnSignals(IReadOnlyList<LinearForm> forms) =>
        Rows(forms).SliceColumns(3 * modes.Count, forcing.Shapes.Count);

    /// <summary>A solver whose response is the state vector.</summary>
    public IForcedSolver CreateStateSolver() => new StateSolver(this);

    public Func<IForcedSolver> SolversFor(IReadOnlyList<LinearForm> forms)
    {
        MatrixView rows = Rows(forms);
        return () => new QuantitySolver(this, forms, rows);
    }

    private static void AddTerms(List<Term> terms, MatrixView vectors, double scale, Span<double> sums)
    {
        foreach (Term term in terms)
            Spans.Add(sums, scale * term.Factor, vectors.Row(term.Freedom));
    }

    private MatrixView Project(MatrixView nodal)
    {
        MatrixView modal = MatrixView.Create(modes.Count, nodal.Columns);
        if (nodal.Columns > 0)
            Gemm.MultiplyTransposeA(modes.Shapes, nodal, modal);
        return modal;
    }

    private MatrixView Residual(MatrixView nodal, RunOptions run)
    {
        if (!staticCorrection || nodal.Columns == 0)
            return MatrixView.Create(nodal.Rows, nodal.Columns);
        MatrixView residual = nodal.Clone();
        StaticCorrection.ApplyResidualFlexibility(modes, residual, Project(nodal), run);
        return residual;
    }

    private Reaction React(
        ModalBasis? basis,
        Symmetric2[]? water,
        IReadOnlyList<NodeMatrix> dashpots,
        RunOptions run,
        bool ownMass = false
    )
    {
        MatrixView nodal = MatrixView.Create(modes.Shapes.Rows, modes.Count);
        MatrixView atPoints = default;
        PointShapes? points = water is null ? null : basis?.Shapes;
        if (basis is not null && water is not null)
        {
            atPoints = MatrixView.Create(basis.Shapes.Rows, modes.Count);
            for (int row = 0; row < atPoints.Rows; row += 2)
            {
                Symmetric2 gain = water[row / 2];
                Spans.Add(atPoints.Row(row), gain.Yy, basis.AtPoints.Row(row));
                Spans.Add(atPoints.Row(row), gain.Yz, basis.AtPoints.Row(row + 1));
                Spans.Add(atPoints.Row(row + 1), gain.Yz, basis.AtPoints.Row(row));
                Spans.Add(atPoints.Row(row + 1), gain.Zz, basis.AtPoints.Row(row + 1));
            }
            basis.Shapes.Distribute(atPoints, nodal);
        }
        foreach (NodeMatrix dashpot in dashpots)
        {
            var entries = new MatrixView(dashpot.Entries, 0, 6, 6, 6);
            int first = 6 * dashpot.Node;
            Gemm.Multiply(entries, modes.Shapes.SliceRows(first, 6), nodal.SliceRows(first, 6), add: true);
        }

        if (ownMass)
        {
            MatrixView inertia = MatrixView.Create(nodal.Rows, nodal.Columns);
            modes.Model.Assembly.Mass.Multiply(modes.Shapes, inertia, run);
            for (int row = 0; row < nodal.Rows; row++)
                Spans.Add(nodal.Row(row), 1, inertia.Row(row));
        }

        MatrixView onResiduals = MatrixView.Create(modes.Count, forcing.Shapes.Count);
        if (points is null && dashpots.Count == 0 && !ownMass)
            return new Reaction(nodal, nodal, null, atPoints, onResiduals);
        Gemm.MultiplyTransposeA(nodal, residuals[0], onResiduals);
        return new Reaction(nodal, Residual(nodal, run), points, atPoints, onResiduals);
    }

    /// <summary>The forces that resist a unit rate of each mode, a column each.</summary>
    /// <param name="Nodal">The forces on the nodes.</param>
    /// <param name="Residual">The displacements that they give the modes left out.</param>
    /// <param name="Points">The load points, if the water has a part in it.</param>
    /// <param name="AtPoints">The forces on those points.</param>
    /// <param name="OnResiduals">
    /// The modal forces that resist each shape's static correction, which keep reciprocity.
    /// </param>
    private sealed record Reaction(
        MatrixView Nodal,
        MatrixView Residual,
        PointShapes? Points,
        MatrixView AtPoints,
        MatrixView OnResiduals
    )
    {
        public void Subtract(LinearForm form, Span<double> byMode)
        {
            AddTerms(form.OnDisplacement, Residual, -1, byMode);
            AddTerms(form.OnHeldLoad, Nodal, -1, byMode);
            foreach ((int row, double factor) in Points?.LocalFactors(form) ?? [])
                Spans.Add(byMode, -factor, AtPoints.Row(row));
        }
    }

    private sealed class StateSolver(ForcedModes system) : IForcedSolver
    {
        private readonly LaneLdl factor = new(system.modes.Count);
        private readonly MatrixView state = MatrixView.Create(system.States, ComplexLanes.Columns);
        private readonly MatrixView scaled = MatrixView.Create(system.forcing.Shapes.Count, ComplexLanes.Columns);
        private readonly MatrixView stiffnessGain = MatrixView.Create(1, ComplexLanes.Columns);
        private readonly MatrixView compliance = MatrixView.Create(1, ComplexLanes.Columns);
        private double[] omega = [];

        public void Factor(double[] omega)
        {
            this.omega = omega;
            ModalEquations.Factor(system.modes, system.mass, system.damping, omega, factor);
            for (int lane = 0; lane < ComplexLanes.Width; lane++)
            {
                Complex gain = system.modes.Model.Structure.Damping.StiffnessGain(omega[lane]);
                ComplexLanes.Set(stiffnessGain, 0, lane, gain);
                ComplexLanes.Set(compliance, 0, lane, -1 / gain);
            }
        }

        public MatrixView Respond(MatrixView signals)
        {
            int count = system.modes.Count;
            MatrixView q = state.SliceRows(0, count);
            Gemm.Multiply(system.modalLoads, signals, q);
            Multiply(compliance, signals, scaled);
            Harmonics.Differentiate(omega, scaled, scaled);
            Gemm.Multiply(system.viscous.OnResiduals, scaled, q, add: true);
            Harmonics.Differentiate(omega, scaled, scaled);
            Gemm.Multiply(system.inertial.OnResiduals, scaled, q, add: true);
            factor.Solve(q);
            Harmonics.Differentiate(omega, q, state.SliceRows(count, count));
            Harmonics.Differentiate(omega, state.SliceRows(count, count), state.SliceRows(2 * count, count));
            Multiply(stiffnessGain, q, q);

            // Here scaled holds (ω² / s) a, and each further term multiplies it by ω² / s again.
            signals.CopyTo(state.SliceRows(3 * count, signals.Rows));
            for (int term = 1; term < system.residuals.Length; term++)
            {
                scaled.CopyTo(state.SliceRows(3 * count + term * signals.Rows, signals.Rows));
                Multiply(compliance, scaled, scaled);
                Harmonics.Differentiate(omega, scaled, scaled);
                Harmonics.Differentiate(omega, scaled, scaled);
            }
            return state;
        }

        private static void Multiply(MatrixView byLane, MatrixView values, MatrixView products)
        {
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                ComplexLanes gain = ComplexLanes.Load(byLane, 0, lane);
                for (int row = 0; row < values.Rows; row++)
                    (gain * ComplexLanes.Load(values, row, lane)).Store(products, row, lane);
            }
        }
    }

    private sealed class QuantitySolver(ForcedModes system, IReadOnlyList<LinearForm> forms, MatrixView rows)
        : IForcedSolver
    {
        private readonly StateSolver states = new(system);
        private readonly MatrixView values = MatrixView.Create(forms.Count, ComplexLanes.Columns);
        private double[] omega = [];

        public void Factor(double[] omega)
        {
            this.omega = omega;
            states.Factor(omega);
        }

        public MatrixView Respond(MatrixView signals)
        {
            Gemm.Multiply(rows, states.Respond(signals), values);
            Damping structural = system.modes.Model.Structure.Damping;
            for (int row = 0; row < forms.Count; row++)
            {
                for (int lane = 0; !forms[row].IsForce && lane < ComplexLanes.Width; lane++)
                {
                    Complex gain = StaticCorrection.Gain(forms[row], structural, omega[lane]);
                    ComplexLanes.Set(values, row, lane, gain * ComplexLanes.Get(values, row, lane));
                }
                for (int order = 0; order < forms[row].Derivative; order++)
                    Harmonics.Differentiate(omega, values.SliceRows(row, 1), values.SliceRows(row, 1));
            }
            return values;
        }
    }
}
