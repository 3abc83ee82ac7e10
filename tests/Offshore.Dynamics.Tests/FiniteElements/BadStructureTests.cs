using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.FiniteElements;

public class BadStructureTests
{
    private static readonly (string Expected, Func<Structure> Make)[] Faults =
    [
        ("member 'beam': there is no joint 'tpo'; did you mean 'top'?", () =>
            Pile().WithMembers(m => m with { To = "tpo" })
        ),
        ("member 'beam' has zero length", () => Cantilever(default, default, 2)),
        ("position of joint 'top' must be three finite numbers", () =>
            Cantilever(default, new Vector3D(double.NaN, 0, 0), 2)
        ),
        ("two joints are named 'top'", () => Pile() with { Joints = [.. Pile().Joints, new Joint("top", 1, 1, 1)] }),
        ("two members are named 'beam'", () => Pile() with { Members = [.. Pile().Members, .. Pile().Members] }),
        ("a support: there is no joint 'base'", () => Pile() with { Supports = [Support.Fixed("base")] }),
        ("a point mass: there is no joint 'deck'", () => Pile() with { Masses = [new PointMass("deck", 1)] }),
        ("joint 'foot' has two supports", () =>
            Pile() with
            {
                Supports = [Support.Fixed("foot"), Support.Pinned("foot")],
            }
        ),
        ("is free to rotate about z. Check that its supports", () =>
            Pile() with
            {
                Supports = [new Support("foot", Dof.X, Dof.Y, Dof.Z, Dof.Rx, Dof.Ry)],
            }
        ),
        ("joint 'stray' is free to", () => Pile() with { Joints = [.. Pile().Joints, new Joint("stray", 5, 5, 5)] }),
        ("the structure is a mechanism", () =>
            Tripod(40) with
            {
                Supports = [Support.Pinned("a"), Support.Pinned("b")],
            }
        ),
        ("the structure is a mechanism", () => Tripod() with { Supports = [] }),
        ("joint 'top' is free to rotate about y", () =>
            Pile().WithMembers(m => m with { ToReleases = [ForceComponent.MomentY] })
        ),
        ("the releases of member 'beam'", () =>
            Pile(1)
                .WithMembers(m =>
                    m with
                    {
                        FromReleases = [ForceComponent.Torsion],
                        ToReleases = [ForceComponent.Torsion],
                    }
                )
        ),
        ("buckles under its own weight", () =>
            Pile() with
            {
                Masses = [new PointMass("top", 5e6)],
                GeometricStiffness = true,
            }
        ),
        ("a plane frame lies in a plane of constant y", () => Tripod() with { PlaneFrame = true }),
        ("has no modes", () =>
            Pile().WithMembers(m => m with { Material = m.Material with { Density = 0 } }) with
            {
                Masses = [],
            }
        ),
        ("past the limit", () =>
            Tripod() with
            {
                Members = [.. Enumerable.Range(0, 20).Select(i => Tripod(100_000).Members[0] with { Name = $"m{i}" })],
            }
        ),
        ("Young's modulus must be a positive number, not -1", () =>
            Pile().WithMembers(m => m with { Material = m.Material with { YoungsModulus = -1 } })
        ),
        ("cannot be thicker than its radius", () =>
            Pile().WithMembers(m => m with { Section = new TubeSection(1, 50) })
        ),
        ("0.02 is 2 %", () => Pile() with { Damping = Damping.Modal(2) }),
    ];

    private static readonly (string Code, Func<Structure> Make)[] Slips =
    [
        ("likely-millimetres", () => Pile().WithMembers(m => m with { Section = new TubeSection(1200, 50) })),
        ("likely-millimetres", () => Cantilever(new Vector3D(0, 0, -30000), new Vector3D(0, 0, 6000), 4)),
        ("likely-megapascals", () =>
            Pile().WithMembers(m => m with { Material = m.Material with { YoungsModulus = 210e3 } })
        ),
        ("likely-tonnes", () => Pile().WithMembers(m => m with { Material = m.Material with { Density = 7.85 } })),
        ("likely-z-from-sea-bed", () => Cantilever(default, new Vector3D(0, 0, 36), 4)),
        ("never-wet", () => Cantilever(new Vector3D(0, 0, 10), new Vector3D(0, 0, 36), 4)),
        ("coincident-joints", () => Tripod() with { Joints = [.. Tripod().Joints, new Joint("knee2", 4, 1, -11)] }),
        ("member-at-still-water", () => Cantilever(default, new Vector3D(10, 0, 0), 4)),
    ];

    [Test]
    public void Fault_is_named([Range(0, 20)] int index) =>
        Assert.That(
            () => ModalAnalysis.Solve(DryModel.Create(Faults[index].Make()), 2),
            Throws.TypeOf<InputException>().With.Message.Contains(Faults[index].Expected)
        );

    [Test]
    public void Likely_slip_draws_a_warning([Range(0, 7)] int index) =>
        Assert.That(
            Slips[index].Make().InWater().Warnings.Select(warning => warning.Code),
            Does.Contain(Slips[index].Code)
        );

    [Test]
    public void Sound_structures_draw_none() =>
        Assert.That(Pile().InWater().Warnings.Concat(Tripod().InWater().Warnings), Is.Empty);

    [Test]
    public void Later_changes_to_the_callers_list_do_not_reach_the_structure()
    {
        List<PointMass> masses = [new PointMass("top", 1)];
        Structure structure = Pile() with { Masses = masses };
        masses.Clear();
        Assert.That(structure.Masses, Has.Count.EqualTo(1));
    }

    [Test]
    public void Overlapping_growth_is_refused() =>
        Assert.That(
            () => new LoadModel(Coefficients) { MarineGrowth = [new(0, -10, 0.1), new(-5, -20, 0.1)] },
            Throws.TypeOf<InputException>().With.Message.Contains("overlap")
        );
}
