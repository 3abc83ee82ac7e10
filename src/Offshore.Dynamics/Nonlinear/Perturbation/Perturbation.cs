using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The steps of a <see cref="PerturbationAnalysis"/>. The drag's remainder is uncorrelated with the waves, so its
/// response adds to the linear spectrum. It is summed into one force for each mode and one for each quantity's static
/// part.
/// </summary>
internal sealed class Perturbation
{
    private readonly PerturbationOptions options;
    private readonly RunOptions run;
    private readonly UnitWaveSystem system;
    private readonly ModalBasis basis;
    private readonly SampledSea waves;
    private readonly VelocityCorrelation velocities;
    private readonly OutputRows rows;
    private readonly ImmutableArray<ResponseSpectrum> linear;

    public Perturbation(
        SpectralResponse onWater,
        ImmutableArray<Quantity> quantities,
        PerturbationOptions options,
        RunOptions run
    )
    {
        this.options = options;
        this.run = run;
        system = onWater.Solution.System;
        basis = onWater.Solution.System.Equations.Basis;
        SeaState sea = onWater.Sea;
        LoadPoints points = system.Loads.Points;
        var lags = new LagGrid(sea, options.HermiteOrder, options.Refinement);
        WaveDirection[] directions = SampledSea.DirectionsFor(
            sea,
            points,
            basis.Modes.AngularFrequencies,
            options.Refinement
        );
        waves = HarmonicGrid.Sample(sea, points, directions, lags, Peaks(lags), options.Refinement);
        rows = onWater.Rows(quantities, run);
        if (rows.Forms.Any(form => form.SurfaceAt is not null))
            throw new InputException(
                "the perturbation method cannot give a surface elevation: use the sampling method"
            );
        linear = new SpectralResponse(sea, onWater.Solution with { Sea = waves }, run.MaxThreads).Of(quantities, run);
        velocities = new VelocityCorrelation(points, directions, lags);
    }

    public ImmutableArray<PerturbationSpectra> Solve()
    {
        MatrixView weights = MatrixView.Create(basis.AtPoints.Rows, basis.Count + rows.Count);
        basis.AtPoints.CopyTo(weights.SliceColumns(0, basis.Count));
        rows.OnForce.TransposeTo(weights.SliceColumns(basis.Count, rows.Count));

        double share = options.SecondOrder ? 0.25 : 1;
        var force = DragExpansion.OfForce(system.Loads, velocities.Axes, options.HermiteOrder);
        var harmonics = new DragConvolution(
            velocities,
            weights,
            () => new HarmonicCovariance(force),
            run.Part(0, share)
        );
        double[][] zero = Respond(harmonics);
        double[][]? second = null;
        if (options.SecondOrder)
        {
            // The damping goes as |v|, whose series converges more slowly than the drag's.
            var damping = DragExpansion.OfDamping(system.Loads, velocities.Axes, options.HermiteOrder + 1);
            MatrixView motion = ModalVelocityCovariance(harmonics);
            second = Respond(
                new DragConvolution(
                    velocities,
                    weights,
                    () => new DampingCovariance(damping, basis.AtPoints, motion),
                    run.Part(share, 1)
                )
            );
        }
        return [.. linear.Select((spectrum, row) => new PerturbationSpectra(spectrum, zero[row], second?[row]))];
    }

    // A mode with no damping at all takes no drag, so the harmonics do not load it; it only has to be kept off the
    // grid.
    private IEnumerable<Resonance> Peaks(LagGrid lags) =>
        Enumerable
            .Range(0, basis.Count)
            .Select(mode => system.Equations.ResonanceOf(mode, 0.5))
            .Where(peak => peak.Frequency < 1.5 * lags.Highest)
            .Concat(system.Equations.DampedResonances(0.5, 1.5 * lags.Highest))
            .Select(peak => peak with { HalfWidth = Math.Max(peak.HalfWidth, 1e-7 * peak.Frequency) });

