using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.FiniteElements;

/// <summary>Sections that are not tubes, against closed forms of beam theory and against the AISC tables.</summary>
public class SectionTests
{
    private const double Inch = 0.0254;

    // A cantilever of 4 m along x, whose axes before any turn are the global ones.
    private static StaticResponse AtTip(Section section, Vector3D force, double torque = 0) =>
        StaticAnalysis.Solve(
            DryModel.Create(Cantilever(default, new(4, 0, 0), 1).WithMembers(beam => beam with { Section = section })),
            new() { Joints = [new("top", force, new(torque, 0, 0))] }
        );

    private static void Close(double actual, double expected, double percent = 1e-7) =>
        Assert.That(actual, Is.EqualTo(expected).Within(percent).Percent);

    [Test]
    public void An_I_has_the_textbook_properties_and_stresses()
    {
        var section = new ShapedSection(SectionShape.I, 0.6, 0.3, 0.012, 0.02);
        double iy = (0.3 * Math.Pow(0.6, 3) - 0.288 * Math.Pow(0.56, 3)) / 12;
        double iz = (0.04 * Math.Pow(0.3, 3) + 0.56 * Math.Pow(0.012, 3)) / 12;
        double j = (0.6 * Math.Pow(0.02, 3) + 0.56 * Math.Pow(0.012, 3)) / 3;
        StaticResponse r = AtTip(section, new(5e4, 2e3, 3e4), 100);
        Close(r.Of(Displacement("top", Dof.Z)), 3e4 * 64 / (3 * 210e9 * iy));
        Close(r.Of(Displacement("top", Dof.Y)), 2e3 * 64 / (3 * 210e9 * iz));
        Close(r.Of(Displacement("top", Dof.Rx)), 400 * 2.6 / (210e9 * j));
        Close(r.Of(NormalStress("beam", MemberEnd.From, 225)), 5e4 / 0.01872 + 12e4 * 0.3 / iy + 8e3 * 0.15 / iz);
        Close(r.Of(NormalStress("beam", MemberEnd.From, 90)), 5e4 / 0.01872 - 12e4 * 0.3 / iy);
        double q = 0.006 * 0.29 + 0.012 * 0.28 * 0.14;
        Close(r.Of(ShearStress("beam", MemberEnd.From, 0)), 3e4 * q / (iy * 0.012) + 100 * 0.012 / j);
        Close(r.Of(ShearStress("beam", MemberEnd.From, 90)), -2e3 * 0.09 / 8 / iz + 100 * 0.02 / j);
        Assert.That(() => r.Of(ShearStress("beam", MemberEnd.From, 45)), Throws.TypeOf<InputException>());
    }

    [Test]
    public void A_box_twists_as_Bredt_says()
    {
        var section = new ShapedSection(SectionShape.Box, 0.5, 0.3, 0.01, 0.02);
        double cell = 0.48 * 0.29;
        double iy = (0.3 * Math.Pow(0.5, 3) - 0.28 * Math.Pow(0.46, 3)) / 12;
        Close(section.TorsionConstant, 4 * cell * cell / (0.96 / 0.01 + 0.58 / 0.02));
        StaticResponse r = AtTip(section, new(0, 0, 3e4), 5e3);
        double q = 0.006 * 0.24 + 0.02 * 0.23 * 0.115;
        Close(r.Of(ShearStress("beam", MemberEnd.To, 180)), 5e3 / (2 * cell * 0.01) - 3e4 * q / (iy * 0.02));
        Close(r.Of(ShearStress("beam", MemberEnd.To, 90)), 5e3 / (2 * cell * 0.02));
    }

    [Test]
    public void A_tee_and_a_channel_bend_about_their_centroids()
    {
        // The tee's flange is 0.004 m² and its stem 0.0028 m²; the channel's web is 0.003 m² and its outstands 0.0036
        // m².
        double low = (0.004 * 0.29 + 0.0028 * 0.14) / 0.0068;
        double iy = (0.2 * Math.Pow(0.3 - low, 3) - 0.19 * Math.Pow(0.28 - low, 3) + 0.01 * Math.Pow(low, 3)) / 3;
        StaticResponse tee = AtTip(new ShapedSection(SectionShape.Tee, 0.3, 0.2, 0.01, 0.02), new(0, 0, 1e3));
        Close(tee.Of(NormalStress("beam", MemberEnd.From, 270)), 4e3 * low / iy);
        Close(tee.Of(NormalStress("beam", MemberEnd.From, 90)), -4e3 * (0.3 - low) / iy);

        double back = (0.003 * 0.005 + 0.0036 * 0.055) / 0.0066;
        double iz = (0.04 * Math.Pow(0.1, 3) + 0.26 * Math.Pow(0.01, 3)) / 3 - 0.0066 * back * back;
        StaticResponse channel = AtTip(new ShapedSection(SectionShape.Channel, 0.3, 0.1, 0.01, 0.02), new(0, 1e3, 0));
        Close(channel.Of(NormalStress("beam", MemberEnd.From, 0)), -4e3 * (0.1 - back) / iz);
    }

