using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>The blended climate against the solution of each sea state alone, which shares neither its grid nor its drag.</summary>
public class BlendedClimateTests
{
    private static readonly FatigueOptions Blended = new()
    {
        LongTermQuantities = [Quantity.Displacement("top", Dof.X), Quantity.BaseLoad(Dof.Ry)],
    };

    private static readonly FatigueOptions Alone = Blended with { ClimateSolution = ClimateSolution.EachState };

    public enum Kind
    {
        /// <summary>Thin, heavily dragged tubes that resonate among the waves, with almost no damping but the drag's.</summary>
        DragDominated,

        /// <summary>The same, stiff, under a current that differs from state to state.</summary>
        Current,
        ShortCrested,
        SwellAndWindSea,
        CoefficientsFollowFlow,
        Dashpots,
    }

    [Test]
    public void Every_weld_is_within_three_percent_of_each_state_solved_alone([Values] Kind kind)
    {
        Modes modes = ModalAnalysis.Solve(ModelOf(kind), kind == Kind.Current ? 30 : 6);
        WaveClimate climate = ClimateOf(kind);
        FatigueResult blended = FatigueAnalysis.Solve(modes, climate, Blended);
        FatigueResult alone = FatigueAnalysis.Solve(modes, climate, Alone);

        double[] exact = Damages(alone);
        double[] errors =
        [
            .. Damages(blended)
                .Zip(exact)
                .Where(pair => pair.Second > 1e-9 * exact.Max())
                .Select(pair => Math.Abs(pair.First / pair.Second - 1)),
        ];
        Assert.That(errors, Has.Length.GreaterThan(5).And.All.LessThan(0.03));
        Assert.That(errors.Max(), Is.GreaterThan(1e-9), "the states were not blended at all");
        foreach (
            (LongTermDistribution one, LongTermDistribution other) in blended.LongTerm.Distributions.Zip(
                alone.LongTerm.Distributions
            )
        )
            Assert.That(one.Maximum(50), Is.EqualTo(other.Maximum(50)).Within(1).Percent);
    }

    // Under a regular wave the drag's peak is Cd KC / (π² Cm) times the inertia's. This is a middling sea of the climate.
    [Test]
    public void The_slender_frame_is_dominated_by_drag_and_resonates_among_the_waves()
    {
        Modes modes = ModalAnalysis.Solve(ModelOf(Kind.DragDominated), 6);
        double kc = SpectralAnalysis.Solve(modes, Sea(4.5, 10)).FlowRegimes.Max(flow => flow.KeuleganCarpenter);
        Assert.That(1.4 * kc / (Math.PI * Math.PI * 1.5), Is.GreaterThan(2));
        Assert.That(modes.AngularFrequencies[0], Is.LessThan(2));
    }

    [Test]
    public void A_states_numbers_do_not_depend_on_the_part_or_the_threads()
    {
        Modes modes = ModalAnalysis.Solve(ModelOf(Kind.ShortCrested), 4);
        WaveClimate climate = ClimateOf(Kind.ShortCrested);
        var campaign = new FatigueCampaign(WetModel.Of(modes), climate, Blended);
        StateNumbers[] whole = campaign.Run(modes, 1, 1, new RunOptions { MaxThreads = 1 }).States;
        StateNumbers[] some = campaign.Run(modes, 3, 7, new RunOptions { MaxThreads = 3 }).States;

        Assert.That(some, Has.Length.GreaterThan(1));
        foreach (StateNumbers state in some)
        {
            Assert.That(state.Damage, Is.EqualTo(whole[state.State].Damage));
            Assert.That(state.Statistics, Is.EqualTo(whole[state.State].Statistics));
        }
    }

    // The vectors (1, t, t²) lie in a plane and (1, t, 2t) on a line, so three anchors and two make all of them.
    [TestCase(true, 3)]
    [TestCase(false, 2)]
    public void Anchors_are_as_few_as_the_vectors_allow_and_rebuild_them(bool curved, int expected)
    {
        double[] Vector(int row) => [1, 0.3 * row, curved ? 0.09 * row * row : 0.6 * row];
        MatrixView vectors = MatrixView.Create(9, 3);
        for (int row = 0; row < vectors.Rows; row++)
            Vector(row).CopyTo(vectors.Row(row));

        Anchors anchors = Anchors.Choose(vectors, [.. Enumerable.Repeat(1e-9, 9)]);

        Assert.That(anchors.Chosen, Has.Length.EqualTo(expected));
        for (int row = 0; row < vectors.Rows; row++)
        {
            double Rebuilt(int entry) =>
                anchors.Chosen.Select((anchor, j) => anchors.Weights[row, j] * Vector(anchor)[entry]).Sum();
            Assert.That(Enumerable.Range(0, 3).Select(Rebuilt), Is.EqualTo(Vector(row)).Within(1e-12));
        }
    }

