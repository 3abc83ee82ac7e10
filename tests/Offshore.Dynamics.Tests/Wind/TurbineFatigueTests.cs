using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Tests.Wind;

public class TurbineFatigueTests
{
    private const double Year = 365.25 * 86400;
    private static readonly Modes Modes = ModalAnalysis.Solve(Towers.Monopile(drag: 1), 8);
    private static readonly ExternalLoads Loads = new()
    {
        Wind = WindState.Kaimal(0, 90, default),
        Turbine = Towers.Turbine,
    };

    private static readonly SnCurve Curve = SnCurve.FromMegapascals(12, 3).WithKnee(1e7, 5);

    private static readonly FatigueOptions Options = new()
    {
        Overrides = [new("tower", MemberEnd.From) { MemberSide = StressConcentration.Uniform(2), Curve = Curve }],
        WettedExtent = WettedExtent.StillWater,
        Spectral = new() { Loads = Loads },
        LongTermQuantities = [Quantity.BaseLoad(Dof.Ry)],
    };

    private static ClimateState State(double height, double speed, double windDegrees, double probability) =>
        new(
            new SeaState(WaveSpectrum.Jonswap(height, 6 + height), default) { FrequencyRange = new(0.2, 3) },
            probability
        )
        {
            WindSpeed = speed,
            WindHeading = Heading.FromDegrees(windDegrees),
        };

    private static ConnectionFatigue Foot(FatigueResult result) => result.Connection("tower", MemberEnd.From);

    [Test]
    public void Damage_is_that_of_the_summed_spectrum_in_each_state([Values] ClimateSolution solution)
    {
        // The first four share a wind, and so are a family.
        ClimateState[] states =
        [
            .. Enumerable.Range(1, 4).Select(height => State(height, 9, 40, 0.2)),
            State(2, 18, 100, 0.1),
            State(2, 18, 0, 0.1) with
            {
                TurbineState = TurbineState.Parked,
            },
        ];
        ConnectionFatigue foot = Foot(
            FatigueAnalysis.Solve(Modes, new WaveClimate(states), Options with { ClimateSolution = solution })
        );
        Quantity stress = Quantity.NormalStress(
            "tower",
            MemberEnd.From,
            foot.Connection.CrownDegrees + foot.WorstHotSpot.AngleDegrees
        );

        for (int state = 0; state < states.Length; state++)
        {
            SpectralResponse response = SpectralAnalysis.Solve(
                Modes,
                states[state].Sea,
                new() { Loads = Loads.In(states[state]) }
            );
            double expected =
                Year
                * states[state].Probability
                * SpectralDamage.PerSecond(response.Of(stress), Curve, Options.Formula, 2);
            Assert.That(foot.DamagePerYearByState[state], Is.EqualTo(expected).Within(1).Percent, $"state {state}");
        }
    }

    [Test]
    public void Long_term_response_has_the_mean_thrust_and_the_gusts()
    {
        ClimateState state = State(1, 12, 20, 1);
        Quantity moment = Quantity.BaseLoad(Dof.Ry);
        ResponseSpectrum alone = SpectralAnalysis.Solve(Modes, state.Sea, new() { Loads = Loads.In(state) }).Of(moment);
        LongTermResponse response = LongTermAnalysis.Solve(Modes, new WaveClimate([state]), [moment], Options.Spectral);
        Assert.That(
            response.Of(moment).Maximum(1),
            Is.EqualTo(alone.MostProbableMaximum(TimeSpan.FromSeconds(Year))).Within(0.2).Percent
        );
    }

    [Test]
    public void Rainflow_on_records_of_wind_and_waves_agrees_with_the_spectra()
    {
        WaveClimate climate = new([State(2, 9, 30, 1)]);
        double spectral = Foot(
            FatigueAnalysis.Solve(Modes, climate, Options with { Formula = DamageFormula.Dirlik })
        ).WorstHotSpot.DamagePerYear;
        HotSpot counted = Foot(
            FatigueAnalysis.Solve(Modes, climate, Options with { Method = FatigueMethod.Rainflow, Records = 8 })
        ).WorstHotSpot;
        TestContext.Out.WriteLine(
            $"counted over spectral: {counted.DamagePerYear / spectral:F3} ± {counted.StandardError / spectral:F3}"
        );
        Assert.That(counted.DamagePerYear, Is.EqualTo(spectral).Within(25).Percent);
    }

    [Test]
    public void Climate_in_which_the_rotor_always_damps_is_warned_of()
    {
        WaveClimate aligned = new([State(2, 9, 0, 1)]);
        IEnumerable<string> Codes(WaveClimate climate) =>
            FatigueAnalysis.Solve(Modes, climate, Options).Warnings.Select(warning => warning.Code);
        Assert.That(Codes(aligned), Has.One.EqualTo("always-damped"));
        Assert.That(Codes(aligned.WithAvailability(0.9)), Has.None.EqualTo("always-damped"));
        Assert.That(Codes(WaveClimate.FromSeaStates([Samples.Storm(2)])), Has.One.EqualTo("assumed-wind"));
    }
}
