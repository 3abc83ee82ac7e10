using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Seas;

/// <summary>Hindcasts and buoys' summaries. The expected values are those written into each sample.</summary>
public class SeriesFileTests
{
    private static readonly DateTimeOffset Start = new(2021, 3, 13, 6, 0, 0, TimeSpan.Zero);

    [TestCase("2021-03-13T06:00:00Z", "2021-03-13T15:00:00Z")]
    [TestCase("2021-03-13 07:00:00+01:00", "2021-03-13 10:00:00.000-05:00")]
    [TestCase("2021-03-13-06", "2021-03-13-15")]
    [TestCase("2021/3/13 6:00", "2021/3/13 15:00 UTC")]
    [TestCase("13.03.2021 06:00", "13.03.2021 15:00")]
    [TestCase("3/13/2021 6:00 AM", "3/13/2021 3:00:00 PM")]
    [TestCase("13-Mar-21 06:00", "13 March 2021 15:00")]
    [TestCase("\"Mar 13, 2021 06:00\"", "\"Mar 13, 2021 15:00\"")]
    [TestCase("2021031306", "2021031315")]
    [TestCase("20210313.060000", "20210313.150000")]
    [TestCase("1615615200", "1615647600")]
    [TestCase("44268.25", "44268.625")]
    [TestCase("738228.25", "738228.625")]
    public void Dates_are_read_however_they_are_spelt(string first, string second) =>
        Assert.That(
            Parse($"time,hs,tp\n{first},1.5,7\n{second},2.5,8").Series.Records.Select(record => record.Time),
            Is.EqualTo(new[] { Start, Start.AddHours(9) })
        );

    [TestCase(
        "Date/Time,Hs,Hmax,Tz,Tp,Peak Direction,SST\n13/03/2021 06:00,1.5,2.9,5,7,90,21\n13/03/2021 15:00,2.5,4,6,8,180,21"
    )]
    [TestCase("time,swh,pp1d,mwp,mwd\n2021-03-13 15:00,2.5,8,7,180\n2021-03-13 06:00,1.5,7,6,90")]
    [TestCase("# Site A\n# 56N, 3E\ntime;VHM0;VTPK;VMDR\n2021-03-13 06:00;1,5;7;90\n2021-03-13 15:00;2,5;8;180\n;;;")]
    [TestCase(
        "station,time,waveHs,waveTp,waveDp\n,UTC,m,s,degree\nA,2021-03-13T06:00Z,1.5,7,90\nA,2021-03-13T15:00Z,2.5,8,180"
    )]
    [TestCase("Time  Hm0 [cm]  Tp [s]  Dir [deg]\n2021-03-13 06:00  150  7  90\n2021-03-13 15:00  250  8  180")]
    [TestCase(
        "Date\tTime\tSig. wave height (m)\tPeak period (s)\tMean direction\n13.03.21\t06:00\t1.5\t7\tE\n13.03.21\t15:00\t2.5\t8\tS"
    )]
    [TestCase("date,hhmm,hs,fp,dir_to\n20210313,600,1.5,0.142857142857,270\n20210313,1500,2.5,0.125,0")]
    [TestCase(
        "%  Time  Hsig  RTpeak  Dir\n%  [ ]  [m]  [sec]  [degr]\n%\n20210313.060000 1.5 7 90\n20210313.150000 2.5 8 180"
    )]
    [TestCase(
        "Source,Time Zone,Hs,Tp\nOurs,0,m,s\nYear,Month,Day,Hour,Hs,Tp,Dir\n2021,3,13,6,1.5,7,90\n2021,3,13,15,2.5,8,180"
    )]
    [TestCase("\"time\",\"hs\",\"tp\",\"dp\"\n\"1\",2021-03-13 06:00,1.5,7,90\n\"2\",2021-03-13 15:00,2.5,8,180")]
    [TestCase("time (hours since 2021-03-13 00:00:00),hs,tp,dm (rad)\n6,1.5,7,1.570796326795\n15,2.5,8,3.14159265359")]
    [TestCase(
        "time,sea_surface_wave_significant_height,sea_surface_wave_period_at_variance_spectral_density_maximum,"
            + "sea_surface_wave_from_direction\n2021-03-13 06:00,1.5,7,90\n2021-03-13 15:00,2.5,8,180"
    )]
    [TestCase(
        "YYYY MM DD hh WD WSPD WVHT DPD MWD\n2021 03 13 06 80 5.0 1.50 7.00 90\n"
            + "#YY MM DD hh mm WDIR WSPD WVHT DPD MWD\n#yr mo dy hr mn degT m/s m sec degT\n2021 03 13 15 00 170 6.0 2.50 8.00 180"
    )]
    public void Every_header_gives_the_same_records(string text)
    {
        SeaSeries series = Parse(text).Series;
        Assert.That(series.PeriodKind, Is.EqualTo(PeriodKind.Peak));
        Assert.That(series.Records.Select(record => record.Time), Is.EqualTo(new[] { Start, Start.AddHours(9) }));
        Assert.That(
            series.Records.SelectMany(one =>
                new[] { one.SignificantHeight, one.Period, one.Heading.Value.NauticalDegrees }
            ),
            Is.EqualTo([1.5, 7, 90, 2.5, 8, 180]).Within(1e-9)
        );
    }

