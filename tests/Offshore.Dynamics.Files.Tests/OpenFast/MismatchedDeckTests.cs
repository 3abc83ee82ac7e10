using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

/// <summary>Decks that disagree with each other, or use the freedoms that OpenFAST allows. Each is held against its sound twin.</summary>
public class MismatchedDeckTests
{
    [Test]
    public void A_member_whose_joint_is_off_in_HydroDyn_is_still_loaded()
    {
        AnalysisCase off = Read("post-subdyn.dat", "post-hydrodyn-joint-off.dat");
        Assert.That(
            Peaks(off),
            Is.EqualTo(Peaks(Read("post-subdyn.dat", "post-hydrodyn-regular.dat"))).Within(1e-9).Percent
        );
        Assert.That(
            off.Warnings.Single(one => one.Code == "deck-mismatch").Message,
            Does.Contain("a little off").And.EndWith(": 2")
        );
    }

    [Test]
    public void A_member_that_HydroDyn_lacks_takes_no_end_effects_or_growth()
    {
        AnalysisCase arm = Read("arm-subdyn.dat", "arm-hydrodyn.dat");
        Assert.That(Peaks(arm), Is.EqualTo(Peaks(Read("no-arm-subdyn.dat", "arm-hydrodyn.dat"))).Within(1e-6).Percent);

        // A bare cantilever has 3.516 / 2π √(EI / m L⁴) = 10.0 Hz, which shear lowers a little.
        Modes modes = ModalAnalysis.Solve(arm.CreateWetModel(), new ModalOptions { Count = 8 });
        Assert.That(modes.Select(mode => 1 / mode.Period), Has.Some.InRange(9.5, 10).And.None.InRange(6.9, 7.3));
    }

    [Test]
    public void A_regular_wave_becomes_the_design_wave()
    {
        RegularWave wave = Read("post-subdyn.dat", "post-hydrodyn-regular.dat").DesignWave;
        Assert.That((wave.Options.Theory, wave.Height, wave.Period), Is.EqualTo((WaveTheory.Airy, 4.0, 8.0)));
    }

    [Test]
    public void A_stiff_dummy_keeps_both_its_moduli()
    {
        var material = Read("stiff-dummy-subdyn.dat").Structure.Members[1].Material;
        Assert.That((material.YoungsModulus, material.ShearModulus), Is.EqualTo((2.1e12, 8.1e10)));
    }

    [Test]
    public void A_soil_term_may_have_its_name_first() =>
        Assert.That(Read("soil-subdyn.dat").Structure.Foundations.Single().Stiffness[Dof.Z, Dof.Z], Is.EqualTo(1e9));

    private static double[] Peaks(AnalysisCase read)
    {
        MorisonLoads loads = MorisonAnalysis.Solve(
            read.CreateWetModel(),
            RegularWave.Create(read.Water, 4, 8, default)
        );
        return [loads.Of(WaveLoad.Total(Dof.X)).Maximum.Value, loads.Of(WaveLoad.Total(Dof.Ry)).Maximum.Value];
    }

    private static AnalysisCase Read(string subDyn, string hydroDyn = null)
    {
        static string Sample(string name) =>
            Repository.File($"tests/Offshore.Dynamics.Files.Tests/OpenFast/Samples/{name}");
        return OpenFastDeck.Read(
            Sample(subDyn),
            hydroDyn is null ? null : Sample(hydroDyn),
            null,
            new() { WaterDepth = 20 }
        );
    }
}
