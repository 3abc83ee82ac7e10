using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Simple steel structures to start from: clamped at the sea bed, with 2 % modal damping and a joint named <c>top</c>
/// that carries the top mass. Change anything else with <c>with</c>. The default sizes are plausible; they are not a
/// design.
/// </summary>
public static class ReadyMadeStructures
{
    private const string Top = "top";
    private const double DampingRatio = 0.02;

    /// <summary>
    /// Creates a monopile of one vertical tube: member <c>pile</c>, from joint <c>base</c> to joint <c>top</c>.
    /// </summary>
    /// <param name="waterDepth">The water depth, in m.</param>
    /// <param name="options">The dimensions of the monopile.</param>
    /// <exception cref="InputException">The depth is not a positive number.</exception>
    public static Structure Monopile(double waterDepth, MonopileOptions? options = null)
    {
        Require.Positive(waterDepth, "the water depth");
        options ??= new();
        return new Structure
        {
            Joints = [new("base", 0, 0, -waterDepth), new(Top, 0, 0, options.TopHeight)],
            Members = [new("pile", "base", Top, options.Section, Material.Steel)],
            Supports = [Support.Fixed("base")],
            Masses = [new(Top, options.TopMass)],
            Damping = Damping.Modal(DampingRatio),
        };
    }

    /// <summary>
    /// Creates a portal frame of two legs and a beam in the plane y = 0, free to move out of it. Member <c>leg1</c>
    /// runs from joint <c>base1</c> to <c>top1</c> at negative x, and <c>leg2</c> from <c>base2</c> to <c>top2</c>.
    /// Members <c>beam1</c> and <c>beam2</c> run from those to <c>top</c>.
    /// </summary>
    /// <param name="waterDepth">The water depth, in m.</param>
    /// <param name="options">The dimensions of the portal frame.</param>
    /// <exception cref="InputException">The depth is not a positive number.</exception>
    public static Structure PortalFrame(double waterDepth, PortalFrameOptions? options = null)
    {
        Require.Positive(waterDepth, "the water depth");
        options ??= new();
        double half = options.Width / 2;
        TubeSection leg = options.Leg;
        TubeSection beam = options.Beam ?? options.Leg;
        return new Structure
        {
            Joints =
            [
                new("base1", -half, 0, -waterDepth),
                new("base2", half, 0, -waterDepth),
                new("top1", -half, 0, options.TopHeight),
                new("top2", half, 0, options.TopHeight),
                new(Top, 0, 0, options.TopHeight),
            ],
            Members =
            [
                new("leg1", "base1", "top1", leg, Material.Steel),
                new("leg2", "base2", "top2", leg, Material.Steel),
                new("beam1", "top1", Top, beam, Material.Steel),
                new("beam2", "top2", Top, beam, Material.Steel),
            ],
            Supports = [Support.Fixed("base1"), Support.Fixed("base2")],
            Masses = [new(Top, options.TopMass)],
            Damping = Damping.Modal(DampingRatio),
        };
    }

    /// <summary>An X-braced jacket with flooded legs and bays of equal height, under a rigid deck.</summary>
    /// <remarks>
    /// Legs count anticlockwise from 1, and face 1, between legs 1 and 2, looks along +x. Levels count up from 0 at the
    /// sea bed, and bay 1 is the lowest. Joint <c>leg2-level0</c> is the foot of leg 2, and member <c>leg2-bay1</c>
    /// rises from it. The braces of a face and bay cross at joint <c>face1-bay1</c>; members <c>face1-bay1-lower1</c>,
    /// <c>-lower2</c>, <c>-upper1</c> and <c>-upper2</c> run to it from the face's first and second leg. Rigid links
    /// tie the heads of the legs to joint <c>top</c>.
    /// </remarks>
    /// <param name="waterDepth">The water depth, in m.</param>
    /// <param name="options">The dimensions of the jacket.</param>
    /// <exception cref="InputException">The depth is not a positive number.</exception>
    public static Structure Jacket(double waterDepth, JacketOptions? options = null)
    {
        Require.Positive(waterDepth, "the water depth");
        options ??= new();
        int legs = options.Legs;
        int bays = options.Bays;
        TubeSection leg = options.Leg;
        TubeSection brace = options.Brace;
        (double sin, double cos) = double.SinCosPi(1.0 / legs);
        double topRadius = options.TopWidth / (2 * sin);
        double height = waterDepth + options.TopHeight;

        double Radius(int level) => topRadius + options.Batter / cos * height * (bays - level) / bays;
        Joint OnLeg(int index, int level)
        {
            (double y, double x) = double.SinCosPi((2.0 * (index % legs) - 1) / legs);
            double z = double.Lerp(-waterDepth, options.TopHeight, (double)level / bays);
            return new(Invariant($"leg{index % legs + 1}-level{level}"), Radius(level) * x, Radius(level) * y, z);
        }

        int[] around = [.. Enumerable.Range(0, legs)];
        List<Joint> joints =
        [
            .. from level in Enumerable.Range(0, bays + 1) from index in around select OnLeg(index, level),
            new(Top, 0, 0, options.TopHeight),
        ];
        List<Member> members = [];
        for (int bay = 1; bay <= bays; bay++)
        {
            foreach (int index in around)
            {
                Joint lower1 = OnLeg(index, bay - 1);
                Joint lower2 = OnLeg(index + 1, bay - 1);
                Joint upper1 = OnLeg(index, bay);
                Joint upper2 = OnLeg(index + 1, bay);
                members.Add(
                    new(Invariant($"leg{index + 1}-bay{bay}"), lower1.Name, upper1.Name, leg, Material.Steel)
                    {
                        Flooded = true,
                    }
                );

                // The diagonals of a trapezium cut each other in the ratio of its parallel sides.
                Vector3D crossing =
                    lower1.Position
                    + Radius(bay - 1) / (Radius(bay - 1) + Radius(bay)) * (upper2.Position - lower1.Position);
                string face = Invariant($"face{index + 1}-bay{bay}");
                Member Brace(string name, Joint from) => new($"{face}-{name}", from.Name, face, brace, Material.Steel);
                joints.Add(new(face, crossing.X, crossing.Y, crossing.Z));
                members.AddRange([
                    Brace("lower1", lower1),
                    Brace("lower2", lower2),
                    Brace("upper1", upper1),
                    Brace("upper2", upper2),
                ]);
            }
        }
        return new Structure
        {
            Joints = joints,
            Members = members,
            Supports = [.. around.Select(index => Support.Fixed(OnLeg(index, 0).Name))],
            RigidLinks = [.. around.Select(index => new RigidLink(Top, OnLeg(index, bays).Name))],
            Masses =
            [
                new(Top, options.TopMass)
                {
                    Inertia = options.TopMass * topRadius * topRadius / 4 * new Vector3D(1, 1, 2),
                },
            ],
            Damping = Damping.Modal(DampingRatio),
        };
    }
}
