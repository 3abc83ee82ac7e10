using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The loads of one load case, while a deck is being read.</summary>
internal sealed class GatheredLoads
{
    /// <summary>The load case that holds only the weight, for those that need it with a factor.</summary>
    public const string SelfWeight = "self weight";

    public List<JointLoad> Joints { get; } = [];

    public List<MemberLoad> Members { get; } = [];

    public List<MemberPointLoad> MemberPoints { get; } = [];

    public List<FactoredCase> Cases { get; } = [];

    /// <summary>The factor on the structure's own weight.</summary>
    public double Weight { get; set; }

    /// <summary>The load cases in order, and then <see cref="SelfWeight"/> if one of them needs it.</summary>
    public static List<LoadCase> ToLoadCases(IEnumerable<KeyValuePair<string, GatheredLoads>> named)
    {
        List<LoadCase> cases = [.. named.Select(one => new LoadCase(one.Key, one.Value.ToLoads()))];
        if (named.Any(one => one.Value.Weight is not (0 or 1)))
            cases.Add(new LoadCase(SelfWeight, new StaticLoads { Weight = true }));
        return cases;
    }

    private StaticLoads ToLoads() =>
        new()
        {
            Joints = Joints,
            Members = Members,
            MemberPoints = MemberPoints,
            Weight = Weight == 1,
            Cases = Weight is 0 or 1 ? Cases : [.. Cases, new FactoredCase(SelfWeight, Weight)],
        };
}
