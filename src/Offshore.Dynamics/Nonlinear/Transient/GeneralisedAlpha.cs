using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Chung and Hulbert's generalised alpha method on the modes: M q'' + C q' + Λ q = f(t, q'), held part of the way
/// through each step. The drag is implicit, by Newton's method with a tangent that is renewed when convergence slows.
/// </summary>
internal sealed class GeneralisedAlpha
{
    private const int MostRounds = 100;
    private const int RoundsPerTangent = 4;
    private const double Tolerance = 1e-4;
    private const double Caution = 1.2;

    private readonly RecordModel model;
    private readonly InstantLoads loads;
    private readonly double step;
    private readonly double alphaM;
    private readonly double alphaF;
    private readonly double beta;
    private readonly double gamma;
    private readonly MatrixView mass;
    private readonly MatrixView damping;
    private readonly MatrixView inverseMass;
    private readonly double[] stiffness;
    private readonly double[] next;
    private readonly double[] midDisplacement;
    private readonly double[] midVelocity;
    private readonly double[] midAcceleration;
    private readonly double[] residual;
    private double[] acceleration;

    // The share of an error that a round leaves, as last seen. It creeps up until it is measured again.
    private double contraction = 1;
    private MatrixView inverseTangent;

    public GeneralisedAlpha(RecordModel model, InstantLoads loads, double step, double spectralRadius)
    {
        this.model = model;
        this.loads = loads;
        this.step = step;
        alphaM = (2 * spectralRadius - 1) / (spectralRadius + 1);
        alphaF = spectralRadius / (spectralRadius + 1);
        gamma = 0.5 - alphaM + alphaF;
        beta = Math.Pow(1 - alphaM + alphaF, 2) / 4;

        // Hysteretic damping has no form in time: each mode gets the viscous damping that matches it at resonance.
        ModalEquations dry = model.EquationsWith([]);
        Damping structural = model.Linear.Points.Model.Structure.Damping;
        mass = dry.Mass;
        damping = dry.Damping;
        stiffness = [.. dry.Basis.Modes.AngularFrequencies.Select(natural => natural * natural)];
        Retardation =
        [
            .. dry.Basis.Modes.AngularFrequencies.Select(natural =>
                structural.StiffnessGain(natural).Imaginary / natural
            ),
        ];
        for (int mode = 0; mode < model.Modes; mode++)
            damping[mode, mode] += Retardation[mode] * stiffness[mode];

        double[] Zero() => new double[model.Modes];
        Displacement = Zero();
        Velocity = Zero();
        acceleration = Zero();
        next = Zero();
        midDisplacement = Zero();
        midVelocity = Zero();
        midAcceleration = Zero();
        residual = Zero();
        inverseMass = Invert((i, j) => mass[i, j]);
        inverseTangent = InverseTangent(model.Damping);
    }

    public double[] Displacement { get; }

    public double[] Velocity { get; }

    /// <summary>By mode, the damping that belongs to the stiffness over that stiffness, s.</summary>
    public double[] Retardation { get; }

    /// <summary>How far through a step the loads are to be set before <see cref="Advance"/>.</summary>
    public double LoadFraction => 1 - alphaF;

    /// <summary>
    /// The acceleration that balances the present state under modal forces. The method's own lags by part of a step.
    /// </summary>
    public double[] Balance(ReadOnlySpan<double> forces)
    {
        for (int i = 0; i < residual.Length; i++)
            residual[i] = forces[i] - Spans.Dot(damping.Row(i), Velocity) - stiffness[i] * Displacement[i];
        double[] balanced = new double[residual.Length];
        for (int i = 0; i < residual.Length; i++)
            balanced[i] = Spans.Dot(inverseMass.Row(i), residual);
        return balanced;
    }

    public void Start(ReadOnlySpan<double> forces) => acceleration = Balance(forces);

    /// <summary>Takes a step, and tells how many iterations it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Advance()
    {
        acceleration.CopyTo(next, 0);
        contraction = Math.Min(Caution * contraction, 1);
        double before = 0;
        for (int round = 1; round <= MostRounds; round++)
        {
            for (int i = 0; i < next.Length; i++)
            {
                midDisplacement[i] = Displacement[i] + LoadFraction * DisplacementChange(i);
                midVelocity[i] = Velocity[i] + LoadFraction * VelocityChange(i);
                midAcceleration[i] = alphaM * acceleration[i] + (1 - alphaM) * next[i];
            }
            loads.Evaluate(midVelocity, residual);
            double size = Spans.Dot(residual, residual) + Spans.Dot(next, next);
            double change = 0;
            if (round % RoundsPerTangent == 0)
                inverseTangent = InverseTangent(loads.Damping());
            for (int i = 0; i < next.Length; i++)
                residual[i] -=
                    Spans.Dot(mass.Row(i), midAcceleration)
                    + Spans.Dot(damping.Row(i), midVelocity)
                    + stiffness[i] * midDisplacement[i];
            for (int i = 0; i < next.Length; i++)
            {
                double correction = Spans.Dot(inverseTangent.Row(i), residual);
                next[i] = next[i] + correction;
                change = change + correction * correction;
            }
            contraction = before > 0 ? Math.Clamp(Math.Sqrt(change / before), 1e-4, 1) : contraction;
            before = change;
            if (!(contraction * Math.Sqrt(change) <= Tolerance * Math.Sqrt(size) + 1e-100))
                continue;
            for (int i = 0; i < next.Length; i++)
            {
                Displacement[i] = Displacement[i] + DisplacementChange(i);
                Velocity[i] = Velocity[i] + VelocityChange(i);
                acceleration[i] = next[i];
            }
            return round;
        }
        throw new ConvergenceException(
            $"the drag did not settle within a time step in {MostRounds} rounds: shorten the integration step"
        );
    }

    private double DisplacementChange(int i) =>
        step * (Velocity[i] + step * ((0.5 - beta) * acceleration[i] + beta * next[i]));

    private double VelocityChange(int i) => step * ((1 - gamma) * acceleration[i] + gamma * next[i]);

    private MatrixView InverseTangent(MatrixView water) =>
        Invert(
            (i, j) =>
                (1 - alphaM) * mass[i, j]
                + LoadFraction
                    * step
                    * (gamma * (damping[i, j] + water[i, j]) + (i == j ? beta * step * stiffness[i] : 0))
        );

    private MatrixView Invert(Func<int, int, double> entry) =>
        new(
            Matrix<double>.Build.Dense(model.Modes, model.Modes, entry).Inverse().ToRowMajorArray(),
            0,
            model.Modes,
            model.Modes,
            model.Modes
        );
}
