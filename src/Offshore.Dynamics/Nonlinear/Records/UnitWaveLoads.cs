using System.Numerics;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The linear loads of a unit wave at each harmonic and in each direction. With them a record's linear loads cost
/// nothing for each load point. Threads can share it.
/// </summary>
internal sealed class UnitWaveLoads
{
    private const long Budget = 200 << 20;

    private readonly Heading[] headings;
    private readonly (HarmonicTable Inertia, HarmonicTable Drag)[] byDirection;

    private UnitWaveLoads(RecordModel model, WaveLattice lattice, RunOptions run)
    {
        headings = lattice.Headings;
        byDirection = new (HarmonicTable, HarmonicTable)[headings.Length];
        Complex[] ones = [Complex.Zero, .. Enumerable.Repeat(Complex.One, lattice.Harmonics - 1)];
        var loads = new FixedStructureLoads(model, run);
        for (int direction = 0; direction < headings.Length; direction++)
        {
            loads.Fill(new SeaRealisation(model.Linear.Sea, model.Duration, [headings[direction]], [ones], []));
            byDirection[direction] = (Copy(loads.Inertia), Copy(loads.Drag));
        }
    }

    /// <summary>Gives the tables for a lattice's waves, or null if they would take too much memory.</summary>
    public static UnitWaveLoads? TryCreate(RecordModel model, WaveLattice lattice, RunOptions run)
    {
        long numbers = 4L * lattice.Directions * (model.Modes + model.Quantities) * lattice.Harmonics;
        return sizeof(double) * numbers <= Budget ? new UnitWaveLoads(model, lattice, run) : null;
    }

    /// <summary>Adds the loads of one block of waves in one of the lattice's headings.</summary>
    public void Add(Heading heading, int block, MatrixView amplitudes, MatrixView inertia, MatrixView drag)
    {
        (HarmonicTable unitInertia, HarmonicTable unitDrag) = byDirection[Array.IndexOf(headings, heading)];
        AddProduct(amplitudes, unitInertia.Block(block), inertia);
        AddProduct(amplitudes, unitDrag.Block(block), drag);
    }

    /// <summary>Adds to each row of the sum that of the unit loads, times one row of complex amplitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(MatrixView amplitudes, MatrixView unit, MatrixView sum)
    {
        for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
        {
            ComplexLanes wave = ComplexLanes.Load(amplitudes, 0, lane);
            for (int row = 0; row < sum.Rows; row++)
                (ComplexLanes.Load(sum, row, lane) + wave * ComplexLanes.Load(unit, row, lane)).Store(sum, row, lane);
        }
    }

    private static HarmonicTable Copy(HarmonicTable table)
    {
        var copy = new HarmonicTable(table.Block(0).Rows, table.Blocks);
        for (int block = 0; block < table.Blocks; block++)
            table.Block(block).CopyTo(copy.Block(block));
        return copy;
    }
}
