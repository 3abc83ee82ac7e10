using static System.FormattableString;

namespace Offshore.Dynamics.Forces;

/// <summary>Checks the tables in which loads are given, and makes private copies of them.</summary>
internal static class LoadTables
{
    private const double HighestFrequency = 1e4;

    public static ValueList<double> Frequencies(IEnumerable<double> values, string owner) =>
        Rising(values, HighestFrequency, $"the frequencies of {owner}");

    public static ValueList<double> Rising(IEnumerable<double> values, double highest, string what)
    {
        ValueList<double> list = Within(values, Limits.Frequencies, 0, highest, what);
        Require.Between(list.Count, 2, Limits.Frequencies, $"the number of {what}");
        for (int i = 1; i < list.Count; i++)
        {
            if (list[i] <= list[i - 1])
                throw new InputException(Invariant($"{what} must rise, but {list[i]:G6} follows {list[i - 1]:G6}"));
        }
        return list;
    }

    public static ValueList<double> Column(
        IEnumerable<double> values,
        int rows,
        double lowest,
        double highest,
        string what
    )
    {
        ValueList<double> list = Within(values, Limits.Frequencies, lowest, highest, what);
        return list.Count == rows
            ? list
            : throw new InputException(Invariant($"{what} must be {rows} numbers, one to a row, not {list.Count}"));
    }

    public static double TimeStep(double timeStep) => Require.Between(timeStep, 1e-5, 1e6, "the time step (s)");

    public static ValueList<double> Samples(IEnumerable<double> values, double largest, string what)
    {
        ValueList<double> list = Within(values, Limits.Samples, -largest, largest, what);
        Require.Between(list.Count, 2, Limits.Samples, $"the number of samples of {what}");
        return list;
    }

    private static ValueList<double> Within(
        IEnumerable<double> values,
        int most,
        double lowest,
        double highest,
        string what
    ) => new([.. Require.Given(values, what).Take(most + 1).Select(x => Require.Between(x, lowest, highest, what))]);
}
