namespace Offshore.Dynamics.FiniteElements;

/// <summary>Any force per length on a member, in global axes, as equal pieces that are each uniform.</summary>
public sealed record PiecewiseLoad
{
    /// <summary>A load from each piece's intensity in N/m, in order from the named member's first joint.</summary>
    /// <exception cref="InputException">
    /// The name is empty, a value is not finite, or there are no pieces or over a million.
    /// </exception>
    public PiecewiseLoad(string member, IEnumerable<Vector3D> intensities)
    {
        Member = Require.Name(member, "a load's member");
        Intensities = new ValueList<Vector3D>([.. Checked(intensities, $"member '{member}'")]);
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; }

    /// <summary>The load intensity on each piece, in N/m, in order from the member's first joint.</summary>
    public IReadOnlyList<Vector3D> Intensities { get; }

    /// <summary>
    /// A load from a function, taken at the middle of each piece. The error falls as the square of their length.
    /// </summary>
    /// <param name="member">The name of the member.</param>
    /// <param name="intensity">
    /// The load intensity in N/m, as a function of the fraction of the length from the member's first joint.
    /// </param>
    /// <param name="pieces">The number of equal pieces, from 1 to a million.</param>
    /// <exception cref="InputException">
    /// The name is empty, a value is not finite, or the number of pieces is out of its range.
    /// </exception>
    public static PiecewiseLoad FromFunction(string member, Func<double, Vector3D> intensity, int pieces)
    {
        Require.Given(intensity, "the load's function");
        Require.Between(pieces, 1, Limits.LoadPoints, "the number of pieces");
        return new PiecewiseLoad(
            member,
            Enumerable.Range(0, pieces).Select(piece => intensity((piece + 0.5) / pieces))
        );
    }

    internal static IReadOnlyList<Vector3D> Checked(IEnumerable<Vector3D> intensities, string place)
    {
        string what = $"the load on {place}";
        IReadOnlyList<Vector3D> pieces =
        [
            .. Require.Given(intensities, what).Take(Limits.LoadPoints + 1).Select(load => Require.Finite(load, what)),
        ];
        Require.Between(pieces.Count, 1, Limits.LoadPoints, $"the number of pieces of {what}");
        return pieces;
    }

    internal void AddTo(LoadSet loads, PlacedMember member, double factor)
    {
        foreach ((int piece, Vector3D intensity) in Intensities.Index())
            loads.AddAlongMember(member, (double)piece / Intensities.Count, (piece + 1.0) / Intensities.Count, _ =>
                factor * intensity
            );
    }
}
