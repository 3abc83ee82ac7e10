using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A substructure reduced by Craig and Bampton's method, to hand to whoever models what stands on it. Its coordinates
/// are the interface joint's x, y, z, rx, ry and rz, and then the internal modes, of unit mass. All is in SI units.
/// </summary>
public sealed class Superelement
{
    // The default number of modes is doubled from the first of these to the second, until it gives this accuracy.
    private const int FewestByDefault = 2;
    private const int MostByDefault = 256;
    private const double Accuracy = 0.005;

    private readonly CraigBampton reduction;

    private Superelement(Modes modes, string joint, CraigBampton reduction)
    {
        this.reduction = reduction;
        Modes = modes;
        Joint = joint;
        InternalAngularFrequencies = [.. reduction.Eigenvalues.Select(Math.Sqrt)];
        CoupledAngularFrequencies = [.. reduction.CoupledFrequencies];
        Frame frame = modes.Model.Frame;
        MembersLeftOut =
        [
            .. Enumerable
                .Range(0, frame.Lines.Length)
                .Where(reduction.Part.IsLineAbove)
                .Select(line => frame.Lines[line].Owner.Name)
                .Distinct(),
        ];

        var weight = new LoadSet(modes.Model.Mesh);
        weight.AddWeight(modes.Model.Assembly.Elements.Attached, modes.Model.Gravity, reduction.Part.IsLineAbove);
        double[] reduced = new double[Size];
        Gemm.MultiplyTransposeA(reduction.Shapes, MatrixView.Column(weight.Nodal), MatrixView.Column(reduced));
        Weight = [.. reduced];
        Warnings = [.. modes.Warnings, .. SuperelementWarnings.Find(modes, reduction)];
    }

    /// <summary>The modes of the whole model that it was cut from.</summary>
    public Modes Modes { get; }

    /// <summary>The name of the interface joint.</summary>
    public string Joint { get; }

    /// <summary>The position of the interface joint, in m.</summary>
    public Vector3D Position => reduction.Part.Position;

    /// <summary>The number of coordinates: six, and one for each internal mode.</summary>
    public int Size => reduction.Shapes.Columns;

    /// <summary>The frequencies of the internal modes, which have the interface held, rad/s.</summary>
    public ImmutableArray<double> InternalAngularFrequencies { get; }

    /// <summary>
    /// The lowest frequencies with what was left out put back on, rad/s. They are upper bounds, and the exact values
    /// lie between them and those of <see cref="Modes"/>. There are fewer if the reduction has lost a mode.
    /// </summary>
    public ImmutableArray<double> CoupledAngularFrequencies { get; }

    /// <summary>The names of the members above the interface that are left out, with all that they carry.</summary>
    public ImmutableArray<string> MembersLeftOut { get; }

    /// <summary>The load on each coordinate from the substructure's weight, less its buoyancy.</summary>
    public ImmutableArray<double> Weight { get; }

    /// <summary>The record whose loads it has; null if it has none.</summary>
    public SeaRealisation? Waves { get; private init; }

    /// <summary>The load of <see cref="Waves"/> on each coordinate, which repeats; empty if it has none.</summary>
    public ImmutableArray<TimeHistory> Loads { get; private init; } = [];

    /// <summary>The modes' warnings, and its own.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; private init; }

    /// <summary>
    /// Reduces the part of a model that is under a joint. Whatever lies above the joint and is held through it alone,
    /// such as a tower, is left out. Piles keep their springs, and the members keep any softening from the whole
    /// weight.
    /// </summary>
    /// <param name="modes">The modes of the whole model, in water or in air.</param>
    /// <param name="joint">The interface. Joints that are rigidly linked to it, and their masses, move with it.</param>
    /// <param name="internalModes">
    /// The number of internal modes to keep; 0 is Guyan's reduction. Left out, enough to give every one of
    /// <paramref name="modes"/> its frequency within 0.5 %.
    /// </param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The joint is unknown or held, or the modes are of a condensed model.
    /// </exception>
    /// <exception cref="ConvergenceException">The search for the internal modes failed.</exception>
    public static Superelement Reduce(Modes modes, string joint, int? internalModes = null, RunOptions? run = null)
    {
        run ??= RunOptions.Default;
        if (Require.Given(modes, "the set of modes").Options.CondenseTo.Count > 0)
            throw new InputException("a superelement is cut from the whole model: leave out the condensation");
        int count = Require.Between(internalModes ?? FewestByDefault, 0, Limits.Modes, "the number of internal modes");
        var part = new Substructure(modes.Model, joint);
        Assembly held = modes.Model.Assembly.Holding(
            node => node == part.Interface.Node || part.IsAbove(node),
            run.Quiet
        );
        var reduction = new CraigBampton(modes, part, held, count, run.Quiet);
        while (internalModes is null && count < MostByDefault && reduction.FirstBeyond(Accuracy) is not null)
        {
            count *= 2;
            reduction = new CraigBampton(modes, part, held, count, run.Quiet);
        }
        run.Progress?.Report(1);
        return new Superelement(modes, joint, reduction);
    }

    /// <summary>
    /// The same superelement with the loads of one record of a sea, on the structure held still. They have the whole
    /// drag, the current, and any stretching and second order. The wind and other external loads take no part.
    /// </summary>
    /// <param name="waves">The wave record, which may be random or measured.</param>
    /// <param name="options">The model of the waves' force. The time step is at most 0.1 s unless one is given.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">The model is dry, or the record needs too many samples.</exception>
    public Superelement WithLoads(SeaRealisation waves, TimeDomainOptions? options = null, RunOptions? run = null)
    {
        run ??= RunOptions.Default;
        Require.Given(waves, "the record of the sea");
        (TimeHistory[] loads, AnalysisWarning[] warnings) = SuperelementLoads.Find(
            Modes,
            reduction,
            waves,
            options ?? new(),
            run
        );
        run.Progress?.Report(1);
        return new Superelement(Modes, Joint, reduction)
        {
            Waves = waves,
            Loads = [.. loads],
            Warnings = [.. Modes.Warnings.Union(SuperelementWarnings.Find(Modes, reduction)).Union(warnings)],
        };
    }

    /// <summary>A copy of the mass matrix, with the added mass, flood water and marine growth of a wet model.</summary>
    public Matrix<double> ToMassMatrix() => reduction.Mass.Clone();

    /// <summary>A copy of the stiffness matrix.</summary>
    public Matrix<double> ToStiffnessMatrix() => reduction.Stiffness.Clone();

    /// <summary>A copy of the damping matrix: the structure's and the foundations', without the water's.</summary>
    public Matrix<double> ToDampingMatrix() => reduction.Damping.Clone();

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"Superelement at joint '{Joint}', with {InternalAngularFrequencies.Length} internal modes");
}
