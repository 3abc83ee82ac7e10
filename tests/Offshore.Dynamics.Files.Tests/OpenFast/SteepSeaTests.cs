using System.Globalization;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Files.Tests.OpenFast.SampleDecks;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

internal sealed class SteepSeaTests
{
    private const string Monopile = "turbines/fast-oc3-monopile/";
    private const string NoSecondOrder = "False WvDiffQTF";
    private readonly SampleDecks decks = new();

    [OneTimeTearDown]
    public void RemoveFiles() => decks.Dispose();

    [TestCase(0, Stretching.None)]
    [TestCase(1, Stretching.Vertical)]
    [TestCase(2, Stretching.Extrapolation)]
    [TestCase(3, Stretching.Wheeler)]
    public void ACaseTakesTheDecksStretching(int model, Stretching expected)
    {
        AnalysisCase read = Sea("0 WaveStMod", $"{model} WaveStMod");
        Assert.That(CaseFile.Parse(CaseFile.ToJson(read)).TransientOptions.TimeDomain.Stretching, Is.EqualTo(expected));
        Assert.That(read.SimulationOptions.TimeDomain.WaveOrder, Is.EqualTo(1));
    }

    [Test]
    public void ACaseTakesTheDecksSecondOrderWithItsCutOffs()
    {
        const string Sums = NoSecondOrder + "\nTrue WvSumQTF\n0.1 WvLowCOffS\n3.5 WvHiCOffS";
        TimeDomainOptions sums = Sea(NoSecondOrder, Sums, "500 WvHiCOff", "3 WvHiCOff").NonlinearOptions.TimeDomain;
        var expected = new TimeDomainOptions
        {
            WaveOrder = 2,
            SecondOrderTerms = SecondOrderTerms.Sum,
            SumRange = new FrequencyRange(0.1, 3.5),
            CutOffAngularFrequency = 3,
        };
        Assert.That(sums, Is.EqualTo(expected));

        AnalysisCase uncut = Sea(NoSecondOrder, "True WvDiffQTF");
        Assert.That(uncut.NonlinearOptions.TimeDomain.SecondOrderTerms, Is.EqualTo(SecondOrderTerms.Difference));
        Assert.That(uncut.NonlinearOptions.TimeDomain.CutOffAngularFrequency, Is.Null);
        Assert.That(uncut.Warnings.Select(warning => warning.Message), Has.One.Contains("stops at 2.21 rad/s"));
    }

    // SeaState's own regression test of this wave has a crest of 8.500 m at 225 s.
    [Test]
    public void AConstrainedWaveHasTheDecksCrest()
    {
        const string Wave = "\n1 ConstWaveMod\n17 CrestHmax\n225 CrestTime\n12 CrestXi\n-3 CrestYi";
        AnalysisCase read = Sea(NoSecondOrder, NoSecondOrder + Wave);
        SeaRealisation waves = SeaRealisation
            .FromSeed(read.Sea, TimeSpan.FromSeconds(512), 1)
            .With(read.SimulationOptions.EmbeddedWave, read.Water);
        TimeHistory surface = waves.Elevation(read.Water, 12, -3, 0.125);
        Assert.That(
            surface.Values[(int)(225 / surface.TimeStep)],
            Is.EqualTo(8.5).Within(1e-9).And.EqualTo(surface.Maximum)
        );
    }

    // FAST 8.17's Test19. Its rotor's loads come from above still water, so they cancel in M(-20) - 2 M(-10) + M(0).
    [Test]
    public void TheOc3MonopileHasFastsSecondOrderSurfaceAndMoment()
    {
        AnalysisCase read = CaseFile.Read(Repository.Outside(Monopile + "transient-first.json"));
        Quantity Output(string name) => read.Outputs.Single(output => output.Name == name).Quantity;
        TimeResponse response = TransientAnalysis.Solve(
            ModalAnalysis.Solve(read.CreateWetModel(), read.ModalOptions),
            (read.Elevation with { HoldsBoundWaves = false }).ToRealisation(),
            [Output("M20"), Output("M10"), Output("M0")],
            read.TransientOptions with
            {
                TimeDomain = new() { WaveOrder = 2, TimeStep = 0.06 },
            }
        );

        // FAST has the surface at every fifth row, and draws straight lines between.
        double[][] rows =
        [
            .. File.ReadLines(Repository.Outside(Monopile + "fast8-test19.csv"))
                .Skip(1)
                .Select(line =>
                    Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture))
                )
                .Where(row => row[0] is > 0.2 and < 59.8),
        ];
        double missed = rows.Where(row => row[0] % 0.25 == 0)
            .Max(row => Math.Abs(At(response.Elevation, row[0]) - row[1]));
        Assert.That(missed, Is.LessThan(1e-3));

        double Ours(double time) =>
            At(response.Histories[0], time) - 2 * At(response.Histories[1], time) + At(response.Histories[2], time);
        (double Ours, double Theirs)[] moments =
        [
            .. rows.Where(row => row[0] >= 15).Select(row => (Ours(row[0]), row[21] - 2 * row[19] + row[18])),
        ];
        double error = moments.Sum(pair => Math.Pow(pair.Ours - pair.Theirs, 2));
        Assert.That(Math.Sqrt(error / moments.Sum(pair => pair.Theirs * pair.Theirs)), Is.LessThan(0.05));
    }

    // The cubic through the four nearest samples.
    private static double At(TimeHistory history, double time)
    {
        double place = time / history.TimeStep;
        int[] nearest = [.. Enumerable.Range((int)place - 1, 4)];
        return nearest.Sum(i =>
            nearest.Where(j => j != i).Aggregate(history.Values[i], (term, j) => term * (place - j) / (i - j))
        );
    }

    private AnalysisCase Sea(params string[] edits) =>
        decks.Read(SubDyn(), HydroDyn(), Edit(SampleDecks.SeaState, edits));
}
