using MathNet.Numerics;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Tests.Forces;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Wind;

public class EquivalentLoadTests
{
    [Test]
    public void Narrow_band_has_the_closed_form([Values(3, 4.5)] double slope)
    {
        ExternalLoads loads = new() { ForceSpectra = [new("a", "top", Dof.X, [0.999, 1.001], [1e6, 1e6])] };
        ResponseSpectrum sway = SpectralAnalysis
            .Solve(OneMass.Modes(0.01), SeaState.Calm, new() { Loads = loads })
            .Of(OneMass.Sway);
        double cycles = 1 / Math.Tau / 0.25;
        double expected =
            2
            * Math.Sqrt(2)
            * sway.StandardDeviation
            * Math.Pow(cycles * SpecialFunctions.Gamma(1 + slope / 2), 1 / slope);
        var options = new EquivalentLoadOptions { Slope = slope, FrequencyHz = 0.25 };
        Assert.That(EquivalentLoad.Of(sway, options), Is.EqualTo(expected).Within(0.05).Percent);
    }

    [Test]
    public void Sine_counts_its_own_range_once_a_cycle()
    {
        // Twenty half cycles of range 6 in 40.5 s.
        var sine = new TimeHistory(
            "force",
            "N",
            0.5,
            [.. Enumerable.Range(0, 81).Select(i => 7 + 3 * double.CosPi(i / 4.0))]
        );
        Assert.That(EquivalentLoad.Of(sine), Is.EqualTo(6 * Math.Pow(10 / 40.5, 0.25)).Within(1e-9).Percent);
    }
}
