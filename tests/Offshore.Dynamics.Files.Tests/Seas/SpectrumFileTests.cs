using System.Numerics;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Seas;

public class SpectrumFileTests
{
    private static SpectrumFile Parse(string text, SpectrumFileOptions options = null) =>
        SpectrumFile.Parse(SeaSamples.Bytes(text), "sea", options);

    // The mean of exp(i m θ) over the sea's headings at one frequency.
    private static Complex Moment(SeaState sea, double hertz, int m) =>
        sea.Directions(2)
            .Aggregate(Complex.Zero, (sum, part) =>
                sum + Complex.FromPolarCoordinates(part.Density(Math.Tau * hertz), m * part.Heading.Radians)
            ) / sea.Density(Math.Tau * hertz);

    // Hs is 4 √(Σ S Δf) of the first record, worked out separately.
    [TestCase("ndbc/44004w2000.txt", 3, 1.289, 7.69)]
    [TestCase("ndbc/41010.data_spec", 149, 1.119, 5.56)]
    [TestCase("ndbc/41010w2019part.txt.gz", 99, 1.902, 9.09)]
    [TestCase("ndbc/mhkit_data.txt", 743, 0.947, 9.09)]
    public void Real_buoy_files_are_read(string name, int count, double height, double period)
    {
        var records = SpectrumFile.Read(Repository.Outside(name)).Records;
        Assert.That(records, Has.Length.EqualTo(count));
        Assert.That(
            new[] { records[0].SignificantHeight, records[0].Sea.SignificantHeight },
            Is.All.EqualTo(height).Within(5e-4)
        );
        Assert.That(new[] { records[0].PeakPeriod, records[0].Sea.PeakPeriod }, Is.All.EqualTo(period).Within(5e-3));
    }

    // Summed by a separate script. The wavespectra package adds a tail, and gets up to 0.15 % more.
    [Test]
    public void A_real_Swan_file_is_read() =>
        Assert.That(
            SpectrumFile
                .Read(Repository.Outside("swan/swanfile.spec"))
                .Records.Select(record => record.Sea.SignificantHeight),
            Is.EqualTo([1.716407, 2.762368, 2.925697, 2.673611, 4.259568]).Within(1e-6)
        );

    // At 0.11 Hz the first record has α1 = 29°, r1 = 0.88, α2 = 26°, r2 = 0.66.
    [Test]
    public void Real_directional_files_keep_their_moments()
    {
        var sea = SpectrumFile.Read(Repository.Outside("ndbc/41010w2019part.txt.gz")).Records[0].Sea;
        Assert.That(
            (Moment(sea, 0.11, 1) - Complex.FromPolarCoordinates(0.88, double.DegreesToRadians(241))).Magnitude,
            Is.LessThan(0.005)
        );
        Assert.That(
            (Moment(sea, 0.11, 2) - Complex.FromPolarCoordinates(0.66, double.DegreesToRadians(488))).Magnitude,
            Is.LessThan(0.005)
        );
    }

    [TestCase("ndbc/41010.spec", "summary")]
    [TestCase("ndbc/41010j2019part.txt.gz", "directional files")]
    [TestCase("swan/swanfile.tab", "read it with 'scatter'")]
    public void Real_files_that_hold_no_spectrum_are_refused(string name, string cause)
    {
        string path = Repository.Outside(name);
        Assert.That(() => SpectrumFile.Read(path), Throws.TypeOf<InputException>().With.Message.Contains(cause));
    }

    [Test]
    public void Both_NDBC_layouts_leave_out_their_gaps([Values(SeaSamples.Ndbc, SeaSamples.NdbcRealTime)] string text)
    {
        var file = Parse(text);
        Assert.That(
            file.Records.SelectMany(record => new[] { record.SignificantHeight, record.PeakPeriod }),
            Is.EqualTo([4, 10, 2, 1 / 0.15]).Within(1e-12)
        );
        Assert.That(file.Records[0].Time, Is.EqualTo(new DateTimeOffset(2021, 3, 4, 5, 40, 0, TimeSpan.Zero)));
        Assert.That(file.ToClimate().States.Select(state => state.Probability), Is.EqualTo([0.5, 0.5]));
        Assert.That(
            file.ToClimate().Warnings.Select(warning => warning.Code),
            Is.EqualTo(["missing-records", "assumed-heading"])
        );
    }