    [Test]
    public void An_angle_bends_sideways_as_unsymmetric_bending_says()
    {
        // L8x6x1: Iy = 80.8, Iz = 38.8 and Iyz = -32.3 in⁴ about axes along its legs, from its two rectangles.
        double[] i = [.. new[] { 80.77564, 38.77564, -32.30769 }.Select(value => value * Math.Pow(Inch, 4))];
        double flexibility = 64 / (3 * 210e9 * (i[0] * i[1] - i[2] * i[2]));
        StaticResponse r = AtTip(new ShapedSection(SectionShape.Angle, 8 * Inch, 6 * Inch, Inch, Inch), new(0, 0, 1e3));
        Close(r.Of(Displacement("top", Dof.Z)), 1e3 * flexibility * i[1], 1e-4);
        Close(r.Of(Displacement("top", Dof.Y)), -1e3 * flexibility * i[2], 1e-4);

        // The inner corner of the upright leg's tip is 0.654 in behind the centroid and 5.346 in above it.
        double tip = -4e3 * (i[1] * 5.346154 + i[2] * 0.653846) * Inch / (i[0] * i[1] - i[2] * i[2]);
        Close(r.Of(NormalStress("beam", MemberEnd.From, 60)), tip, 1e-4);
    }

    [Test]
    public void Grout_adds_mass_and_the_inner_tube_stiffness()
    {
        var pile = new TubeSection(1, 0.03);
        StaticResponse r = AtTip(new GroutedSection(Tube, pile), new(0, 0, 1e4));
        double moment = Tube.SecondMoment + pile.SecondMoment;
        double mass = 4 * (7850 * (Tube.Area + pile.Area) + 2400 * Math.PI / 4 * (1.21 - 1));
        Close(r.Of(Displacement("top", Dof.Z)), 1e4 * 64 / (3 * 210e9 * moment));
        Close(r.Of(NormalStress("beam", MemberEnd.From, 270)), 4e4 * 0.6 / moment);
        Close(r.Model.DryMass, mass);
        Close(StaticAnalysis.Solve(r.Model, new() { Weight = true }).Of(BaseLoad(Dof.Z)), -9.80665 * mass);
    }

    [Test]
    public void An_open_shape_floats_on_its_steel_alone_and_a_box_on_its_outline()
    {
        static double Weight(SectionShape shape)
        {
            var section = new ShapedSection(shape, 0.5, 0.3, 0.01, 0.02);
            Structure beam = Cantilever(new(0, 0, -30), new(4, 0, -27), 1)
                .WithMembers(one => one with { Section = section });
            return -StaticAnalysis.Solve(beam.InWater(), new() { Weight = true }).Of(BaseLoad(Dof.Z)) / (5 * 9.80665);
        }
        Close(Weight(SectionShape.I), (7850 - 1025) * 0.0166);
        Close(Weight(SectionShape.Box), 7850 * 0.0212 - 1025 * 0.15);
    }

    [Test]
    public void A_shape_in_the_water_asks_for_coefficients_of_its_own()
    {
        Structure post = Pile().WithMembers(one => one with { Section = ShapedSection.FromAisc("W36X300") });
        Assert.That(
            post.InWater().Warnings.Select(warning => warning.Code),
            Is.EqualTo(new[] { "sharp-edged-member" })
        );
        Assert.That(post.InWater(new(Coefficients) { ByMember = [new("beam", new(2, 2))] }).Warnings, Is.Empty);
    }

    // Area, strong and weak second moments, in inches, as the AISC tables print them to three figures.
    [TestCase("W24X104", 30.6, 3100, 259)]
    [TestCase("w24x131", 38.5, 4020, 340)]
    [TestCase("W4X13", 3.83, 11.3, 3.86)]
    public void A_W_shape_has_its_tabulated_properties(string name, double area, double strong, double weak)
    {
        ShapedSection section = ShapedSection.FromAisc(name);
        Close(section.Area / Math.Pow(Inch, 2), area, 0.5);
        Close(section.Iy / Math.Pow(Inch, 4), strong, 0.5);
        Close(section.Iz / Math.Pow(Inch, 4), weak, 0.5);
    }

    [Test]
    public void Every_W_shapes_plates_weigh_what_its_name_says_less_the_fillets()
    {
        IEnumerable<double> shares = ShapedSection
            .AiscDesignations.Select(ShapedSection.FromAisc)
            .Select(w =>
                (2 * w.Width * w.FlangeThickness + (w.Depth - 2 * w.FlangeThickness) * w.WebThickness) / w.Area
            );
        Assert.That(shares, Has.Exactly(159).InRange(0.97, 1));
    }
}
