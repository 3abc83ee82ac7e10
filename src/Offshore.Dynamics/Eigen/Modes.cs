using System.Collections;
using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>A model's lowest modes, by rising frequency. Any number of sea states and threads can share them.</summary>
public sealed class Modes : IReadOnlyList<Mode>
{
    private readonly ImmutableArray<Mode> modes;
    private readonly Lazy<MatrixView> participation;
    private readonly Lazy<Modes> extended;

    internal Modes(
        StructuralModel model,
        ModalOptions options,
        double[] eigenvalues,
        MatrixView shapes,
        bool isComplete,
        int iterations
    )
    {
        Model = model;
        Options = options;
        Shapes = shapes;
        IsComplete = isComplete;
        Iterations = iterations;
        AngularFrequencies = [.. eigenvalues.Select(Math.Sqrt)];
        modes = [.. Enumerable.Range(0, eigenvalues.Length).Select(index => new Mode(this, index))];
        participation = new Lazy<MatrixView>(Participate);
        extended = new Lazy<Modes>(Extend);
        Natural = this;
        Warnings = model.Warnings;
        if (options.Count > Count)
            Warnings = Warnings.Add(
                new("fewer-modes", $"{options.Count} modes were asked for, but the model has only {Count}")
            );
        if (Count > 0 && model.Structure.Damping.RatioAt(AngularFrequencies[0]) is > 0.2 and var ratio)
        {
            Warnings = Warnings.Add(
                new(
                    "likely-percent",
                    FormattableString.Invariant(
                        $"the structure's own damping is {100 * ratio:G3} % of critical in the first "
                    ) + "mode: check it, since a ratio of 0.02 is 2 %"
                )
            );
        }
    }

    /// <summary>The model that they belong to.</summary>
    public StructuralModel Model { get; }

    /// <summary>The number of modes.</summary>
    public int Count => modes.Length;

    /// <summary>The natural frequencies, in rad/s.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>The model's warnings, and their own.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal ModalOptions Options { get; }

    /// <summary>The shapes, with a column of unit modal mass for each mode.</summary>
    internal MatrixView Shapes { get; }

    /// <summary>Whether the model has no further modes.</summary>
    internal bool IsComplete { get; }

    internal int Iterations { get; }

    /// <summary>These modes, followed by any <see cref="DashpotVectors"/> as though they were further modes.</summary>
    internal Modes WithDashpotVectors => extended.Value;

    /// <summary>The true modes alone.</summary>
    internal Modes Natural { get; private init; }

    /// <summary>
    /// The participation factors, with a row for each component of the base load and a column for each mode.
    /// </summary>
    internal MatrixView Participation => participation.Value;

    /// <summary>Gets a mode by its index, which is counted from 0.</summary>
    /// <exception cref="InputException">There is no such mode.</exception>
    public Mode this[int index] => modes[Require.Between(index, 0, Count - 1, "a mode's index")];

    /// <summary>
    /// Gives a copy of the shapes, one to a column, in the order of <see cref="StructuralModel.ToStiffnessMatrix"/>.
    /// </summary>
    public Matrix<double> ToShapeMatrix()
    {
        int[] free = [.. Enumerable.Range(0, Shapes.Rows).Where(freedom => !Model.Mesh.Held[freedom])];
        return Matrix<double>.Build.Dense(free.Length, Count, (row, mode) => Shapes[free[row], mode]);
    }

    /// <inheritdoc/>
    public IEnumerator<Mode> GetEnumerator() => modes.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Gives some of them as a basis of their own, which is not extended again.</summary>
    internal Modes Only(int[] kept)
    {
        MatrixView shapes = MatrixView.Create(Shapes.Rows, kept.Length);
        for (int row = 0; row < shapes.Rows; row++)
        {
            for (int column = 0; column < kept.Length; column++)
                shapes[row, column] = Shapes[row, kept[column]];
        }
        double[] eigenvalues = Array.ConvertAll(kept, mode => AngularFrequencies[mode] * AngularFrequencies[mode]);
        return new Modes(Model, Options, eigenvalues, shapes, isComplete: false, Iterations) { Natural = Natural };
    }

    /// <summary>Adds to <paramref name="byMode"/> the terms' sum over each mode's shape.</summary>
    internal void Project(List<Term> terms, Span<double> byMode, double scale = 1)
    {
        foreach (Term term in terms)
        {
            Span<double> shape = Shapes.Row(term.Freedom);
            for (int mode = 0; mode < byMode.Length; mode++)
                byMode[mode] += scale * term.Factor * shape[mode];
        }
    }

    private Modes Extend()
    {
        if (
            Natural != this
            || Options.CondenseTo.Count > 0
            || DashpotVectors.Find(this) is not ([_, ..] values, var vectors)
        )
            return this;
        MatrixView shapes = MatrixView.Create(Shapes.Rows, Count + values.Length);
        Shapes.CopyTo(shapes.SliceColumns(0, Count));
        vectors.CopyTo(shapes.SliceColumns(Count, values.Length));
        return new Modes(
            Model,
            Options,
            [.. AngularFrequencies.Select(w => w * w), .. values],
            shapes,
            IsComplete,
            Iterations
        )
        {
            Natural = this,
        };
    }

    private MatrixView Participate()
    {
        Assembly assembly = Model.Assembly;
        using Scratch rigid = new(Shapes.Rows, 6);
        using Scratch inertia = new(Shapes.Rows, 6);
        for (int node = 0; node < assembly.Mesh.NodeCount; node++)
            assembly.Levers(node, rigid.MatrixView.SliceRows(6 * node, 6));
        assembly.Mass.Multiply(rigid.MatrixView, inertia.MatrixView, RunOptions.Default.Serial);
        MatrixView factors = MatrixView.Create(6, Count);
        Gemm.MultiplyTransposeA(inertia.MatrixView, Shapes, factors);

        // The mass that couples free to held freedoms is in the base loads' forms.
        for (int component = 0; component < 6; component++)
            Project(assembly.BaseLoads[component].OnAcceleration, factors.Row(component), -1);
        return factors;
    }
}
