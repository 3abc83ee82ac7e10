using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The modes' equations at every harmonic of a record, with a multiple of the linearised drag's damping. Threads and
/// records share the factors, as many as fit a fixed budget.
/// </summary>
internal sealed class HarmonicFactorisations
{
    private const long Budget = 40 << 20;
    private readonly RecordModel model;
    private readonly ModalEquations equations;
    private readonly LaneLdl?[] factors;

    /// <param name="model">The modes and the harmonics.</param>
    /// <param name="dampingShare">The multiple of the linearised drag's damping.</param>
    /// <param name="linear">
    /// Whether they are the linear analysis's equations, which have no added mass at the ends.
    /// </param>
    public HarmonicFactorisations(RecordModel model, double dampingShare, bool linear = false)
    {
        this.model = model;
        DampingShare = dampingShare;
        Symmetric2[] damping = Array.ConvertAll(model.Linear.Damping, gain => dampingShare * gain);
        equations = linear
            ? new ModalEquations(model.Linear.Basis, damping, model.Linear.ExtraMass)
            : model.EquationsWith(damping);
        factors = new LaneLdl?[
            Math.Min(
                model.Omega.Length,
                Budget / (sizeof(double) * ComplexLanes.Width * (model.Modes + 3L) * model.Modes)
            )
        ];
    }

    public double DampingShare { get; }

    /// <summary>Replaces a block of modal forces by the coordinates.</summary>
    public void Solve(int block, MatrixView forces, LaneLdl spare)
    {
        bool kept = block < factors.Length;
        LaneLdl? factor = kept ? Volatile.Read(ref factors[block]) : null;
        if (factor is null)
        {
            // Two threads may both make it, with the same numbers.
            equations.Factor(model.Omega[block], factor = kept ? new LaneLdl(model.Modes) : spare);
            if (kept)
                Volatile.Write(ref factors[block], factor);
        }
        factor.Solve(forces);
    }
}

/// <summary>
/// A model's receptances: with the linearised damping, and with each artificial damping that the iteration may try.
/// </summary>
internal sealed class ReceptanceSet(RecordModel model)
{
    public RecordModel Model => model;

    public HarmonicFactorisations Linear { get; } = new(model, 1, linear: true);

    public Lazy<HarmonicFactorisations>[] Attempts { get; } =
        Array.ConvertAll<double, Lazy<HarmonicFactorisations>>(
            model.Linear.Options.ArtificialDamping is { } given ? [given] : [1.3, 3, 8],
            share => new(() => new HarmonicFactorisations(model, share))
        );
}