    [Test]
    public void Progress_rises_steadily_to_the_end()
    {
        var reports = new Reports();
        Modes modes = ModalAnalysis.Solve(Pile(6).InWater(), 3);
        FatigueAnalysis.Solve(modes, ClimateOf(Kind.Dashpots), null, new RunOptions { Progress = reports });
        Assert.That(reports, Is.Ordered);
        Assert.That(reports[^1], Is.EqualTo(1));
        Assert.That(reports.Zip(reports.Skip(1), (before, after) => after - before), Has.All.LessThan(0.4));
    }

    [Test]
    public void Work_that_cannot_fit_is_refused_with_its_need()
    {
        Assert.That(
            () => Memory.Require(1e18, "this job", "cut it down"),
            Throws
                .TypeOf<InputException>()
                .With.Message.Match("^this job needs about 1,000,000,000[.0-9]* GB .*: cut it down$")
        );

        // The damage of each state at each hot spot is one double.
        WetModel model = Pile().InWater();
        var campaign = new FatigueCampaign(model, ClimateOf(Kind.Dashpots), Alone);
        double results = 8e6 * campaign.Connections.Sum(weld => weld.HotSpotCount);
        Assert.That(campaign.BytesFor(modes: 12, states: 1_000_000, records: 0), Is.InRange(results, 1.2 * results));
    }

    private static double[] Damages(FatigueResult result) =>
        [
            .. result
                .Joints.SelectMany(joint => joint.Connections)
                .OrderBy(weld => (weld.Connection.Member, weld.Connection.End))
                .Select(weld => weld.WorstHotSpot.DamagePerYear),
        ];

    private static SeaState Sea(double height, double period) =>
        new(WaveSpectrum.Jonswap(height, period), Heading.FromDegrees(35)) { FrequencyRange = new(0.2, 4) };

    private static Structure Slender(double deckMass) =>
        Tripod(3).WithMembers(member => member with { Section = new TubeSection(0.35, 0.02) }) with
        {
            Masses = [new PointMass("top", deckMass)],
            Damping = Damping.Modal(0.003),
        };

    private static WetModel ModelOf(Kind kind) =>
        kind switch
        {
            Kind.DragDominated => Slender(2e4).InWater(new LoadModel(new MorisonCoefficients(1.4, 1.5))),
            Kind.Current => Slender(1e3).InWater(new LoadModel(new MorisonCoefficients(1.4, 1.5))),
            Kind.CoefficientsFollowFlow => Tripod(3)
                .InWater(new LoadModel(Coefficients) { FlowCoefficients = FlowCoefficients.PostCritical }),
            Kind.Dashpots => FatigueAnalysisTests.OnDashpots(Tripod(3)).InWater(),
            _ => Tripod(3).InWater(),
        };

    private static WaveClimate ClimateOf(Kind kind)
    {
        List<ClimateState> states = [];
        foreach (double height in new[] { 1, 2, 3, 4.5, 6, 8 })
        {
            foreach (double steepness in new[] { 3.7, 4.4, 5.2 })
            {
                SeaState sea = Sea(height, 1 + steepness * Math.Sqrt(height));
                var swell = new WaveSystem(WaveSpectrum.Jonswap(6 / steepness, 14), Heading.FromDegrees(140));
                sea = kind switch
                {
                    Kind.Current => sea with
                    {
                        Current = Current.Uniform(Heading.FromDegrees(60 * steepness), 0.1 * height),
                    },
                    Kind.ShortCrested => sea with { Spreading = Spreading.CosPower(4) },
                    Kind.SwellAndWindSea => new SeaState(sea.Systems[0], swell) { FrequencyRange = sea.FrequencyRange },
                    _ => sea,
                };
                states.Add(new ClimateState(sea, 0.2 * Math.Exp(-0.8 * height)));
            }
        }
        return new WaveClimate(states);
    }

    private sealed class Reports : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
