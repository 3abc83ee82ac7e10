using System.Numerics;
using FsCheck;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using OxyPlot;

namespace Offshore.Dynamics.Cli.Tests.Reports;

public class PlotTests
{
    [Test]
    public void A_wave_spectrum_read_off_its_axes_is_Pierson_and_Moskowitz_s_formula()
    {
        const double Height = 6;
        const double Peak = Math.Tau / 10;
        static double Density(double omega) =>
            5.0
            / 16
            * Height
            * Height
            * Math.Pow(Peak / omega, 4)
            / omega
            * Math.Exp(-1.25 * Math.Pow(Peak / omega, 4));
        var svg = new Svg(Plots.Spectrum(WaveSpectrum.PiersonMoskowitz(Height, 10)));
        (double X, double Y)[] curve = svg.Curve(Svg.Blue);
        Assert.That(svg.Texts, Does.Contain("Density (m² s/rad)").And.Contain("Frequency (rad/s)"));
        Assert.That(curve.Max(point => Math.Abs(point.Y - Density(point.X))), Is.LessThan(0.005 * Density(Peak)));
        Assert.That(curve[^1].X, Is.InRange(3 * Peak, 5 * Peak), "the empty tail is cut");
    }

    [Test]
    public void Compared_spectra_hold_their_variances_in_the_axis_s_unit()
    {
        ResponseStatistics shear = Samples.Get<NonlinearResponse>().Of(Samples.Shear);
        var svg = new Svg(Plots.Spectrum(shear));
        double newtons =
            svg.Texts.Contains("Density (kN² s/rad)") ? 1e3
            : svg.Texts.Contains("Density (MN² s/rad)") ? 1e6
            : double.NaN;
        foreach (
            (string colour, ResponseSpectrum spectrum) in new[]
            {
                (Svg.Blue, shear.Spectrum),
                (Svg.Orange, shear.Linear),
            }
        )
        {
            (double X, double Y)[] curve = svg.Curve(colour, logarithmic: true);
            double area = curve.Zip(curve.Skip(1), (a, b) => (b.X - a.X) * (a.Y + b.Y) / 2).Sum();
            Assert.That(newtons * Math.Sqrt(area), Is.EqualTo(spectrum.StandardDeviation).Within(1).Percent);
        }
    }

    [Test]
    public void A_transfer_function_is_drawn_in_order_of_frequency_with_a_prefix()
    {
        var svg = new Svg(
            Plots.TransferFunction(new("load", "N m", default, [2, 1, 3], [new Complex(3e6, 4e6), 1e6, -2e6]))
        );
        Assert.That(svg.Texts, Does.Contain("Amplitude ((MN m)/m)"));
        Assert.That(svg.Curve(Svg.Blue), Is.EqualTo(new[] { (1.0, 1.0), (2.0, 5.0), (3.0, 2.0) }).Within(0.01));
    }

    [Test]
    public void A_million_samples_make_a_small_picture_that_keeps_a_lone_spike()
    {
        double[] values = [.. Enumerable.Range(0, 1_000_000).Select(step => 1e3 * Math.Sin(step / 7.0))];
        values[123_457] = 9e3;
        values[876_543] = -4e3;
        Plot plot = Plots.History(new("load", "N", 0.01, values));
        (double X, double Y)[] curve = new Svg(plot).Curve(Svg.Blue);
        Assert.That(plot.ToSvg(), Has.Length.LessThan(40_000).And.Contain("(kN)"));
        Assert.That((curve.Max(point => point.Y), curve.Min(point => point.Y)), Is.EqualTo((9.0, -4.0)).Within(0.02));
        Assert.That(curve.MaxBy(point => point.Y).X, Is.EqualTo(1234.57).Within(2));
    }

    [Property(Replay = "1,3")]
    public bool Thinning_keeps_the_order_the_ends_and_the_extremes(NonEmptyArray<int> values, PositiveInt columns)
    {
        DataPoint[] all = [.. values.Get.Select((value, at) => new DataPoint(at, value))];
        List<DataPoint> kept = Thinning.Envelope(all, 0, all.Length, columns.Get);
        return kept.SequenceEqual(all.Intersect(kept))
            && kept[0].Equals(all[0])
            && kept[^1].Equals(all[^1])
            && kept.Count <= 2 * columns.Get + 2
            && kept.Max(point => point.Y) == values.Get.Max()
            && kept.Min(point => point.Y) == values.Get.Min();
    }

    [Test]
    public void Thinning_a_crowd_keeps_the_mark_of_highest_rank()
    {
        (ScreenPoint At, int Rank)[] marks =
        [
            .. Enumerable.Range(0, 10_000).Select(i => (new ScreenPoint(i % 100, i / 100), i == 5_555 ? 9 : i % 7)),
        ];
        Assert.That(
            Thinning.Distinct(marks, mark => (mark.At, mark.At), mark => mark.Rank, 50),
            Has.Length.InRange(20, 50).And.Contain(marks[5_555])
        );
    }

    [Test]
    public void A_big_structure_makes_a_small_picture() =>
        Assert.That(
            Plots.Structure(ReadyMadeStructures.Jacket(300, new() { Legs = 12, Bays = 100 }), new Water(300)).ToSvg(),
            Has.Length.InRange(20_000, 300_000)
        );

    [Test]
    public void A_cycle_closes_at_360_degrees_and_names_its_peak()
    {
        var svg = new Svg(
            Plots.Cycle(
                new WaveCycle("shear", "N", [0, 90, 180, 270], [2e6, 0, -1e6, 0], new(2.1e6, 350), new(-1e6, 180))
            )
        );
        Assert.That(svg.Curve(Svg.Blue)[^1], Is.EqualTo((360.0, 2.0)).Within(0.1));
        Assert.That(svg.Texts, Does.Contain("Maximum 2.1 MN at 350°, minimum -1 MN at 180°"));
    }

