using Offshore.Dynamics.Fatigue;

namespace Offshore.Dynamics.Tests.Fatigue;

public class RainflowTests
{
    private static readonly double[] Astm = [-2, 1, -3, 5, -1, 3, -4, 4, -2];

    [Test]
    public void Counts_the_example_of_ASTM_E1049()
    {
        RainflowCycle[] expected =
        [
            new(3, -0.5, 0.5),
            new(4, -1, 0.5),
            new(4, 1, 1),
            new(8, 1, 0.5),
            new(9, 0.5, 0.5),
            new(8, 0, 0.5),
            new(6, 1, 0.5),
        ];
        Assert.That(Rainflow.Count(Astm, RainflowResidue.HalfCycles), Is.EquivalentTo(expected));
        Assert.That(Rainflow.Count(Astm, RainflowResidue.Discard), Is.EquivalentTo(expected[2..3]));
        Assert.That(
            Rainflow.Count(Astm, RainflowResidue.Repeat).Select(cycle => cycle.Range),
            Is.EquivalentTo(new double[] { 3, 4, 7, 9 })
        );
    }

    // Few levels make ties and plateaus common.
    [Test]
    public void Agrees_with_the_three_point_method_on_random_series([Values(3, 1000)] int levels)
    {
        var random = new Random(levels);
        for (int trial = 0; trial < 500; trial++)
        {
            double[] series = [.. Enumerable.Range(0, 1 + trial % 40).Select(_ => (double)random.Next(levels))];
            int top = Array.IndexOf(series, series.Max());
            Assert.That(
                Histogram(Rainflow.Count(series, RainflowResidue.HalfCycles)),
                Is.EqualTo(Histogram(ThreePoint(series)))
            );
            Assert.That(
                Histogram(Rainflow.Count(series, RainflowResidue.Repeat)),
                Is.EqualTo(Histogram(ThreePoint([.. series[top..], .. series[..(top + 1)]])))
            );
        }
    }

    [Test]
    public void Counts_nothing_in_no_series_and_refuses_a_gap()
    {
        Assert.That(Rainflow.Count([], RainflowResidue.Repeat), Is.Empty);
        Assert.Throws<InputException>(() => Rainflow.Count([1, double.NaN, 2], RainflowResidue.HalfCycles));
    }

    private static (double, double)[] Histogram(IEnumerable<RainflowCycle> cycles) =>
        [
            .. cycles
                .GroupBy(cycle => cycle.Range)
                .OrderBy(bin => bin.Key)
                .Select(bin => (bin.Key, bin.Sum(cycle => cycle.Count))),
        ];

    private static IEnumerable<RainflowCycle> ThreePoint(double[] series)
    {
        double[] moving = [.. series.Where((value, i) => i == 0 || value != series[i - 1])];
        List<double> kept = [];
        foreach (
            double value in moving.Where(
                (x, i) => i == 0 || i == moving.Length - 1 || (x - moving[i - 1]) * (moving[i + 1] - x) < 0
            )
        )
        {
            kept.Add(value);
            while (kept.Count > 2 && Math.Abs(kept[^1] - kept[^2]) >= Math.Abs(kept[^2] - kept[^3]))
            {
                yield return new RainflowCycle(Math.Abs(kept[^2] - kept[^3]), 0, kept.Count == 3 ? 0.5 : 1);
                kept.RemoveRange(kept.Count - 3, kept.Count == 3 ? 1 : 2);
            }
        }
        for (int i = 1; i < kept.Count; i++)
            yield return new RainflowCycle(Math.Abs(kept[i] - kept[i - 1]), 0, 0.5);
    }
}
