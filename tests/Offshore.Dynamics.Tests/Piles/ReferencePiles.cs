using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.Tests.Piles;

/// <summary>The piles that the tests share. Each hangs from the joint "head", at the origin and the sea bed.</summary>
internal static class ReferencePiles
{
    public static readonly Material SoftSteel = new(200e9, 0.3, 7850);

    /// <summary>The sand of the OC3 monopile, as it is remembered, without axial data.</summary>
    public static readonly LayeredSoil Oc3Sand = new([
        new ApiSandLayer(5, 10e3, 33) { SubgradeModulus = 16.287e6 },
        new ApiSandLayer(9, 10e3, 35) { SubgradeModulus = 24.430e6 },
        new ApiSandLayer(46, 10e3, 38.5) { SubgradeModulus = 35.288e6 },
    ])
    {
        Cyclic = true,
    };

    /// <summary>The same: medium dense to 14 m, and dense below.</summary>
    public static readonly LayeredSoil JacketSand = Oc3Sand with
    {
        Layers =
        [
            .. Oc3Sand
                .Layers.Cast<ApiSandLayer>()
                .Select(
                    (layer, index) =>
                        index < 2
                            ? layer with
                            {
                                FrictionFactor = 0.37,
                                FrictionLimit = 81e3,
                                BearingFactor = 20,
                                BearingLimit = 5e6,
                            }
                            : layer with
                            {
                                FrictionFactor = 0.46,
                                FrictionLimit = 96e3,
                                BearingFactor = 40,
                                BearingLimit = 10e6,
                            }
                ),
        ],
    };

    public static readonly LayeredSoil SoftClay = new([new ApiClayLayer(80, 7e3, new LayerValue(5e3, 125e3), 0.01)])
    {
        Cyclic = true,
    };

    public static readonly LayeredSoil Cowden = new([
        new PisaClayLayer(11, new LayerValue(80e3, 140e3), new LayerValue(20e6, 200e6)),
        new PisaClayLayer(24, new LayerValue(140e3, 200e3), new LayerValue(200e6, 400e6)),
    ]);

    public static FoundationPile A => new("head", new TubeSection(6, 0.06), Material.Steel, 36, Oc3Sand);

    public static FoundationPile B => new("head", new TubeSection(7.5, 0.068), SoftSteel, 22.5, Cowden);

    public static FoundationPile Jacket => new("head", new TubeSection(2.082, 0.06), Material.Steel, 45, JacketSand);

    /// <summary>
    /// Dunkirk sand whose G0 is a factor times the root of the depth, in layers that thicken downward.
    /// </summary>
    public static LayeredSoil Dunkirk(double density, double unitWeight, double atOneMetre, double depth)
    {
        const int Layers = 40;
        double Root(int layer) => Math.Sqrt(depth) * layer / Layers;
        return new LayeredSoil(
            Enumerable
                .Range(0, Layers)
                .Select(layer => new PisaSandLayer(
                    Math.Pow(Root(layer + 1), 2) - Math.Pow(Root(layer), 2),
                    unitWeight,
                    density,
                    new LayerValue(atOneMetre * Root(layer), atOneMetre * Root(layer + 1))
                ))
        );
    }

    /// <summary>
    /// The tripod of the samples on three unlike piles in clay over sand: battered, in segments and plain.
    /// </summary>
    public static Structure PiledTripod(bool weightlessPiles = false)
    {
        var soil = new LayeredSoil([new ApiClayLayer(8, 7e3, new LayerValue(8e3, 30e3), 0.002), JacketSand.Layers[2]])
        {
            Cyclic = true,
        };
        Material steel = Material.Steel with { Density = weightlessPiles ? 0 : 7850 };
        var pile = new FoundationPile("c", new TubeSection(1.2, 0.03), steel, 26, soil) { ElementLength = 2 };
        return Samples.Tripod() with
        {
            Supports = [],
            Piles =
            [
                pile with
                {
                    Joint = "a",
                    Direction = new Vector3D(1, 0.3, -6),
                },
                pile with
                {
                    Joint = "b",
                    Segments = [new MemberSegment(new TubeSection(1.2, 0.05), 10)],
                },
                pile,
            ],
        };
    }

    public static Structure Alone(this FoundationPile pile, BeamTheory theory = BeamTheory.EulerBernoulli) =>
        new()
        {
            Joints = [new Joint("head", 0, 0, 0)],
            Members = [],
            Piles = [pile],
            BeamTheory = theory,
            SecantLoad = SecantLoad.None,
        };

    /// <summary>
    /// The same tube with the shear factor of 0.5 that the references use, by way of its shear modulus.
    /// </summary>
    public static FoundationPile WithHalfShearArea(this FoundationPile pile)
    {
        SectionProperties section = pile.Section.Properties(0.3);
        double modulus = pile.Material.G * 0.5 * section.Area / section.ShearAreaY;
        return pile with { Material = pile.Material with { ShearModulus = modulus } };
    }

    public static StaticResponse Under(this Structure structure, Vector3D force, Vector3D moment = default) =>
        StaticAnalysis.Solve(
            DryModel.Create(structure),
            new StaticLoads { Joints = [new JointLoad("head", force, moment)] }
        );

    /// <summary>A force along x and a moment as if it acted above the bed, in MN and MN m.</summary>
    public static StaticResponse Pushed(this Structure structure, double force, double moment) =>
        structure.Under(new Vector3D(1e6 * force, 0, 0), new Vector3D(0, 1e6 * moment, 0));

    /// <summary>Kyy, Kyr and Krr.</summary>
    public static double[] Lateral(this FoundationMatrix k) => [k[Dof.X, Dof.X], k[Dof.X, Dof.Ry], k[Dof.Ry, Dof.Ry]];
}
