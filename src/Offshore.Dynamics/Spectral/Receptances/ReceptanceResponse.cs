using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A structure under a unit harmonic load on one joint. Each call that reads from it sweeps the frequencies once more,
/// so ask for many quantities together.
/// </summary>
public sealed class ReceptanceResponse
{
    private readonly Func<IReadOnlyList<LinearForm>, RunOptions, Func<IForcedSolver>> solvers;
    private readonly RunOptions defaultRun;

    internal ReceptanceResponse(
        Modes modes,
        string joint,
        Dof component,
        double[] frequencies,
        ReceptanceOptions options,
        Func<IReadOnlyList<LinearForm>, RunOptions, Func<IForcedSolver>> solvers,
        IEnumerable<AnalysisWarning> warnings,
        int maxThreads
    )
    {
        Modes = modes;
        Joint = joint;
        Component = component;
        AngularFrequencies = [.. frequencies];
        Options = options;
        this.solvers = solvers;
        Warnings = [.. warnings];
        defaultRun = new RunOptions { MaxThreads = maxThreads };
    }

    /// <summary>The modes that it was solved with.</summary>
    public Modes Modes { get; }

    /// <summary>The name of the joint that is loaded.</summary>
    public string Joint { get; }

    /// <summary>The direction of the force, or the axis of the moment.</summary>
    public Dof Component { get; }

    /// <summary>The frequencies in the order given, rad/s.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>The options that it was solved with.</summary>
    public ReceptanceOptions Options { get; }

    /// <summary>The warnings of the model, the modes, any sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>Gives the receptance of a quantity.</summary>
    /// <exception cref="InputException">
    /// A name is unknown, or a frequency is that of a mode without damping.
    /// </exception>
    public Receptance Of(Quantity quantity) => Of([quantity])[0];

    /// <summary>The receptances of many quantities, in their order.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<Receptance> Of(IEnumerable<Quantity> quantities, RunOptions? run = null)
    {
        run ??= defaultRun;
        ImmutableArray<Quantity> all = Require.Copy(quantities, "the list of quantities");
        if (all.IsEmpty)
            return [];
        int count = AngularFrequencies.Length;
        Complex[][] values = [.. all.Select(_ => new Complex[count])];
        MatrixView unit = MatrixView.Create(1, ComplexLanes.Columns);
        unit.Row(0)[..ComplexLanes.Width].Fill(1);
        Func<IForcedSolver> createSolver = solvers(
            [.. all.Select(quantity => LinearForms.Of(quantity, Modes.Model.Assembly))],
            run
        );
        Workers.For((count + ComplexLanes.Width - 1) / ComplexLanes.Width, run, createSolver, (block, solver) =>
        {
            int first = block * ComplexLanes.Width;
            solver.Factor([
                .. Enumerable.Range(first, ComplexLanes.Width).Select(i => AngularFrequencies[Math.Min(i, count - 1)]),
            ]);
            MatrixView amplitudes = solver.Respond(unit);
            for (int row = 0; row < all.Length; row++)
            {
                for (int lane = 0; lane < Math.Min(ComplexLanes.Width, count - first); lane++)
                    values[row][first + lane] = ComplexLanes.Get(amplitudes, row, lane);
            }
        });
        if (Array.FindIndex(values[0], value => !Complex.IsFinite(value)) is >= 0 and var unbounded)
        {
            throw new InputException(
                Invariant($"{AngularFrequencies[unbounded]} rad/s is exactly the frequency of a mode without damping, ")
                    + "where the response has no bound"
            );
        }
        return
        [
            .. all.Select((quantity, row) => new Receptance(quantity, Component, AngularFrequencies, [.. values[row]])),
        ];
    }
}

/// <summary>A response per unit load: under a force or a moment cos ωt, it is Re(H exp(iωt)).</summary>
public sealed class Receptance
{
    internal Receptance(Quantity quantity, Dof load, ImmutableArray<double> frequencies, ImmutableArray<Complex> values)
    {
        Name = quantity.ToString();
        string response = quantity.Unit.Contains('/') ? $"({quantity.Unit})" : quantity.Unit;
        Unit = load <= Dof.Z ? $"{response}/N" : $"{response}/(N m)";
        AngularFrequencies = frequencies;
        Values = values;
    }

    /// <summary>The name of the response, in words.</summary>
    public string Name { get; }

    /// <summary>The SI unit of the values, such as "m/N".</summary>
    public string Unit { get; }

    /// <summary>The angular frequencies, in rad/s.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>
    /// The complex receptance H at each frequency. A response that lags the load has a negative phase.
    /// </summary>
    public ImmutableArray<Complex> Values { get; }
}
