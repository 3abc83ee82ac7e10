using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A direction of a wave system, with the root of its share of the variance at each of a block's frequencies.
/// </summary>
internal readonly record struct WeightedHeading(Heading Heading, double[] Amplitudes);

/// <summary>
/// One block of a family's frequencies: its anchors are solved, and its share of each state's moments is added.
/// </summary>
/// <param name="model">The structure.</param>
/// <param name="family">The family's waves.</param>
/// <param name="waves">The block.</param>
/// <param name="states">The states that have energy there, by their place in the family.</param>
/// <param name="weights">A row for each of those states, and a column for each anchor.</param>
/// <param name="anchors">The linear systems that are solved.</param>
internal sealed class BlockSweep(
    ClimateModel model,
    FamilyWaves family,
    WaveBlock waves,
    int[] states,
    MatrixView weights,
    LinearState[] anchors
)
{
    /// <summary>The most memory that the anchors' responses take, unless one direction alone needs more.</summary>
    public const long ResponseBytes = 250 << 20;

    private const int MostDirectionsAtOnce = 48;
    private const int TilesAtOnce = 8;

    private readonly WeightedHeading[][] directions =
    [
        .. Enumerable.Range(0, family.Systems).Select(system => family.Directions(system, waves)),
    ];

    /// <summary>How many solves of the structure it takes.</summary>
    public int Solves => anchors.Length * directions.Sum(some => some.Length);

    /// <summary>How many numbers the anchors' responses need.</summary>
    public int Room => anchors.Length * DirectionsAtOnce * model.Forces.Count * ComplexLanes.Columns;

    private int DirectionsAtOnce
    {
        get
        {
            long each = Math.Max(1L, model.Forces.Count) * anchors.Length * ComplexLanes.Columns * sizeof(double);
            int most = Math.Min(MostDirectionsAtOnce, directions.Max(some => some.Length));
            return (int)Math.Clamp(ResponseBytes / each, 1, most);
        }
    }

    /// <summary>Adds to the moments of the section forces.</summary>
    /// <param name="sums">By state of the family, <see cref="ForceMoments.Sums"/>; null if it is not wanted.</param>
    /// <param name="room">At least <see cref="Room"/> numbers.</param>
    /// <param name="pool">The threads' tables.</param>
    /// <param name="run">Threads and cancellation.</param>
    public void AddForces(MatrixView?[] sums, MatrixView room, WorkspacePool<SectionForces.Tables> pool, RunOptions run)
    {
        if (model.Forces.Count == 0 || states.All(state => sums[state] is null))
            return;
        var solvers = new IBlockSolver[anchors.Length];
        Workers.For(solvers.Length, run, anchor =>
        {
            solvers[anchor] = anchors[anchor].System.CreateSolver();
            solvers[anchor].Factor(waves);
        });
        for (int system = 0; system < directions.Length; system++)
        {
            int chunks = (directions[system].Length + DirectionsAtOnce - 1) / DirectionsAtOnce;
            int atOnce = (directions[system].Length + chunks - 1) / chunks;
            StateBlends blends = Blends(
                system,
                sums,
                StateBlends.PairsAreCheaper(anchors.Length, states.Length, atOnce)
            );
            foreach (WeightedHeading[] some in directions[system].Chunk(atOnce))
            {
                MatrixView responses = Solve(some, solvers, room, pool, run.Serial);
                ForceTiles tiles = model.Tiles;
                Workers.For((tiles.Count + TilesAtOnce - 1) / TilesAtOnce, run, task =>
                {
                    for (int tile = task * TilesAtOnce; tile < Math.Min((task + 1) * TilesAtOnce, tiles.Count); tile++)
                        tiles.Add(tile, responses, some.Length, blends);
                });
            }
        }
    }

    /// <summary>
    /// Adds to the moments of the long-term quantities, which are few and take the loads up to still water.
    /// </summary>
    /// <param name="sums">By state of the family, a row of moments for each quantity; null if it is not wanted.</param>
    /// <param name="run">Threads and cancellation.</param>
    public void AddLongTerm(MatrixView?[] sums, RunOptions run)
    {
        int count = model.LongTerm.Count;
        for (int system = 0; system < directions.Length && count > 0; system++)
        {
            WeightedHeading[] some = directions[system];
            Heading[] headings = [.. some.Select(direction => direction.Heading)];
            MatrixView responses = MatrixView.Create(anchors.Length, count * some.Length * ComplexLanes.Columns);
            Workers.For(anchors.Length, run, anchor =>
            {
                void Keep(WaveBlock _, int direction, MatrixView values) =>
                    Store(values, some, direction, responses.SliceRows(anchor, 1));
                anchors[anchor].System.Transfer(model.LongTerm, [waves], headings, run.Serial, Keep);
            });
            AddSquares(responses, count, Blends(system, sums, byPairs: false));
        }
    }

    // An anchor's row holds, for each quantity in turn, a block for each direction.
    private static void Store(MatrixView values, WeightedHeading[] some, int direction, MatrixView row)
    {
        int first = row.Offset + direction * ComplexLanes.Columns;
        var target = new MatrixView(row.Data, first, values.Rows, values.Columns, some.Length * values.Columns);
        BlendKernel.Scale(values, some[direction].Amplitudes, target);
    }

    private static void AddSquares(MatrixView responses, int quantities, StateBlends blends)
    {
        MatrixView blended = MatrixView.Create(BlendKernel.States, responses.Columns);
        MatrixView squares = MatrixView.Create(quantities, ComplexLanes.Width);
        int each = responses.Columns / quantities;
        foreach ((int index, int state) in blends.Blended.Index())
        {
            (int batch, int row) = Math.DivRem(index, BlendKernel.States);
            if (row == 0)
                BlendKernel.Blend(blends.Batches[batch], responses, blended);
            squares.Clear();
            for (int at = 0; at < blended.Columns; at++)
                squares[at / each, at % ComplexLanes.Width] += blended[row, at] * blended[row, at];
            Gemm.Multiply(squares, blends.Spectra[state], blends.Sums[state]!.Value, add: true);
        }
    }

    private StateBlends Blends(int system, MatrixView?[] sums, bool byPairs) =>
        new(
            weights,
            [.. states.Select(state => family.Moments(state, system, waves))],
            [.. states.Select(state => sums[state])],
            byPairs
        );

    private MatrixView Solve(
        WeightedHeading[] some,
        IBlockSolver[] solvers,
        MatrixView room,
        WorkspacePool<SectionForces.Tables> pool,
        RunOptions serial
    )
    {
        int columns = model.Forces.Count * some.Length * ComplexLanes.Columns;
        var responses = new MatrixView(room.Data, room.Offset, anchors.Length, columns, columns);
        WaveBlock? atSurface = model.Forces.AtSurface(waves);
        pool.For(anchors.Length * some.Length, (task, tables) =>
        {
            (int anchor, int direction) = Math.DivRem(task, some.Length);
            Heading heading = some[direction].Heading;
            MatrixView forces = model.Forces.Under(
                waves,
                atSurface,
                heading,
                anchors[anchor],
                solvers[anchor],
                tables,
                serial
            );
            Store(forces, some, direction, responses.SliceRows(anchor, 1));
        });
        return responses;
    }
}
