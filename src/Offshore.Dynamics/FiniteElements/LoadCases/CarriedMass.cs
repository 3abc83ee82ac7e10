namespace Offshore.Dynamics.FiniteElements;

/// <summary>Mass that members and joints carry, from one source: the structure's own lists, or one load case.</summary>
internal sealed class CarriedMass(Frame frame)
{
    /// <summary>The gravity by which a load becomes a mass, m/s².</summary>
    public const double StandardGravity = 9.80665;

    // A mass at one point of a line is spread over this fraction of it.
    private const double PointWidth = 1e-6;

    /// <summary>Each stretch, with the index of its line.</summary>
    public List<(int Line, AttachedMass Stretch)> OnLines { get; } = [];

    public List<PointMass> OnJoints { get; } = [];

    /// <summary>Whether a load was left out because it acts upward.</summary>
    public bool DroppedUplift { get; private set; }

    /// <summary>The structure's masses along members, and the grout in its sections.</summary>
    public static CarriedMass OfStructure(Frame frame)
    {
        var carried = new CarriedMass(frame);
        foreach (MemberMass mass in frame.Structure.MemberMasses)
        {
            PlacedMember member = frame.FindMember(mass.Member, "a mass");
            (double start, double end) = member.Stretch(mass.Distance, mass.Length);
            carried.AddAlong(member, start, end, mass.MassPerLength, mass.EndMassPerLength ?? mass.MassPerLength);
        }
        for (int line = 0; line < frame.Lines.Length; line++)
        {
            if (frame.Lines[line].Member.Section.FillMass is > 0 and var grout)
                carried.AddUniform(line, 0, 1, grout);
        }
        return carried;
    }

    /// <summary>The mass whose weight is the downward part of a load case's own forces, times a factor.</summary>
    public static CarriedMass OfLoads(Frame frame, LoadCase source, double factor)
    {
        var carried = new CarriedMass(frame);
        string place = $"load case '{source.Name}'";
        foreach (JointLoad load in source.Loads.Joints)
        {
            frame.JointIndex(load.Joint, place);
            if (MassOf(load.Force) is > 0 and var mass)
                carried.OnJoints.Add(new PointMass(load.Joint, mass));
        }
        foreach (MemberLoad load in source.Loads.Members)
        {
            PlacedMember member = frame.FindMember(load.Member, place);
            (double start, double end) = member.Stretch(load.Distance, load.Length);
            carried.AddAlong(member, start, end, MassOf(load.AtFrom), MassOf(load.AtTo));
        }
        foreach (PiecewiseLoad load in source.Loads.Piecewise)
        {
            PlacedMember member = frame.FindMember(load.Member, place);
            double length = member.Length / load.Intensities.Count;
            for (int piece = 0; piece < load.Intensities.Count; piece++)
            {
                double mass = MassOf(load.Intensities[piece]);
                carried.AddAlong(member, piece * length, (piece + 1) * length, mass, mass);
            }
        }
        foreach (MemberPointLoad load in source.Loads.MemberPoints)
        {
            PlacedMember member = frame.FindMember(load.Member, place);
            if (frame.Structure.MassFromAtEnds)
            {
                carried.AddAtEnds(member, load.Distance, MassOf(load.Force));
                continue;
            }
            (int line, double fraction) = member.Locate(load.Distance);
            double from = Math.Clamp(fraction - PointWidth / 2, 0, 1 - PointWidth);
            if (MassOf(load.Force) is > 0 and var mass)
                carried.AddUniform(line, from, from + PointWidth, mass / (PointWidth * frame.Lines[line].Length));
        }
        return carried;

        double MassOf(Vector3D force)
        {
            carried.DroppedUplift |= factor * force.Z > 1e-9 * force.Length;
            return -factor * force.Z / StandardGravity;
        }
    }

    /// <summary>Adds its weight to a set of loads.</summary>
    public void AddWeight(LoadSet loads, double gravity)
    {
        Vector3D down = new(0, 0, -gravity);
        foreach ((int line, AttachedMass stretch) in OnLines)
            loads.AddAlongMember(line, stretch.From, stretch.To, fraction => stretch.At(fraction).Carried * down);
        foreach (PointMass body in OnJoints)
            loads.AddAtJoint(frame.JointIndex(body.Joint), body.Mass * down, body.Offset.Cross(body.Mass * down));
    }

    private void AddAtEnds(PlacedMember placed, double distance, double mass)
    {
        if (mass <= 0)
            return;
        Member member = placed.Member;
        double share = placed.Within(distance) / placed.Length;
        OnJoints.Add(new PointMass(member.From, (1 - share) * mass) { Offset = member.FromOffset });
        OnJoints.Add(new PointMass(member.To, share * mass) { Offset = member.ToOffset });
    }

    private void AddUniform(int line, double from, double to, double massPerLength) =>
        OnLines.Add((line, new AttachedMass(from, to, true, _ => new LineMass(massPerLength, 0, 0)) { IsDry = true }));

    // The part that is positive of a mass per length that is linear between two distances.
    private void AddAlong(PlacedMember member, double start, double end, double atStart, double atEnd)
    {
        if (atStart <= 0 && atEnd <= 0)
            return;
        double zero = double.Lerp(start, end, atStart / (atStart - atEnd));
        foreach (
            (int index, double from, double to) in member.Between(atStart < 0 ? zero : start, atEnd < 0 ? zero : end)
        )
        {
            MemberLine line = frame.Lines[index];
            LineMass At(double fraction) =>
                new(
                    double.Lerp(atStart, atEnd, (line.Distance + fraction * line.Length - start) / (end - start)),
                    0,
                    0
                );
            OnLines.Add((index, new AttachedMass(from, to, atStart == atEnd, At) { IsDry = true }));
        }
    }
}
