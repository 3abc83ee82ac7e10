namespace Offshore.Dynamics.FiniteElements;

/// <summary>Where a brace meets its chord's face, and the two walls that are welded together there.</summary>
internal sealed class BraceSeat
{
    // A section that ends this near to the edge of a weld, m, does not reach under it.
    private const double Edge = 1e-6;

    /// <param name="layout">The frame's layout.</param>
    /// <param name="brace">The brace's innermost end that is not hidden.</param>
    /// <param name="chord">The chord at that end's node.</param>
    /// <param name="can">The chord's section under the brace, if it is not the model's.</param>
    public BraceSeat(JointLayout layout, TubeEnd brace, ChordRun chord, TubeSection? can = null)
    {
        Brace = brace;
        Chord = chord;
        Stubs = [.. layout.Inward(brace, chord)];
        Sine = chord.Axis.Cross(brace.Outward).Length;
        Cosine = chord.Axis.Dot(brace.Outward);
        Radial = (brace.Outward - Cosine * chord.Axis).Unit;

        // The weld on the brace runs out to the heel, r cot θ beyond where the brace's axis comes out of the chord.
        TubeRun run = layout.Network.RunOf(brace);
        double face = Math.Max(DistanceToFace(chord.Diameter), 0);
        double heel = face + brace.Diameter / 2 * Math.Abs(Cosine) / Sine;
        double near = run.StationOf(brace) + run.SenseOf(brace) * (face + Edge);
        double far = run.StationOf(brace) + run.SenseOf(brace) * (heel + Edge);
        BraceSection = run.Between(Math.Min(near, far), Math.Max(near, far))
            .Select(place => place.Tube!)
            .MinBy(tube => tube.Area)!;

        TubePlace under = WeakestWithin(-Edge);
        ChordName = under.From.Name;
        ChordSection = can ?? under.Tube!;
        Face = run.Beyond(brace, Math.Max(DistanceToFace(ChordSection.Diameter), 0));
    }

    public TubeEnd Brace { get; }

    public ChordRun Chord { get; }

    /// <summary>
    /// <see cref="Brace"/>, and then the inner ends of the hidden lines that carry it on into the chord.
    /// </summary>
    public TubeEnd[] Stubs { get; }

    /// <summary>The place where the brace's axis comes out of the chord, or its end if that lies outside.</summary>
    public TubePlace Face { get; }

    /// <summary>The lightest section of the brace that the weld touches.</summary>
    public TubeSection BraceSection { get; }

    /// <summary>The most slender section of the chord that the weld touches.</summary>
    public TubeSection ChordSection { get; }

    /// <summary>The member that has that section.</summary>
    public string ChordName { get; }

    /// <summary>The sine of the angle between brace and chord.</summary>
    public double Sine { get; }

    /// <summary>Its cosine, negative if the brace leans against the chord's axis.</summary>
    public double Cosine { get; }

    /// <summary>The acute angle between brace and chord, in radians.</summary>
    public double Angle => Math.Atan2(Sine, Math.Abs(Cosine));

    /// <summary>The unit vector from the chord's axis toward the brace's side.</summary>
    public Vector3D Radial { get; }

    /// <summary>The direction from the brace's axis to its crown toe, where the angle to the chord is obtuse.</summary>
    public Vector3D Crown
    {
        get
        {
            Vector3D along = Cosine > 1e-9 ? -Chord.Axis : Chord.Axis;
            return (along - along.Dot(Brace.Outward) * Brace.Outward).Unit;
        }
    }

    /// <summary>Half the length of chord that the brace covers, m.</summary>
    public double HalfFootprint => BraceSection.Diameter / (2 * Sine);

    /// <summary>The heights that the weld spans on the chord's face, m.</summary>
    public (double Bottom, double Top) WeldHeights
    {
        get
        {
            double middle = (Brace.Position + DistanceToFace(ChordSection.Diameter) * Brace.Outward).Z;
            double half = double.Hypot(
                HalfFootprint * Chord.Axis.Z,
                BraceSection.Diameter / 2 * Chord.Axis.Cross(Radial).Z
            );
            return (middle - half, middle + half);
        }
    }

    /// <summary>The station on the chord's run at which the brace's axis meets a face of that diameter.</summary>
    public double CentreOn(double diameter)
    {
        Vector3D centre = Brace.Position + DistanceToFace(diameter) * Brace.Outward;
        return Chord.Station + Chord.Run.SenseOf(Chord.First) * Chord.Axis.Dot(centre - Chord.First.Position);
    }

    /// <summary>
    /// Of the chord's sections within a margin of the footprint, the weakest that is wide enough for the brace.
    /// </summary>
    public TubePlace WeakestWithin(double margin)
    {
        double centre = CentreOn(Chord.Diameter);
        return Chord
            .Run.Between(centre - HalfFootprint - margin, centre + HalfFootprint + margin)
            .OrderBy(place => place.Tube!.Diameter < 0.95 * BraceSection.Diameter)
            .ThenBy(place => place.Tube!.Thickness * place.Tube.Thickness / place.Tube.Diameter)
            .First();
    }

    // Along the brace from its end; negative if the end lies outside the chord.
    private double DistanceToFace(double diameter) =>
        (diameter / 2 - (Brace.Position - Chord.First.Position).Dot(Radial)) / Sine;
}
