using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A flow gives the surface and the water's motion at sixteen sites over a whole record. The force takes any flow.
/// One thread uses it at a time.
/// </summary>
internal interface IFlow
{
    /// <summary>Moves to a tile, and sets the surface over it, and the slope if that is wanted.</summary>
    void FindSurface(SiteTile tile, RecordWaves waves, TileFlow flow);

    /// <summary>Sets the water's motion at the same tile, under the surface that the tile's flow now holds.</summary>
    void FindMotion(SiteTile tile, TileFlow flow);
}

/// <summary>
/// The flow at one tile, by sample, in the sites' own axes. A pair holds the parts along y and z unless it says
/// otherwise. A table is made when it is first used, and only those that the force needs are set.
/// </summary>
internal sealed class TileFlow(int samples)
{
    private LaneArray<Floats>? surface;
    private LaneArray<ComplexFloats>? slope;
    private LaneArray<ComplexFloats>? velocity;
    private LaneArray<ComplexFloats>? acceleration;
    private LaneArray<ComplexFloats>? linearAcceleration;
    private LaneArray<ComplexFloats>? alongAndPressure;
    private LaneArray<ComplexFloats>? divergence;

    /// <summary>
    /// By block of samples, whether the surface reaches the tile. In the others the motion need only be finite.
    /// </summary>
    public bool[] Reached { get; } = [.. Enumerable.Repeat(true, samples / TileWork.Block)];

    /// <summary>The elevation above each site, in m.</summary>
    public Span<Floats> Surface => (surface ??= new(samples)).Span;

    /// <summary>The rise of the long waves' surface over a unit step along each axis.</summary>
    public Span<ComplexFloats> Slope => (slope ??= new(samples)).Span;

    /// <summary>The velocity of waves and current, in m/s.</summary>
    public Span<ComplexFloats> Velocity => (velocity ??= new(samples)).Span;

    /// <summary>The acceleration in m/s², with the convective terms if they are asked for.</summary>
    public Span<ComplexFloats> Acceleration => (acceleration ??= new(samples)).Span;

    /// <summary>The acceleration that the linear analysis takes at each site, in m/s².</summary>
    public Span<ComplexFloats> LinearAcceleration => (linearAcceleration ??= new(samples)).Span;

    /// <summary>
    /// The waves' velocity along x in m/s, and the dynamic pressure over the water's density in m²/s².
    /// </summary>
    public Span<ComplexFloats> AlongAndPressure => (alongAndPressure ??= new(samples)).Span;

    /// <summary>The gradients ∂vx/∂x, which is Rainey's axial divergence, and ∂vy/∂z, in 1/s.</summary>
    public Span<ComplexFloats> Divergence => (divergence ??= new(samples)).Span;
}

/// <summary>A record's waves in single precision, about the centre of the sites. Threads can share it.</summary>
internal sealed class RecordWaves
{
    public RecordWaves(IncidentWaves incident, RecordModel model)
    {
        SeaRealisation linear = incident.Linear;
        Incident = incident;
        Harmonics = linear.Harmonics;
        LongHarmonics = linear.HarmonicsUpTo(model.Flow.CutOff);
        Bound = incident.Bound;
        BoundHarmonics = Math.Min(Bound?.Harmonics ?? 0, model.Samples / 2);
        WaveNumbers = new float[Harmonics];
        Potentials = new float[Harmonics];
        Beds = new float[Harmonics];
        Components = new Component[Harmonics][];
        Vector3D[] directions = Array.ConvertAll(linear.Headings, heading => heading.Direction);
        double depth = incident.Water.Depth;
        var found = new List<Component>();
        for (int harmonic = 1; harmonic < Harmonics; harmonic++)
        {
            double k = model.Waves[harmonic / ComplexLanes.Width].WaveNumber[harmonic % ComplexLanes.Width];
            WaveNumbers[harmonic] = (float)k;
            Potentials[harmonic] = (float)(Airy.VelocityScale(harmonic * linear.Spacing, k, depth) / k);
            Beds[harmonic] = BoundWaves.BedFactor(k, depth);
            found.Clear();
            for (int direction = 0; direction < directions.Length; direction++)
            {
                System.Numerics.Complex wave = linear.Amplitudes[direction][harmonic];

                // A wave this low, in m, would only bring slow subnormal numbers.
                if (Math.Abs(wave.Real) + Math.Abs(wave.Imaginary) < 1e-12)
                    continue;
                Vector3D toward = directions[direction];
                wave *= System.Numerics.Complex.FromPolarCoordinates(1, -k * model.Sites.Centre.Dot(toward));
                found.Add(new Component((float)wave.Real, (float)wave.Imaginary, (float)toward.X, (float)toward.Y));
            }
            Components[harmonic] = [.. found];
        }
    }

    public IncidentWaves Incident { get; }

    /// <summary>The number of linear harmonics, the mean included.</summary>
    public int Harmonics { get; }

    /// <summary>The number of those under the cut-off.</summary>
    public int LongHarmonics { get; }

    public BoundWaves? Bound { get; }

    /// <summary>The number of harmonics with bound waves that the record's samples can hold.</summary>
    public int BoundHarmonics { get; }

    /// <summary>By harmonic, the wave number k, in rad/m.</summary>
    public float[] WaveNumbers { get; }

    /// <summary>By harmonic, what multiplies exp kz and its image in the potential of a unit wave, in m/s.</summary>
    public float[] Potentials { get; }

    /// <summary>By harmonic, the product of those two exponentials.</summary>
    public float[] Beds { get; }

    /// <summary>By harmonic, the linear waves that are present.</summary>
    public Component[][] Components { get; }

    /// <summary>A linear wave's complex amplitude in m, and the cosine and sine of its heading.</summary>
    internal readonly record struct Component(float Real, float Imaginary, float Cos, float Sin);
}
