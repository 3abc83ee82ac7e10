namespace Offshore.Dynamics.FiniteElements;

/// <summary>A member in space. Places along it are fractions of its length from its first joint.</summary>
internal sealed class MemberLine
{
    public MemberLine(Member member, int fromJoint, int toJoint, Vector3D start, Vector3D end)
    {
        Member = member;
        FromJoint = fromJoint;
        ToJoint = toJoint;
        Start = start;
        End = end;
        Length = (end - start).Length;
        X = (end - start) / Length;
        Vector3D level = (IsVertical ? Vector3D.UnitY - X.Y * X : Vector3D.UnitZ.Cross(X)).Unit;
        (double sin, double cos) = double.SinCosPi(member.RollDegrees / 180);
        Y = cos * level + sin * X.Cross(level);
        Z = X.Cross(Y);
    }

    public Member Member { get; }

    public int FromJoint { get; }

    public int ToJoint { get; }

    public Vector3D Start { get; }

    public Vector3D End { get; }

    public double Length { get; }

    /// <summary>The member's own axes.</summary>
    public Vector3D X { get; }

    public Vector3D Y { get; }

    public Vector3D Z { get; }

    /// <summary>To within 1 in 700, so that rounded coordinates do not turn its section.</summary>
    public bool IsVertical => Math.Abs(X.Z) > 0.999999;

    public Vector3D At(double fraction) => Start + fraction * (End - Start);

    public double HeightAt(double fraction) => Start.Z + fraction * (End.Z - Start.Z);

    /// <summary>A global vector's components along the member's axes.</summary>
    public Vector3D ToLocal(Vector3D vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    /// <summary>Cuts the stretch between two fractions wherever it crosses one of the heights.</summary>
    public List<(double From, double To)> Cut(double from, double to, IEnumerable<double> heights)
    {
        List<double> cuts = [from, to];
        foreach (double z in heights)
        {
            double fraction = (z - Start.Z) / (End.Z - Start.Z);
            if (fraction > from && fraction < to)
                cuts.Add(fraction);
        }
        cuts.Sort();
        var pieces = new List<(double, double)>(cuts.Count - 1);
        for (int i = 1; i < cuts.Count; i++)
        {
            if (cuts[i] > cuts[i - 1])
                pieces.Add((cuts[i - 1], cuts[i]));
        }
        return pieces;
    }
}
