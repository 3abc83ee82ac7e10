using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>Finds natural frequencies and mode shapes, without damping.</summary>
public static class ModalAnalysis
{
    // The search holds at least this many vectors for each mode: its subspace, and the mode itself.
    private const int VectorsPerMode = 3;

    // Waves hold next to nothing above 4 rad/s; a mode ten times as fast follows them statically to 1 %.
    private const double DefaultCutoff = 40;
    private const int FewestByDefault = 12;
    private const int MostByDefault = 150;

    /// <summary>
    /// Gives the lowest <paramref name="count"/> modes. A repeated root is never split, so there may be more.
    /// </summary>
    /// <inheritdoc cref="Solve(StructuralModel, ModalOptions?, RunOptions?)" path="/exception"/>
    public static Modes Solve(StructuralModel model, int count, RunOptions? run = null) =>
        Solve(model, new ModalOptions { Count = count }, run);

    /// <summary>Gives the lowest modes; by default, enough for a response to waves.</summary>
    /// <exception cref="InputException">The structure is a mechanism, or nothing with mass can move.</exception>
    /// <exception cref="ConvergenceException">The iteration failed, or missed a root.</exception>
    public static Modes Solve(StructuralModel model, ModalOptions? options = null, RunOptions? run = null)
    {
        Assembly assembly = Require.Given(model, "the model").Assembly;
        options = options ?? new ModalOptions();
        run = run ?? RunOptions.Default;
        if (assembly.Mass.Values.AsSpan().IndexOfAnyExcept(0.0) < 0)
            throw new InputException("the structure has no modes: nothing that has mass is free to move");
        BlockLdl factor = assembly.Factor(run);

        if (options.CondenseTo.Count > 0)
        {
            (double[] values, MatrixView shapes) = GuyanReduction.Solve(assembly, options.CondenseTo, run);
            int kept = Math.Min(values.Length, options.Count ?? values.Length);
            while (kept < values.Length && values[kept] < values[kept - 1] * (1 + 1e-6))
                kept++;
            return new Modes(
                model,
                options,
                values[..kept],
                shapes.SliceColumns(0, kept),
                isComplete: false,
                iterations: 0
            );
        }

        int count = options.Count
            ?? Math.Clamp(
                SturmSequence.CountBelow(assembly.Stiffness, assembly.Mass, factor, DefaultCutoff * DefaultCutoff, run)
                    + 1,
                FewestByDefault,
                MostByDefault
            );
        Memory.Require(
            (double)sizeof(double) * assembly.Mesh.Size * VectorsPerMode * Math.Min(count, model.DegreesOfFreedom),
            FormattableString.Invariant($"finding {count} modes of {model.DegreesOfFreedom} degrees of freedom"),
            "ask for fewer modes, or use a coarser mesh"
        );
        Eigenpairs pairs = RootSearch.Solve(
            options.EigenMethod,
            assembly.Stiffness,
            assembly.Mass,
            factor,
            count,
            run,
            assembly.Rounding(run)
        );
        RepeatedRoots.Align(pairs.Values, pairs.Vectors, assembly.Mesh.JointNodeCount, run);
        bool isComplete = pairs.Values.Length < count || pairs.Values.Length == model.DegreesOfFreedom;
        return new Modes(model, options, pairs.Values, pairs.Vectors, isComplete, pairs.Iterations);
    }
}
