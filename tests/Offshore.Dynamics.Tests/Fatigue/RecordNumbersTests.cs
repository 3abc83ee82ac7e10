using Offshore.Dynamics.Fatigue;

namespace Offshore.Dynamics.Tests.Fatigue;

public class RecordNumbersTests
{
    private static (double Ratio, double Error) Ratio(params (double Counted, double Control)[] records) =>
        RecordNumbers.Ratio(
            [.. records.Select((record, i) => new RecordNumbers(i, 0, [record.Counted], [record.Control], []))],
            0
        );

    // With equal controls it is a plain mean, whose standard error is s / √n.
    [Test]
    public void Equal_controls_give_the_standard_error_of_a_mean() =>
        Assert.That(Ratio((1, 1), (2, 1), (3, 1)).Error, Is.EqualTo(1 / Math.Sqrt(3)).Within(1e-12));

    // By hand: leaving out each in turn gives 1, 2 and 2.
    [Test]
    public void One_record_that_outweighs_the_rest_leaves_a_large_error()
    {
        Assert.That(Ratio((2e8, 1e8), (1, 1), (1, 1)).Error, Is.EqualTo(2.0 / 3).Within(1e-6));
        Assert.That(Ratio((2, 1), (0, 0)), Is.EqualTo((2.0, 2.0)));
    }
}