    [Test]
    public void A_missing_value_is_left_out_however_it_is_marked(
        [Values("", "MM", "NaN", "NA", "#N/A", "--", "99.00", "-99.9", "-999", "9.99", "9.96921e36", "-32767")]
            string mark
    )
    {
        ScatterSource read = Parse(
            $"time,hs,tp\n2021-03-01 00:00,{mark},7\n2021-03-01 01:00,1,7\n2021-03-01 02:00,2,8"
        );
        Assert.That(read.Series.Records.Select(record => record.SignificantHeight), Is.EqualTo([1, 2]));
        Assert.That(read.MissingRecords, Is.EqualTo(1));
    }

    [TestCase("hindcast-numbered.csv", 5, 0, 2.08)]
    [TestCase("hindcast-dated.csv", 4, 0, 2.125)]
    [TestCase("buoy-stdmet.txt", 2, 1, 1.95)]
    public void A_short_series_gives_a_sea_state_to_each_record(string name, int records, int missing, double mean)
    {
        ScatterSource read = ScatterFile.ReadSource(SeaSamples.File(name));
        Assert.That(
            read.Diagram.Cells.Select(cell => cell.Probability),
            Is.EqualTo(Enumerable.Repeat(1.0 / records, records)).Within(1e-12)
        );
        Assert.That(MeanHeight(read.Diagram), Is.EqualTo(mean).Within(1e-12));
        Assert.That(read.MissingRecords, Is.EqualTo(missing));
        Assert.That(read.ToClimate().Warnings.Select(warning => warning.Code), Has.One.EqualTo("short-series"));
    }

    // The means are of the files' own columns, by awk.
    [TestCase("coastDat2_oneyear.csv", 8760, 0, 1.5316)]
    [TestCase("46097.txt", 1082, 6, 2.1852)]
    public void Real_series_keep_their_mean_and_their_highest_sea(string name, int records, int gaps, double mean)
    {
        ScatterSource read = ScatterFile.ReadSource(Repository.Outside($"series/{name}"));
        Assert.That((read.Series.Records.Length, read.Series.Gaps.Length), Is.EqualTo((records, gaps)));
        Assert.That(MeanHeight(read.Diagram), Is.EqualTo(mean).Within(1).Percent);
        Assert.That(
            read.Diagram.Cells.Max(cell => cell.SignificantHeight),
            Is.EqualTo(read.Series.Records.Max(record => record.SignificantHeight))
        );
    }

    [Test]
    public void Wind_sea_swell_and_wind_reach_the_climate()
    {
        WaveClimate climate = ScatterFile.ReadSource(SeaSamples.File("hindcast-partitions.txt")).ToClimate();
        ClimateState both = climate.States[0];
        Assert.That(
            both.Sea.Systems.SelectMany(one =>
                new[] { one.Spectrum.SignificantHeight, one.Spectrum.PeakPeriod, one.Heading.Degrees }
            ),
            Is.EqualTo([2, 11, 270, 1.5, 5, 0]).Within(1e-6)
        );
        Assert.That((both.WindSpeed, both.WindHeight, both.WindHeading.Value.Degrees), Is.EqualTo((9.0, 10.0, 0.0)));
        Assert.That(climate.States[1].Sea.Systems, Has.Length.EqualTo(1));
    }

    [Test]
    public void A_wind_may_be_given_by_its_components()
    {
        SeaRecord record = Parse("time,u10,v10,swh,mwp,mwd\n2021-03-01,-3,4,1,6,90").Series.Records[0];
        Assert.That(
            new[] { record.WindSpeed, record.WindHeading.Value.Degrees },
            Is.EqualTo([5, 126.8699]).Within(1e-4)
        );
    }

    [Test]
    public void A_case_names_a_series_with_its_columns_and_units()
    {
        AnalysisCase read = CaseFile.Read(
            Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases/version-1.1-series.json")
        );
        ClimateState highest = read.Climate.States.MaxBy(state => state.Sea.SignificantHeight);
        Assert.That(highest.Sea.SignificantHeight, Is.EqualTo(7.9 * 0.3048).Within(0.5).Percent);
        Assert.That(highest.WindSpeed, Is.EqualTo(23 * 1852.0 / 3600).Within(1e-12));
        Assert.That(highest.Heading.Value.Degrees, Is.EqualTo(5).Within(1e-12));
        Assert.That(read.Elevation.Elevations, Has.Count.EqualTo(32));
        Assert.That(read.Elevation.Elevations[0], Is.EqualTo(0.4).Within(1e-12));
    }

