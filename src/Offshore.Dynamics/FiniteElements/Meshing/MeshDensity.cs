namespace Offshore.Dynamics.FiniteElements;

/// <summary>Chooses how many elements a member needs.</summary>
internal static class MeshDensity
{
    // Cubic elements err in frequency by (beta L)^4 / 1440: 0.03 % at this phase a length, up to this frequency in
    // rad/s.
    private const double Phase = 0.8;
    private const double Frequency = 40;

    // Axial, torsion and shear waves converge only as L^2, and the lowest of them span the whole structure.
    private const double ElementsAcross = 32;

    // An element has one section, so a taper is a staircase.
    private const double LargestStep = 0.04;

    private const int Most = 400;

    public static int Divisions(MemberLine line, double structureSize, IReadOnlyList<AttachedMass> attached)
    {
        Member member = line.Member;
        if (member.LoadOnly)
            return 1;
        if (member.Divisions is { } given)
            return given;

        SectionProperties first = member.SectionAt(0);
        SectionProperties last = member.SectionAt(1);
        double young = member.Material.YoungsModulus;
        double rigidity = young * Math.Min(Math.Min(first.Iy, first.Iz), last.Iy);
        double mass =
            member.Material.Density * Math.Max(first.Area, last.Area)
            + attached
                .Where(stretch => stretch.IsDry)
                .Sum(stretch => (stretch.To - stretch.From) * stretch.At((stretch.From + stretch.To) / 2).Carried)
            + attached
                .Where(stretch => !stretch.IsDry)
                .Select(stretch => stretch.At((stretch.From + stretch.To) / 2))
                .Select(m => m.Carried + m.Added)
                .DefaultIfEmpty()
                .Max();
        double waveNumber = Math.Pow(Frequency * Frequency * mass / rigidity, 0.25);
        foreach (SoilLevel level in member.Soil?.Levels ?? [])
        {
            double axial = Math.Sqrt(level.Axial / (young * first.Area));
            double torsional = Math.Sqrt(level.Torsional / (member.Material.G * first.Torsion));
            waveNumber = Math.Max(
                waveNumber,
                Math.Max(3 * Math.Pow(level.Lateral / rigidity, 0.25), 6 * Math.Max(axial, torsional))
            );
        }

        // Up to four for the member's own modes, but a stub is not cut shorter than its section is deep.
        double stubby = Math.Min(
            4 * line.Length / line.Owner.Length,
            line.Length / Math.Sqrt(8 * Math.Min(first.Iy, first.Iz) / first.Area)
        );
        double taper =
            Math.Max(Math.Abs(Math.Log(last.Iy / first.Iy)), Math.Abs(Math.Log(last.Area / first.Area))) / LargestStep;
        double needed = Math.Max(
            Math.Max(stubby, taper),
            line.Length * Math.Max(waveNumber / Phase, ElementsAcross / structureSize)
        );
        if (double.IsNaN(needed))
            throw new InputException(
                $"the stiffness or mass of {line.Owner.Description} is too large or too small to compute: "
                    + "check its units"
            );
        return (int)Math.Ceiling(Math.Clamp(needed - 1e-6, 1, Most));
    }
}