    [Test]
    public void A_bin_that_is_never_reported_does_not_make_every_record_a_gap()
    {
        var file = Parse(
            "YY MM DD hh .1 .2 .3\n96 01 01 00 999 7.5 2.5\n96 01 01 01 999 999 2.5\n96 01 01 02 999 2.0 0.5"
        );
        Assert.That(file.Records.Select(record => record.SignificantHeight), Is.EqualTo([4.0, 2]).Within(1e-12));
        Assert.That(
            file.Warnings.Select(warning => warning.Code),
            Is.EqualTo(["missing-frequencies", "missing-records"])
        );
    }

    [Test]
    public void Joined_years_may_change_their_dates_and_bins()
    {
        var records = Parse("YY MM DD hh .100 .200\n96 12 31 23 7.50 2.50\n" + SeaSamples.Ndbc).Records;
        Assert.That(records.Select(record => record.Time.Value.Year), Is.EqualTo([1996, 2021, 2021]));
        Assert.That(records.Select(record => record.SignificantHeight), Is.EqualTo([4.0, 4, 2]).Within(1e-12));
    }

    [TestCase("12345w2021.txt", "12345d2021.txt.gz", "12345j2021.txt", "12345i2021.txt", "12345k2021.txt", "80", "50")]
    [TestCase("a.data_spec", "a.swdir", "a.swr1", "a.swdir2", "a.swr2", "0.80", "0.50")]
    public void Companions_turn_a_sea_from_the_east_into_one_toward_minus_x(
        string w,
        string d,
        string j,
        string i,
        string k,
        string r1,
        string r2
    )
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            string path = Path.Combine(folder.FullName, w);
            File.WriteAllText(path, SeaSamples.Ndbc);
            foreach (var (name, value) in new[] { (d, "90"), (j, r1), (i, "90"), (k, r2) })
                File.WriteAllText(
                    Path.Combine(folder.FullName, name),
                    $"#YY MM DD hh mm .05 .1 .15 .2\n2021 03 04 05 40 {value} {value} {value} 999\n"
                );
            var file = SpectrumFile.Read(path);
            Assert.That(
                file.Records.Select(record => record.MeanHeading?.Degrees),
                Is.EqualTo(new double?[] { 180, null }).Within(1e-9)
            );
            Assert.That(
                new[] { Moment(file.Records[0].Sea, 0.1, 1).Real, Moment(file.Records[0].Sea, 0.2, 2).Real },
                Is.EqualTo([-0.8, 0.5]).Within(0.005)
            );
            Assert.That(file.Warnings.Select(warning => warning.Code), Does.Contain("missing-directions"));
            Assert.That(SpectrumFile.Read(path, new() { UseDirections = false }).Records[0].Sea.Spreading, Is.Null);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Test]
    public void Swan_in_two_dimensions_gives_each_time_and_location()
    {
        var file = Parse(SeaSamples.Swan2D);
        Assert.That(
            file.Records.Select(record => (record.Time.Value.Hour, record.Location)),
            Is.EqualTo([(5, 1), (6, 1), (6, 2)])
        );
        Assert.That(file.Records.Select(record => record.Sea.SignificantHeight), Is.EqualTo([4.0, 0, 2]).Within(1e-6));
        Assert.That(
            file.Records.Select(record => record.MeanHeading?.Degrees),
            Is.EqualTo(new double?[] { 270, null, 0 }).Within(1e-9)
        );

        // The four directions alone give -5/7. Lines between them, sampled every 5°, scale that by Fejér's kernel.
        double spread = Math.Pow(double.SinPi(45 / 180.0) / (18 * double.SinPi(2.5 / 180)), 2);
        Assert.That(Moment(file.Records[0].Sea, 0.1, 1).Imaginary, Is.EqualTo(-5.0 / 7 * spread).Within(1e-9));
        Assert.That(() => file.ToClimate(), Throws.TypeOf<InputException>().With.Message.Contains("several locations"));
        Assert.That(file.ToClimate(2).States, Has.Length.EqualTo(1));
    }

    [Test]
    public void Swan_in_one_dimension_keeps_its_direction_and_spread()
    {
        var record = Parse(SeaSamples.Swan1D).Records.Single();
        var first = Moment(record.Sea, 0.1, 1);
        Assert.That(record.SignificantHeight, Is.EqualTo(4).Within(1e-9));
        Assert.That(double.RadiansToDegrees(first.Phase), Is.EqualTo(30).Within(1e-6));
        Assert.That(double.RadiansToDegrees(Math.Sqrt(2 * (1 - first.Magnitude))), Is.EqualTo(25).Within(0.2));
    }

    [TestCase(SeaSamples.Table)]
    [TestCase("Buoy 7, March\n# f [Hz]   S [m^2/Hz]\n  0.25   0\n  1.0D-1\t10  # peak\n 5.0E-2  0\n")]
    [TestCase("bin,f (Hz),note,S (m2/Hz)\n1,0.05,,0\n2,0.1,peak,10\n3,0.25,,0\n")]
    [TestCase("sep=;\nS (m2/Hz);f (Hz)\n0;0,05\n10;0,1\n0;0,25\n;\n")]
    [TestCase("omega\tS\n0.314159265359\t0\n0.628318530718\t1.59154943092\n1.57079632679\t0")]
    public void A_table_is_read_in_either_unit_however_it_is_laid_out(string text)
    {
        var record = Parse(text).Records.Single();
        Assert.That(new[] { record.SignificantHeight, record.PeakPeriod }, Is.EqualTo([4.0, 10]).Within(1e-9));
    }

    [TestCase("# columns: f [Hz], S [m2/Hz]\n# JONSWAP, peak at 0.628 rad/s\n")]
    [TestCase("Spectrum A,peak period 10 s\nf (Hz),S (m2 Hz-1)\n")]
    public void A_figure_in_a_title_does_not_set_the_unit(string titles) =>
        Assert.That(Parse(titles + "0.05,0\n0.1,1\n0.2,0").Records[0].PeakPeriod, Is.EqualTo(10).Within(1e-9));

    [Test]
    public void A_bare_table_takes_its_unit_and_heading_from_the_options()
    {
        var sea = Parse(
            "1 0\n2 1\n3 0",
            new() { FrequencyUnit = FrequencyUnit.RadiansPerSecond, Heading = Heading.FromDegrees(45) }
        )
            .Records[0]
            .Sea;
        Assert.That((sea.PeakPeriod, sea.Systems[0].Heading.Degrees), Is.EqualTo((Math.PI, 45.0)));
    }

    [TestCase("", "empty")]
    [TestCase("1 0\n2 1\n3 0", "Hz or rad/s")]
    [TestCase("f (Hz),S (m2 s/rad)\n1,0\n2,1", "both Hz and rad/s")]
    [TestCase("Period (s),S (m2/Hz)\n5,0\n9,1", "'Period (s)'")]
    [TestCase("S (m2/Hz),Wave period (s)\n0,5\n1,9", "'Wave period (s)'")]
    [TestCase("Frequency (Hz),Amplitude (m)\n0.1,0\n0.2,1", "'Amplitude (m)'")]
    [TestCase("Frequency (Hz),Energy (m2)\n0.1,0\n0.2,1", "'Energy (m2)'")]
    [TestCase("Frequency (Hz),S (m2/Hz/deg)\n0.1,0\n0.2,1", "'S (m2/Hz/deg)'")]
    [TestCase("Frequency (Hz),S (ft**2/Hz)\n0.1,0\n0.2,1", "'ft**2'")]
    [TestCase("Frequency (Hz),Normalised density\n0.1,0\n0.2,1", "'Normalised density'")]
    [TestCase("omega (rad/s),S(f) (m2 s)\n0.1,0\n0.2,1", "both Hz and rad/s")]
    [TestCase("Frequency (Hz),S(w) (m2 s)\n0.1,0\n0.2,1", "both Hz and rad/s")]
    [TestCase("f (1/s),S (m2 s/rad)\n0.1,0\n0.2,1", "both Hz and rad/s")]
    [TestCase("Hz\n0.1,0\n0.2,x\n0.3,1", "row 3: 'x'")]
    [TestCase("Hz\n0.1,NaN\n0.2,1\n0.3,1", "row 2: 'NaN'")]
    [TestCase("Hz\n#DIV/0!,0\n0.2,1\n0.3,1", "row 2: '#DIV/0!'")]
    [TestCase("Hz\n0.1,0\n0.2,1\n0.25;3\n0.3,1", "row 4: a spectrum's table has two numbers")]
    [TestCase("YY MM DD hh .1 .2\n96 02 30 00 1.5 1.5", "line 2: '96 02 30 00' is not a date")]
    [TestCase("YY MM DD hh .1 .2\n96 02 03 00 1.5", "line 2: there are 1 values")]
    [TestCase("YY MM DD hh .1 .2\n96 02 03 00 MM MM", "every record")]
    [TestCase("#YY MM DD hh mm WVHT SwH\n2021 03 04 05 40 1.1 1.0", "summary")]
    [TestCase("SWAN 1\nLOCATIONS\n2000000000\n", "line 3: expected the number of locations")]
    [TestCase("Hz,density\n1e-309,10\n0.1,5\n0.2,0", "too small to have a period")]
    public void A_bad_file_is_refused_with_its_place_and_cause(string text, string cause) =>
        Assert.That(() => Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(cause));
}