    [Test]
    public void Between_nodes_a_mode_follows_the_half_sine_of_a_pinned_beam()
    {
        // Slanted, and pinned by end releases between fixed joints, so that both the axes and the releases must be undone.
        ForceComponent[] pin = [ForceComponent.MomentY, ForceComponent.MomentZ];
        Member beam = new("beam", "a", "b", new TubeSection(0.5, 0.02), Material.Steel)
        {
            Divisions = 8,
            FromReleases = pin,
            ToReleases = pin,
        };
        var motion = new ModeMotion(
            ModalAnalysis.Solve(
                DryModel.Create(
                    new Structure
                    {
                        Joints = [new("a", 0, 0, 0), new("b", 10, 5, 20)],
                        Members = [beam],
                        Supports = [Support.Fixed("a"), Support.Fixed("b")],
                        BeamTheory = BeamTheory.EulerBernoulli,
                    }
                ),
                2
            ),
            0
        );
        Vector3D middle = motion.OfMember(0, 0.5);
        Assert.That(middle.Unit.Dot(new(10, 5, 20)), Is.Zero.Within(1e-6));
        foreach (double at in new[] { 0.05, 0.3, 0.44, 0.93 })
            Assert.That(
                (motion.OfMember(0, at) - Math.Sin(Math.PI * at) * middle).Length,
                Is.LessThan(0.002 * middle.Length)
            );
    }

    [Test]
    public void A_pile_that_only_twists_is_not_bent_by_rounding()
    {
        Modes modes = ModalAnalysis.Solve(DryModel.Create(Samples.Pile), 8);
        Assert.That(
            modes.Select(mode => Plots.ModeShape(mode).ToSvg().Contains("twist only", StringComparison.Ordinal)),
            Is.EqualTo(modes.Select(mode => Math.Abs(mode.ParticipationFactor(Dof.Rz)) > 1)).And.Some.True
        );
    }

    [Test]
    public void The_view_is_right_handed_with_z_up()
    {
        var camera = new Camera(
            new() { AzimuthDegrees = -90, ElevationDegrees = 30 },
            [default, new(1, 1, 1)],
            new(0, 0, 100, 100)
        );
        (double, double) Seen(Vector3D axis) => (camera.Direction(axis).X, -camera.Direction(axis).Y);
        Assert.That(
            new[] { Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ }.Select(Seen),
            Is.EqualTo(new[] { (1, 0.0), (0, 0.5), (0.0, Math.Sqrt(0.75)) }).Within(1e-12)
        );
    }

    [Test]
    public void The_worst_joint_is_on_top_in_the_legend_s_colour_for_its_life()
    {
        double life = Samples.Fatigue.Joints[0].LifeYears;
        var svg = new Svg(Plots.FatigueLife(Samples.Fatigue));
        var swatch = svg.All("polygon")
            .Last(box => box.Attribute("fill").Value == svg.All("circle").Last().Attribute("fill").Value);
        Assert.That(swatch.ElementsAfterSelf().First().Value, Does.StartWith("< "));
        Assert.That(Plots.LifeBounds(life)[0], Is.InRange(life, 3.34 * life));
        Assert.That(Plots.LifeBounds(42), Is.EqualTo(new[] { 100, 300, 1e3, 3e3, 1e4 }));
        Assert.That(svg.Texts, Does.Contain(Samples.Fatigue.Joints[0].Name));
    }

    [Test]
    public void The_rare_high_sea_is_pale_by_time_and_darkest_by_damage()
    {
        static string Fill(Plot plot, string percent) =>
            new Svg(plot)
                .All("text")
                .First(text => text.Value == percent && text.Attribute("font-size")?.Value == "10")
                .ElementsBeforeSelf()
                .Last()
                .Attribute("fill")
                .Value;
        Plot time = Plots.Scatter(Samples.Diagram);
        Plot damage = Plots.FatigueDamage(Samples.Fatigue);
        Assert.That((Fill(time, "70"), Fill(time, "5")), Is.EqualTo(("#08306b", "#1c62a8")));
        Assert.That(Fill(damage, "5"), Is.EqualTo("#210c4a").And.Not.EqualTo(Fill(damage, "25")));
    }

    [Test]
    public void A_name_stays_text_in_a_title_and_on_an_axis()
    {
        var svg = new Svg(
            Plots.History(new("x", Samples.Odd, 1, [1, 2]), new() { Title = Samples.Odd + "\u0001\uFFFF\uD800" })
        );
        Assert.That(svg.Texts, Does.Contain($"Value ({Samples.Odd})").And.Contain(Samples.Odd + "  \uFFFD"));
    }

    [Test]
    public void Bad_input_is_refused()
    {
        DesignWaveResponse wave = Samples.Get<DesignWaveResponse>();
        Action[] slips =
        [
            () => Plots.History(null),
            () => Plots.Structure((Structure)null),
            () => Plots.Spectrum((WaveSpectrum)null),
            () => Plots.ModeShape(null),
            () => Plots.Cycle(wave.BaseShear, wave.OverturningMoment),
            () => _ = new PlotOptions { AzimuthDegrees = double.NaN },
            () => _ = new PlotOptions { ElevationDegrees = -1 },
            () => _ = new Report(" "),
            () => Report.Of((Modes)null),
            () => Notebook.ToHtml(42),
            () => Notebook.ToHtml(null),
            () =>
                Plots.FatigueDamage(
                    Samples.Fatigue,
                    Fatigue.FatigueAnalysis.Solve(Samples.Modes, Samples.Fatigue.Climate).Joints[0].Worst
                ),
        ];
        foreach (Action slip in slips)
            Assert.Throws<InputException>(() => slip());
    }
}
