namespace Offshore.Dynamics.Cli.Tests;

public class WarmUpTests
{
    // It runs on a thread of its own, where an exception would end the process.
    [Test]
    public void The_warm_up_solves_its_pile([Values] bool withSea) =>
        Assert.That(WarmUp.Run(withSea), Is.Positive.And.LessThan(double.PositiveInfinity));
}
