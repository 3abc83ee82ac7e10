using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Reads what an ElastoDyn deck puts on top of the tower, as two rigid bodies: the nacelle and the rotor.
/// </summary>
internal sealed class RotorNacelle
{
    private const double Heaviest = 1e15;

    private readonly Deck deck;
    private readonly double yawDegrees;

    // The shaft's downwind direction and the rotor's apex, before the nacelle yaws.
    private readonly Vector3D shaft;
    private readonly Vector3D apex;

    public RotorNacelle(Deck elastoDyn)
    {
        deck = elastoDyn;
        Blades = deck.Whole("NumBl", 1, 3);
        yawDegrees = deck.Between("NacYaw", -360, 360);
        (double sin, double cos) = double.SinCosPi(deck.Between("ShftTilt", -90, 90) / 180);
        shaft = new Vector3D(cos, 0, sin);
        double undersling = Blades == 2 ? Length("UndSling") : 0;
        apex = (Length("OverHang") - undersling) * shaft + Length("Twr2Shft") * Vector3D.UnitZ;
    }

    private int Blades { get; }

    public Turbine Read(MainFile main, List<AnalysisWarning> warnings)
    {
        double tip = deck.Between("TipRad", 0.05, 500);
        double root = deck.Between("HubRad", 0, tip);
        PointMass rotor = Rotor(root, tip, blade => BladeReader.Read(main, deck, blade, tip - root, warnings));
        if (deck.Optional("Furling") is { } furling && furling.Flag())
            warnings.Add(furling.NotModelled("the furling file is not read, so its masses and offsets are left out"));
        return new Turbine(Tower.Top, 2 * tip)
        {
            HubOffset = RigidBody.Rounded(apex),
            Blades = Blades,
            Masses = [Nacelle(), rotor],
        };
    }

    private double Length(string keyword) => deck.Between(keyword, -1000, 1000);

    private double Mass(string keyword) => deck.Between(keyword, 0, Heaviest);

    private Vector3D Yawed(Vector3D arm)
    {
        (double sin, double cos) = double.SinCosPi(yawDegrees / 180);
        return new Vector3D(arm.X * cos - arm.Y * sin, arm.X * sin + arm.Y * cos, arm.Z);
    }

    // NacYIner is about the yaw axis, and not about the nacelle's own centre.
    private PointMass Nacelle()
    {
        var centre = new Vector3D(Length("NacCMxn"), Length("NacCMyn"), Length("NacCMzn"));
        double ofOffset = Mass("NacMass") * (centre.X * centre.X + centre.Y * centre.Y);
        if (Mass("NacYIner") < ofOffset * (1 - 1e-4))
            throw deck.Value("NacYIner").Error("NacYIner must be at least NacMass (NacCMxn² + NacCMyn²)");
        var body = new RigidBody();
        body.AddMass(Mass("YawBrMass"), default);
        body.AddMass(Mass("NacMass"), Yawed(centre));
        body.AddInertia(Vector3D.UnitZ, Math.Max(Mass("NacYIner") - ofOffset, 0));
        body.AddInertia(Yawed(shaft), Mass("GenIner"));
        return body.On(Tower.Top);
    }

    // Each part of a blade is spread round its circle. That is exact for three equal blades, and the mean for fewer.
    private PointMass Rotor(double root, double tip, Func<int, BladeMass[]> read)
    {
        var body = new RigidBody();
        body.AddMass(Mass("HubMass"), Yawed(apex + Length("HubCM") * shaft));
        body.AddInertia(Yawed(shaft), Mass("HubIner"));
        for (int blade = 1; blade <= Blades; blade++)
        {
            DeckLine cone = deck.Indexed("PreCone", blade);
            DeckLine brake = deck.Indexed("TipMass", blade);
            (double sin, double cos) = double.SinCosPi(
                cone.Make(() => Require.Between(cone.Number(), -90, 90, "PreCone")) / 180
            );
            double tipMass = brake.Make(() => Require.Between(brake.Number(), 0, Heaviest, "TipMass"));
            foreach (BladeMass part in read(blade).Append(new BladeMass(tip - root, 0, tipMass)))
            {
                double downwind = (root + part.Span) * sin + part.Prebend * cos;
                double radius = (root + part.Span) * cos - part.Prebend * sin;
                double polar = part.Mass * radius * radius;
                body.AddMass(part.Mass, Yawed(apex + downwind * shaft));
                body.AddInertia(Yawed(shaft), polar, polar / 2);
            }
        }
        return body.On(Tower.Top);
    }
}
