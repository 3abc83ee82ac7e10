namespace Offshore.Dynamics.FiniteElements;

/// <summary>A spring that cuts a member where it comes out of a chord.</summary>
/// <param name="Distance">Along the member from its first flexible end, m.</param>
/// <param name="RigidTo">
/// The distance of the chord's axis, or of the member's end. Between the two, the member is rigid.
/// </param>
/// <param name="Stiffness">A 6 x 6 matrix in global axes.</param>
internal sealed record FaceSpring(double Distance, double RigidTo, double[] Stiffness);

/// <summary>Places the springs of local joint flexibility, on a frame that was built with rigid joints.</summary>
internal static class FaceSprings
{
    /// <summary>What is rigid is this many times as stiff as the brace.</summary>
    public const double Rigid = 100;

    // In diameters of the brace: a spring moves this far to lie at the end of a line, and so leaves no sliver.
    private const double Snap = 0.05;

    public static bool AreAskedFor(Structure structure) =>
        structure.JointFlexibility != JointFlexibility.Rigid
        || structure.Members.Any(member => (member.FromJointSpring ?? member.ToJointSpring) is not null);

    /// <summary>The springs, by the index of the member that they cut.</summary>
    /// <exception cref="InputException">A member's end has a spring, but is not a brace on a chord.</exception>
    public static ILookup<int, FaceSpring> Of(Frame frame)
    {
        var layout = new JointLayout(frame, _ => false);
        HashSet<TubeEnd> unused = [.. layout.Ends.Where(end => Given(end) is not null && !end.Line.Member.LoadOnly)];
        List<(int Member, FaceSpring Spring)> springs = [];
        foreach (TubeEnd end in layout.Network.Ends.Where(end => end.Tube is not null))
        {
            if (layout.Chords.Of(end) is not { } chord)
                continue;
            var seat = new BraceSeat(layout, end, chord);
            unused.ExceptWith(seat.Stubs);
            JointSpring? spring = seat.Stubs.Select(Given).FirstOrDefault(given => given is not null);

            // Of two equal tubes that cross, either may be the one that is cut; and a guide's size is not known.
            bool isPlain =
                layout.Chords.Of(chord.First)?.Run != layout.Network.RunOf(end)
                && !layout.Chords.Passing.Includes(chord);
            if (frame.Structure.JointFlexibility == JointFlexibility.Fessler && isPlain)
                spring ??= Fessler.SpringOf(seat);
            if (spring is not null)
                springs.Add((end.Line.Owner.Index, Place(seat, spring)));
        }
        if (unused.MinBy(end => end.Index) is { } stray)
        {
            throw new InputException(
                $"{stray.Line.Owner.Description} has a joint spring at {frame.Describe(stray.JointIndex)}, "
                    + "but is not a brace on a chord there: give the members their roles"
            );
        }
        return springs.ToLookup(one => one.Member, one => one.Spring);
    }

    private static JointSpring? Given(TubeEnd end) =>
        !end.IsMemberEnd ? null
        : end.End == MemberEnd.From ? end.Line.Owner.Member.FromJointSpring
        : end.Line.Owner.Member.ToJointSpring;

    private static FaceSpring Place(BraceSeat seat, JointSpring spring)
    {
        static double Along(TubeEnd end, double distance) =>
            end.Line.Distance + end.SectionAt(distance).Fraction * end.Line.Length;

        // The brace's first line that is not hidden reaches out of the chord.
        TubeEnd brace = seat.Brace;
        double longest = brace.Line.Length - Snap * brace.Diameter;
        double face = seat.Face.From == brace ? Math.Min(seat.Face.Distance, longest) : longest;
        TubeEnd innermost = seat.Stubs.Last(stub => stub.Line.Owner == brace.Line.Owner);
        double distance = Along(brace, face < Snap * brace.Diameter ? 0 : face);
        return new FaceSpring(distance, Along(innermost, 0), Stiffness(seat, spring));
    }

    // The wall is rigid in shear and in torsion.
    private static double[] Stiffness(BraceSeat seat, JointSpring spring)
    {
        TubeSection tube = seat.BraceSection;
        double young = seat.Brace.Line.Member.Material.YoungsModulus;
        double rigidForce = Rigid * young * tube.Area / tube.Diameter;
        double rigidMoment = Rigid * young * tube.SecondMoment / tube.Diameter;
        Vector3D axis = seat.Brace.Outward;
        Vector3D saddle = axis.Cross(seat.Crown);
        double[] matrix = new double[36];
        Add(0, axis, Math.Min(spring.Axial, rigidForce));
        Add(0, seat.Crown, rigidForce);
        Add(0, saddle, rigidForce);
        Add(3, axis, rigidMoment);
        Add(3, saddle, Math.Min(spring.InPlane, rigidMoment));
        Add(3, seat.Crown, Math.Min(spring.OutOfPlane, rigidMoment));
        return matrix;

        void Add(int first, Vector3D direction, double stiffness)
        {
            double[] parts = [direction.X, direction.Y, direction.Z];
            for (int i = 0; i < 3; i++)
            {
                for (int j = 0; j < 3; j++)
                    matrix[6 * (first + i) + first + j] += stiffness * parts[i] * parts[j];
            }
        }
    }
}
