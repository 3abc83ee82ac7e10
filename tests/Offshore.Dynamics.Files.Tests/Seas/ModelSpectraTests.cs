using System.Numerics;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Files.Tests.Seas;

/// <summary>Datawell, WAVEWATCH III and the rarer forms of SWAN. The heights are 4 √(Σ S Δf Δθ) of the samples' bins.</summary>
public class ModelSpectraTests
{
    [TestCase("buoy.spt", 2.0, 0)]
    [TestCase("ww3-point.spec", 1.9416, 0)]
    [TestCase("swan-negative.sp2", 4.6846, 0)]
    [TestCase("swan-action.hot", 3.7377, 0)]
    [TestCase("swan-dsprd.sp1", 3.1496, 270)]
    public void A_sample_gives_its_height_and_heading(string name, double height, double heading)
    {
        SpectrumFile file = SpectrumFile.Read(SeaSamples.File(name));
        Assert.That(file.Records[0].SignificantHeight, Is.EqualTo(height).Within(1e-3));

        // WAVEWATCH III writes its directions with three digits.
        Assert.That(Math.IEEERemainder(file.Records[0].MeanHeading.Value.Degrees - heading, 360), Is.Zero.Within(0.3));
        Assert.That(file.Warnings.Any(one => one.Code == "negative-density"), Is.EqualTo(name.Contains("negative")));
    }

    // The first by its own header; the second by wavespectra.
    [TestCase("datawell.spt", 0.85, 0.005)]
    [TestCase("ww3station.spec", 1.157, 0.001)]
    public void Real_files_give_their_heights(string name, double height, double within) =>
        Assert.That(
            SpectrumFile.Read(Repository.Outside($"spectra/{name}")).Records[0].SignificantHeight,
            Is.EqualTo(height).Within(within)
        );

    [TestCase("swan-time2.sp1")]
    [TestCase("swan-time5.sp1")]
    public void The_time_is_read_in_the_coding_that_the_file_states(string name) =>
        Assert.That(
            SpectrumFile.Read(SeaSamples.File(name)).Records[0].Time,
            Is.EqualTo(new DateTimeOffset(2012, 3, 5, 15, 30, 0, TimeSpan.Zero))
        );

    // SWAN's manual tabulates a spread of 31.5 degrees for a cosine to the power 2.
    [TestCase("DSPRP", "2.0")]
    [TestCase("POWER", "2.0")]
    [TestCase("DEGR", "31.5")]
    public void A_spread_may_be_a_power_of_the_cosine(string name, string value)
    {
        string text = File.ReadAllText(SeaSamples.File("swan-dsprd.sp1")).Replace("DSPRD", name).Replace("30.0", value);
        double resultant = Moment(SpectrumFile.Parse(SeaSamples.Bytes(text), "sea").Records[0], 1).Magnitude;
        Assert.That(double.RadiansToDegrees(Math.Sqrt(2 * (1 - resultant))), Is.EqualTo(31.5).Within(0.3));
    }

    // The parameters of 70 % of cos-2s with s = 10 from 270° and 30 % from 320°, by Kuik's definitions.
    [Test]
    public void A_Waveriders_skewness_and_kurtosis_give_back_the_second_moment()
    {
        Complex Bearing(int order) =>
            (order == 1 ? 10.0 / 11 : 90.0 / 132)
            * (
                Complex.FromPolarCoordinates(0.7, order * 1.5 * Math.PI)
                + Complex.FromPolarCoordinates(0.3, order * 16 * Math.PI / 9)
            );
        double m1 = Bearing(1).Magnitude;
        Complex centred = Bearing(2) * Complex.FromPolarCoordinates(1, -2 * Bearing(1).Phase);
        double spread = Math.Sqrt(2 * (1 - m1));
        double skewness = -centred.Imaginary / Math.Pow((1 - centred.Real) / 2, 1.5);
        double kurtosis = (6 - 8 * m1 + 2 * centred.Real) / Math.Pow(spread, 4);
        string row = FormattableString.Invariant(
            $"{360 + double.RadiansToDegrees(Bearing(1).Phase)},{double.RadiansToDegrees(spread)},{skewness},{kurtosis}"
        );
        string text = File.ReadAllText(SeaSamples.File("buoy.spt")).Replace("270.0,30.0,0.00,2.00", row);

        // Those bearings are headings of 0 and -50 degrees.
        Complex expected = 90.0 / 132 * (0.7 + Complex.FromPolarCoordinates(0.3, double.DegreesToRadians(-100)));
        Assert.That(
            (Moment(SpectrumFile.Parse(SeaSamples.Bytes(text), "sea").Records[0], 2) - expected).Magnitude,
            Is.LessThan(0.01)
        );
    }

    [Test]
    public void A_density_may_be_named_and_given_its_unit()
    {
        SpectrumFile file = SpectrumFile.Parse(
            SeaSamples.Bytes("f (Hz),a,b\n0.05,0,0\n0.1,1,100000\n0.25,0,0"),
            "sea",
            new() { Columns = [new(ColumnRole.Density) { Name = "b", Unit = "cm2/Hz" }] }
        );
        Assert.That(file.Records[0].SignificantHeight, Is.EqualTo(4).Within(1e-9));
    }

    [TestCase("Frequency,Density\n0.05 Hz,0.0\n0.10 Hz,10.0", "row 2, column 1: '0.05 Hz'")]
    [TestCase("f (Hz),S1 (m2/Hz),S2 (m2/Hz)\n0.1,1,2\n0.2,1,2", "both 'S1 (m2/Hz)' and 'S2 (m2/Hz)'")]
    [TestCase("GRIB\0\0\0\u0002", "GRIB file")]
    [TestCase("TRIAXYS BUOY DATA REPORT", "TRIAXYS")]
    public void A_refusal_names_its_cause(string text, string cause) =>
        Assert.That(
            () => SpectrumFile.Parse(SeaSamples.Bytes(text), "sea"),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    private static Complex Moment(SpectrumRecord record, int order)
    {
        var parts = record.Sea.Directions(12);
        return parts.Aggregate(Complex.Zero, (sum, part) =>
                sum + Complex.FromPolarCoordinates(part.Density(0.2 * Math.PI), order * part.Heading.Radians)
            ) / parts.Sum(part => part.Density(0.2 * Math.PI));
    }
}
