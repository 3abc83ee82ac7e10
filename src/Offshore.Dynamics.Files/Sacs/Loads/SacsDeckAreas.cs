using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Finds the joints that carry a weight on a footprint or on a surface.</summary>
internal sealed class SacsDeckAreas
{
    private const int MostCarriers = 16;

    private const string Shared =
        "the weight keeps its size and centre, but rests on joints, so the beams under it bend too little";

    private readonly SacsFiles files;
    private readonly SacsJoints joints;
    private readonly SacsMembers members;
    private readonly ILookup<string, string> excluded;
    private readonly Dictionary<string, List<string>> boundaries = [];

    public SacsDeckAreas(SacsFiles files, SacsJoints joints, SacsMembers members)
    {
        this.files = files;
        this.joints = joints;
        this.members = members;
        excluded = files
            .TakeBoth("EXCGRP")
            .SelectMany(card =>
                card.Names(12, 78, width: 3, step: 4).Select(group => (Weight: card.Text(7, 10), group))
            )
            .ToLookup(pair => pair.Weight, pair => pair.group);
        var owners = files.TakeBoth("SURFID").ToDictionary(card => card, card => card.Name(8, 14));
        foreach (SacsCard card in files.TakeBoth("SURFDR"))
        {
            if (card.Previous is null || !owners.TryGetValue(card.Previous, out string? name))
                throw card.Error("it must follow a SURFID card");
            owners[card] = name;
            boundaries.TryAdd(name, []);
            boundaries[name].AddRange(card.Names(8, 76));
        }
    }

    /// <summary>The joints of the level members that pass under a footprint whose centre is at a point.</summary>
    public string[] UnderFootprint(SacsCard card, SacsCard? second, Vector3D centre)
    {
        files.Notes.Add(card, Shared);
        double unit = card.Units.Length;
        double tolerance = second?.Given(23, 26) * unit ?? 0.15;
        double halfLength = card.Number(67, 71) * unit / 2 + 1e-3;
        double halfWidth = card.Number(72, 76) * unit / 2 + 1e-3;
        (double sin, double cos) = double.SinCosPi((second?.Number(49, 54) ?? 0) / 180);
        HashSet<string> skipped = [.. excluded[card.Text(7, 10)], .. excluded[""]];
        Member[] level =
        [
            .. members
                .All.Select(one => one.Member)
                .Where(member => !skipped.Contains(member.Group!))
                .Where(member => Math.Max(Math.Abs(Local(member.From).Z), Math.Abs(Local(member.To).Z)) <= tolerance),
        ];
        string[] under = Nearest(level.Where(Crosses), MostCarriers);
        return under.Length > 0 ? under : Nearest(level, 4);

        Vector3D Local(string joint)
        {
            Vector3D arm = joints.Find(joint, card) - centre;
            return new Vector3D(cos * arm.X + sin * arm.Y, cos * arm.Y - sin * arm.X, arm.Z);
        }

        // A line misses a rectangle only if it lies beyond one of its sides, or all four corners lie to one side of it.
        bool Crosses(Member member)
        {
            Vector3D middle = (Local(member.From) + Local(member.To)) / 2;
            Vector3D half = Local(member.To) - middle;
            return Math.Abs(middle.X) <= halfLength + Math.Abs(half.X)
                && Math.Abs(middle.Y) <= halfWidth + Math.Abs(half.Y)
                && Math.Abs(middle.Cross(half).Z) <= halfLength * Math.Abs(half.Y) + halfWidth * Math.Abs(half.X);
        }

        string[] Nearest(IEnumerable<Member> beams, int count) =>
            [
                .. beams
                    .SelectMany(beam => new[] { beam.From, beam.To })
                    .Distinct()
                    .OrderBy(joint => Local(joint).Length)
                    .Take(count),
            ];
    }

    /// <summary>A flat surface's area in m², its centroid, its radii of gyration and the joints around it.</summary>
    public (double Area, Vector3D Centre, Vector3D Radii, string[] Carriers) Surface(string name, SacsCard card)
    {
        files.Notes.Add(card, Shared);
        if (boundaries.GetValueOrDefault(name) is not { Count: >= 3 and <= 200 } boundary)
            throw card.Error($"there is no surface '{name}' with from 3 to 200 joints around it");
        Vector3D origin = joints.Find(boundary[0], card);
        Vector3D[] corners = [.. boundary.Select(joint => joints.Find(joint, card) - origin)];
        (Vector3D A, Vector3D B)[] fan = [.. corners.Zip(corners.Skip(1))];
        Vector3D normal = fan.Aggregate(default(Vector3D), (sum, side) => sum + side.A.Cross(side.B));
        double area = Require.Positive(normal.Length / 2, $"the area of surface '{name}'");

        // The mean over each triangle of the fan, weighted by its signed area.
        double Mean(Func<double, double, double> overTriangle, int axis) =>
            fan.Sum(side => side.A.Cross(side.B).Dot(normal.Unit) / 2 * overTriangle(side.A[axis], side.B[axis]))
            / area;
        double[] centre = [.. Enumerable.Range(0, 3).Select(axis => Mean((a, b) => (a + b) / 3, axis))];
        double[] spread =
        [
            .. centre.Select(
                (mean, axis) => Math.Max(0, Mean((a, b) => (a * a + a * b + b * b) / 6, axis) - mean * mean)
            ),
        ];
        var radii = new Vector3D(
            Math.Sqrt(spread[1] + spread[2]),
            Math.Sqrt(spread[0] + spread[2]),
            Math.Sqrt(spread[0] + spread[1])
        );
        return (area, origin + new Vector3D(centre[0], centre[1], centre[2]), radii, [.. boundary.Distinct()]);
    }
}
