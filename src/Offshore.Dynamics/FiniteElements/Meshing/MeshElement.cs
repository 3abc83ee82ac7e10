namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// An element in the mesh: its beam, and the way from the beam's twelve degrees of freedom, through end releases, the
/// member's axes and rigid arms, to those of its two nodes.
/// </summary>
internal readonly struct MeshElement
{
    // Row i is the beam's motion when freedom i of its connections moves by one; null without releases.
    private readonly double[]? released;
    private readonly bool lumpedLoads;

    public MeshElement(Mesh mesh, Element element)
    {
        int divisions = mesh.Divisions[element.Member];
        Element = element;
        Line = mesh.Frame.Lines[element.Member];
        From = (double)element.Division / divisions;
        To = (element.Division + 1.0) / divisions;
        A = mesh.Station(element.Member, element.Division);
        B = mesh.Station(element.Member, element.Division + 1);
        Member member = Line.Member;
        Beam = new Beam(
            Line.Length / divisions,
            member.SectionAt((From + To) / 2),
            member.Material,
            mesh.Frame.Structure.BeamTheory
        )
        {
            LoadOnly = member.LoadOnly,
        };
        lumpedLoads = mesh.Frame.Structure.LoadDistribution == NodalDistribution.Lumped;

        IReadOnlyList<ForceComponent> first = element.Division == 0 ? member.FromReleases : [];
        IReadOnlyList<ForceComponent> last = element.Division == divisions - 1 ? member.ToReleases : [];
        if (first.Count + last.Count > 0 && !member.LoadOnly)
            released = Condense(Beam, [.. first.Select(c => (int)c), .. last.Select(c => 6 + (int)c)], member.Name);
    }

    public Element Element { get; }

    public MemberLine Line { get; }

    /// <summary>Its ends, as fractions of the member.</summary>
    public double From { get; }

    public double To { get; }

    public Attachment A { get; }

    public Attachment B { get; }

    public Beam Beam { get; }

    /// <summary>Whether its matrices reach the nodes by a rotation alone.</summary>
    public bool IsPlain => released is null && A.Arm == default && B.Arm == default;

    /// <summary>The place in the global vector of one of its twelve nodal degrees of freedom.</summary>
    public int Freedom(int index) => index < 6 ? 6 * A.Node + index : 6 * B.Node + index - 6;

    /// <summary>
    /// The beam's end loads from a unit force along one of the member's axes, at the fraction s of the element.
    /// </summary>
    public void UnitLoad(int axis, double s, Span<double> local)
    {
        if (lumpedLoads)
            Beam.LinearShape(axis, s, local);
        else
            Beam.Shape(axis, s, local);
    }

    /// <summary>The beam's motion when one of its connections' degrees of freedom moves by one.</summary>
    public void UnitMotion(int freedom, Span<double> local)
    {
        local.Clear();
        local[freedom] = 1;
        released?.AsSpan(12 * freedom, 12).CopyTo(local);
    }

    /// <summary>Turns the beam's twelve end loads into loads on the nodes, in place.</summary>
    public void ToNodes(Span<double> load)
    {
        if (released is not null)
        {
            Span<double> beam = stackalloc double[12];
            load.CopyTo(beam);
            SmallMatrix.Multiply(released, beam, load);
        }
        for (int at = 0; at < 12; at += 3)
            (load[at], load[at + 1], load[at + 2]) = load[at] * Line.X + load[at + 1] * Line.Y + load[at + 2] * Line.Z;
        if (A.Arm != default)
            RigidGroups.MoveLoad(load, A.Arm);
        if (B.Arm != default)
            RigidGroups.MoveLoad(load[6..], B.Arm);
    }

    /// <summary>Turns one of the beam's symmetric matrices into the nodes', in place.</summary>
    public void MatrixToNodes(Span<double> matrix)
    {
        for (int side = 0; side < 2; side++)
        {
            for (int row = 0; row < 12; row++)
                ToNodes(matrix.Slice(12 * row, 12));
            SmallMatrix.Transpose(matrix, 12);
        }
    }

    // Static condensation, one released freedom at a time.
    private static double[] Condense(Beam beam, int[] freedoms, string member)
    {
        double[] k = new double[144];
        double[] motion = new double[144];
        double[] pivotRow = new double[12];
        beam.AddStiffness(k);
        double[] diagonal = [.. freedoms.Select(r => k[13 * r])];
        for (int i = 0; i < 12; i++)
            motion[13 * i] = 1;
        foreach ((int r, double original) in freedoms.Zip(diagonal))
        {
            k.AsSpan(12 * r, 12).CopyTo(pivotRow);
            if (!(pivotRow[r] > 1e-10 * original))
                throw new InputException($"the releases of member '{member}' leave it free to move between its joints");
            double[] free = motion[(12 * r)..(12 * r + 12)];
            for (int entry = 0; entry < 144; entry++)
                motion[entry] -= pivotRow[entry / 12] / pivotRow[r] * free[entry % 12];
            SmallMatrix.AddOuter(k, pivotRow, -1 / pivotRow[r]);
        }
        return motion;
    }
}