    private double[][] Respond(DragConvolution forces)
    {
        double[][] densities = [.. linear.Select(spectrum => new double[spectrum.Density.Length])];
        ForEachBlock(
            (block, solver, tables) =>
            {
                Complex[][] matrices = [.. block.Omega.Select(forces.At)];
                for (int row = 0; row < rows.Count; row++)
                {
                    MatrixView onForces = system.OnCoordinates(rows, row, block, tables);
                    solver.Solve(onForces);
                    int[] used = [.. Enumerable.Range(0, basis.Count), basis.Count + row];
                    for (int lane = 0; lane < block.Count; lane++)
                    {
                        Complex gain = rows.Gain(row, block.Omega[lane]);
                        Complex sum = 0;
                        Complex[] h =
                        [
                            .. used.Select(i => i < basis.Count ? gain * ComplexLanes.Get(onForces, i, lane) : gain),
                        ];
                        for (int i = 0; i < h.Length; i++)
                        {
                            for (int j = 0; j < h.Length; j++)
                                sum +=
                                    h[i] * matrices[lane][used[i] * forces.Count + used[j]] * Complex.Conjugate(h[j]);
                        }
                        densities[row][block.First + lane] = Math.Max(sum.Real, 0);
                    }
                }
            }
        );
        return densities;
    }

    // The zero-order cross-spectra of the modes' velocities, transformed to the lags: row a holds mode a with each mode
    // in turn.
    private MatrixView ModalVelocityCovariance(DragConvolution harmonics)
    {
        int m = basis.Count;
        int count = velocities.Lags.Count;
        MatrixView spectra = MatrixView.Create(m * m, ComplexLanes.Columns * waves.Blocks.Length);
        MatrixView turns = MatrixView.Create(spectra.Columns, count);
        ForEachBlock(
            (block, solver, tables) =>
            {
                MatrixView own = spectra.SliceColumns(2 * block.First, ComplexLanes.Columns);
                Complex[][] matrices = [.. block.Omega.Select(harmonics.At)];

                // Z⁻¹ S Z⁻ᴴ is Z⁻¹ applied to the conjugate transpose of Z⁻¹ S.
                MatrixView[] half =
                [
                    .. Enumerable
                        .Range(0, m)
                        .Select(b => Solved(solver, (a, lane) => matrices[lane][a * harmonics.Count + b])),
                ];
                for (int b = 0; b < m; b++)
                {
                    MatrixView column = Solved(solver, (a, lane) =>
                        Complex.Conjugate(ComplexLanes.Get(half[a], b, lane))
                    );
                    for (int a = 0; a < m; a++)
                        column.Row(a).CopyTo(own.Row(a * m + b));
                }
                for (int direction = 0; direction < waves.Headings.Length; direction++)
                {
                    system.Respond(block, waves.Headings[direction], solver, tables);
                    for (int entry = 0; entry < m * m * block.Count; entry++)
                    {
                        (int pair, int lane) = Math.DivRem(entry, block.Count);
                        Complex product =
                            ComplexLanes.Get(tables.Coordinates, pair / m, lane)
                            * Complex.Conjugate(ComplexLanes.Get(tables.Coordinates, pair % m, lane));
                        ComplexLanes.Set(
                            own,
                            pair,
                            lane,
                            ComplexLanes.Get(own, pair, lane) + waves.Density[direction][block.First + lane] * product
                        );
                    }
                }
                for (int lane = 0; lane < block.Count; lane++)
                {
                    double omega = block.Omega[lane];
                    double weight = omega * omega * waves.Grid.Weights[block.First + lane];
                    for (int lag = 0; lag < count; lag++)
                    {
                        (double sin, double cos) = Math.SinCos(omega * velocities.Lags.Lag(lag));
                        turns[2 * block.First + lane, lag] = weight * cos;
                        turns[2 * block.First + ComplexLanes.Width + lane, lag] = -weight * sin;
                    }
                }
            }
        );
        MatrixView covariance = MatrixView.Create(m * m, count);
        Gemm.Multiply(spectra, turns, covariance);
        return new MatrixView(covariance.Data, covariance.Offset, m, m * count, m * count);
    }

    private MatrixView Solved(IBlockSolver solver, Func<int, int, Complex> force)
    {
        MatrixView x = MatrixView.Create(basis.Count, ComplexLanes.Columns);
        for (int entry = 0; entry < basis.Count * ComplexLanes.Width; entry++)
            ComplexLanes.Set(
                x,
                entry / ComplexLanes.Width,
                entry % ComplexLanes.Width,
                force(entry / ComplexLanes.Width, entry % ComplexLanes.Width)
            );
        solver.Solve(x);
        return x;
    }

    private void ForEachBlock(Action<WaveBlock, IBlockSolver, SweepTables> work) =>
        Workers.For(
            waves.Blocks.Length,
            run,
            () => (Solver: system.CreateSolver(), Tables: new SweepTables(basis)),
            (block, own) =>
            {
                own.Solver.Factor(waves.Blocks[block]);
                work(waves.Blocks[block], own.Solver, own.Tables);
            }
        );
}
