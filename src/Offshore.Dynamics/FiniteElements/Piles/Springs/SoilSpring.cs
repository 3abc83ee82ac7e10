using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// What a spring of the soil resists. The last three act on the toe's node, and not along an element.
/// </summary>
internal enum SpringKind
{
    /// <summary>Deflection along y and z.</summary>
    Lateral,

    /// <summary>The section's rotation about y and z.</summary>
    Moment,

    /// <summary>The wall's slip along the pile and around it.</summary>
    Friction,

    /// <summary>The same motions, in a soil that has no data for them.</summary>
    Hold,

    ToeShear,

    ToeMoment,

    /// <summary>Settlement of the toe, and not its uplift.</summary>
    ToeBearing,
}

/// <summary>The two components of a spring's displacement, or of its force.</summary>
internal readonly record struct Pair(double First, double Second)
{
    public double Size => Math.Sqrt(First * First + Second * Second);

    public static Pair operator *(double factor, Pair pair) => new(factor * pair.First, factor * pair.Second);

    public static Pair operator -(Pair left, Pair right) => new(left.First - right.First, left.Second - right.Second);
}

/// <summary>
/// One of the soil's curves at one point of a pile. It resists a displacement that has two components, and follows
/// their resultant, so the soil is the same in every direction.
/// </summary>
/// <param name="Kind">What it resists.</param>
/// <param name="Element">Its element, counted from the first that is in the soil.</param>
/// <param name="Curve">Its resistance.</param>
/// <param name="Weight">The length of pile or the area of wall that it stands for; 1 at the toe.</param>
/// <param name="First">
/// Its first component, as factors on the element's twelve degrees of freedom in the pile's axes.
/// </param>
/// <param name="Second">Its second component.</param>
internal sealed record SoilSpring(
    SpringKind Kind,
    int Element,
    ReactionCurve Curve,
    double Weight,
    double[] First,
    double[] Second
)
{
    /// <summary>The lateral spring whose reaction multiplies this one's curve, as in PISA's sand.</summary>
    public int? Follows { get; init; }

    public bool IsAtToe => Kind >= SpringKind.ToeShear;

    /// <summary>Its displacement, from the motion of the pile's nodes in the soil.</summary>
    public Pair Displacement(double[] motion)
    {
        ReadOnlySpan<double> ends = motion.AsSpan(6 * Element, 12);
        double first = 0;
        double second = 0;
        for (int i = 0; i < ends.Length; i++)
        {
            first += First[i] * ends[i];
            second += Second[i] * ends[i];
        }
        return new Pair(first, second);
    }

    /// <summary>Adds a force at the spring to its element's twelve end loads.</summary>
    public void AddForce(Pair force, Span<double> ends)
    {
        for (int i = 0; i < 12; i++)
            ends[i] += force.First * First[i] + force.Second * Second[i];
    }

    /// <summary>Adds the same stiffness in both components to its element's matrix.</summary>
    public void AddStiffness(double stiffness, Span<double> matrix)
    {
        SmallMatrix.AddOuter(matrix, First, stiffness);
        SmallMatrix.AddOuter(matrix, Second, stiffness);
    }

    /// <summary>Adds a stiffness along one unit direction to its element's matrix.</summary>
    public void AddStiffness(double stiffness, Pair direction, Span<double> matrix)
    {
        Span<double> row = stackalloc double[12];
        AddForce(direction, row);
        SmallMatrix.AddOuter(matrix, row, stiffness);
    }
}