    [Test]
    public void The_kind_of_period_picks_its_column_and_a_mean_period_is_converted()
    {
        const string Text = "time,hs,tp,tm01,tm02\n2021-03-01,2,9,7.5,7";
        Assert.That(Parse(Text).Series.Records[0].Period, Is.EqualTo(9));
        Assert.That(
            Parse(Text, new() { PeriodKind = PeriodKind.ZeroCrossing }).Series.Records[0].Period,
            Is.EqualTo(7)
        );

        // The library's own JONSWAP spectrum gives the ratio independently.
        WaveSpectrum spectrum = WaveSpectrum.Jonswap(2, 9);
        double mean = Math.Tau * spectrum.Moment(0) / spectrum.Moment(1);
        Assert.That(
            Parse(FormattableString.Invariant($"time,hs,tm01\n2021-03-01,2,{mean}")).Series.Records[0].Period,
            Is.EqualTo(spectrum.ZeroCrossingPeriod).Within(0.5).Percent
        );
    }

    [TestCase("time,hs_a,hs_b,tp\n2021-03-01,1,2,7", "both 'hs_a' and 'hs_b'")]
    [TestCase("time,hs\n2021-03-01,1", "no periods")]
    [TestCase("time,x,y\n2021-03-01,1,7\n2021-03-02,2,8", "1 'time', 2 'x', 3 'y'")]
    [TestCase("time,hs,mean period\n2021-03-01,1,7", "kind of period")]
    [TestCase("time,hs,tp\n2021-03-01,150,7\n2021-03-02,250,8", "give its unit")]
    [TestCase("time,hs,tp\n2021-03-01,7,1.5\n2021-03-02,8,2.5", "too steep")]
    [TestCase("time,hs,tp\n2021-03-01,1,7\n2021-03-02,x,7\n2021-03-03,1,7\n2021-03-04,1,7", "row 3, column 2: 'x'")]
    [TestCase("time,hs,tp\n2021-02-27,1,7\n2021-02-28,1,7\n2021-02-30,1,7", "row 4: '2021-02-30' is not a date")]
    [TestCase("Hs,Tp,Anteil\n1,6,0.7\n2,8,0.3", "'Anteil' may say how often")]
    [TestCase("CDF\u0001\0\0\0\0", "NetCDF")]
    [TestCase(SeaSamples.Ndbc, "NDBC spectral file")]
    public void What_cannot_be_told_is_refused(string text, string cause) =>
        Assert.That(() => Parse(text), Throws.TypeOf<InputException>().With.Message.Contains(cause));

    [TestCase("time,hs,tp,current speed\n2021-03-01,1,7,0.4", "column-passed-over")]
    [TestCase("time,hs,tp,hs_swell\n2021-03-01,1,7,0.4", "column-passed-over")]
    [TestCase("time,hs,tp,qc\n2021-03-01,1,7,1\n2021-03-02,6,9,4", "column-passed-over")]
    [TestCase("time,Hm0,tp,Hm0_V\n2021-03-01,1,7,0.4", "column-passed-over")]
    [TestCase("time,hs,tp,x\n2021-03-01,1,7,250\n2021-03-02,1,7,20", "column-passed-over")]
    [TestCase("time,hs,tp,dir\n2021-03-01,1,7,40", "assumed-directions")]
    [TestCase("time,hs,tp\n2021-03-01,1,7\n2021-03-01,2,7", "repeated-times")]
    [TestCase("Hs,Tp,Wind speed,Probability\n1,6,8,0.7\n2,8,12,0.3", "column-passed-over")]
    [TestCase("Hs,Tp,x,Probability\n1,6,0,0.7\n1,6,90,0.3", "column-passed-over")]
    public void What_could_change_the_answer_is_warned_of_and_reaches_the_climate(string text, string code) =>
        Assert.That(Parse(text).ToClimate().Warnings.Select(warning => warning.Code), Has.One.EqualTo(code));

    [Test]
    public void A_column_that_is_ignored_on_purpose_draws_no_warning()
    {
        ScatterSource read = Parse(
            "Hs,Tp,x,Probability\n1,6,0,0.7\n1,6,90,0.3",
            new() { Columns = [new(ColumnRole.Ignore) { Name = "x" }] }
        );
        Assert.That(read.Warnings, Is.Empty);
        Assert.That(
            read.Columns.Select(use => use.Role),
            Is.EqualTo([ColumnRole.SignificantHeight, ColumnRole.Period, ColumnRole.Ignore, ColumnRole.Probability])
        );
    }

    [Test]
    public void The_whole_column_tells_the_day_from_the_month() =>
        Assert.That(
            Parse("date,hs,tp\n03/01/2021 12:00,1,7\n03/02/2021 00:00,1,7\n03/02/2021 12:00,1,7").Series.TimeStep,
            Is.EqualTo(TimeSpan.FromHours(12))
        );

    private static double MeanHeight(ScatterDiagram diagram) =>
        diagram.Cells.Sum(cell => cell.Probability * cell.SignificantHeight);

    private static ScatterSource Parse(string text, ScatterFileOptions options = null) =>
        ScatterFile.ParseSource(SeaSamples.Bytes(text), "site", options);
}
