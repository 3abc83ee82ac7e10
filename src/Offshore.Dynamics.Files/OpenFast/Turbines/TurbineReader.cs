using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Gathers a whole turbine from a .fst file and the decks that it names.</summary>
internal sealed class TurbineReader(MainFile main, OpenFastOptions options, List<AnalysisWarning> warnings)
{
    private static readonly string[] PlatformFreedoms =
    [
        "PtfmSgDOF",
        "PtfmSwDOF",
        "PtfmHvDOF",
        "PtfmRDOF",
        "PtfmPDOF",
        "PtfmYDOF",
    ];

    public AnalysisCase Read()
    {
        CheckSwitches();
        Deck elastoDyn = main.HoldsTurbine ? main.Deck : main.Open("EDFile");
        Footing footing =
            main.HoldsTurbine ? OfFast7()
            : main.Switch("CompSub") == 1 ? OnSubstructure(elastoDyn)
            : OnGround(elastoDyn);

        Structure under = footing.Case.Structure;
        double foot = footing.Joint.Position.Z;
        double top = elastoDyn.Between("TowerHt", -1e4, 1e4) - footing.Level;
        if (top - foot < 1)
            throw elastoDyn.Value("TowerHt").Error("the tower's top must be at least 1 m above its foot");
        var tower = new Tower(main.Open(elastoDyn, elastoDyn.Value("TwrFile")), foot, top);
        Structure whole = tower.StandOn(under, footing.Joint.Name, footing.YoungsModulus, footing.Diameter, warnings);
        Turbine turbine = new RotorNacelle(elastoDyn).Read(main, warnings);
        WarnOfWhatIsLeftOut(elastoDyn);
        DeckLine? gravity = main.Deck.Optional("Gravity") ?? elastoDyn.Optional("Gravity");
        return footing.Case with
        {
            Description = footing.Note,
            Structure = turbine.MountOn(whole) with
            {
                Damping = ChooseDamping(tower.DampingRatio, under.Damping),
                GeometricStiffness = gravity is null || gravity.Number() != 0,
            },
            Loads = new() { Turbine = turbine },
        };
    }

    private static DeckLine? FirstFreedom(Deck deck, bool free, IEnumerable<string> keywords) =>
        keywords.Select(deck.Optional).FirstOrDefault(line => line?.Flag() == free);

    private static void RequireHeld(Deck platform)
    {
        if (FirstFreedom(platform, free: true, PlatformFreedoms) is { } free)
        {
            throw free.Error(
                "the platform is free to move, but no SubDyn structure holds it: a floating turbine, or one on "
                    + "another module's springs, is not modelled"
            );
        }
    }

    private static Footing Clamped(double height)
    {
        var foot = new Joint(TransitionPiece.TowerBase, 0, 0, height);
        var structure = new Structure
        {
            Joints = [foot],
            Members = [],
            Supports = [Support.Fixed(foot.Name)],
        };
        return new Footing(new AnalysisCase { Structure = structure }, foot);
    }

    private void CheckSwitches()
    {
        void Refuse(string keyword, Func<int, bool> refused, string cause)
        {
            if (main.Deck.Has(keyword) && refused(main.Switch(keyword)))
                throw main.Deck.Value(keyword).Error(cause);
        }

        Refuse("NRotors", count => count != 1, "only a turbine with one rotor is modelled");
        Refuse("MHK", kind => kind != 0, "a tidal turbine (MHK) is not modelled");
        Refuse("CompElast", kind => kind == 3, "Simplified ElastoDyn (CompElast 3) has no tower or masses to read");
        Refuse("CompElast", kind => kind is not (1 or 2), "CompElast must be 1 or 2");
        Refuse("CompSub", kind => kind == 2, "a superelement (CompSub 2) has no members to read: use its SubDyn deck");
        Refuse("CompSub", kind => kind is not (0 or 1), "CompSub must be 0 or 1");
        Refuse("CompHydro", kind => kind is not (0 or 1), "CompHydro must be 0 or 1");
        Refuse("CompMooring", kind => kind != 0, "moorings and guy wires (CompMooring) are not modelled");
        Refuse("CompSoil", kind => kind != 0, "SoilDyn (CompSoil) is not read: switch it off, and give the case piles");
        Refuse("PtfmModel", kind => kind is not (0 or 1 or 2), "a floating turbine (PtfmModel 3) is not modelled");
    }

    private Footing OnSubstructure(Deck elastoDyn)
    {
        Deck subDyn = OpenFastDeck.Check(main.Open("SubFile", "SDFile"), "SubDyn");
        bool isWet = main.Switch("CompHydro") == 1;
        Deck? hydroDyn = isWet ? OpenFastDeck.Check(main.Open("HydroFile", "HDFile"), "HydroDyn") : null;
        Deck? seaState =
            isWet && main.Switch("CompSeaSt") != 0 ? OpenFastDeck.Check(main.Open("SeaStFile"), "SeaState") : null;
        OpenFastOptions given = (isWet ? WithWater(seaState ?? hydroDyn!) : options) with { TieInterface = true };
        (AnalysisCase read, double level) = OpenFastDeck.ReadSubstructure(subDyn, hydroDyn, seaState, given, warnings);

        var foot = new Vector3D(0, 0, elastoDyn.Between("TowerBsHt", -1e4, 1e4) - level);
        var piece = new TransitionPiece(read.Structure, SubDynReader.InterfaceJoints(subDyn), elastoDyn, foot, level);
        if (FirstFreedom(elastoDyn, free: false, PlatformFreedoms.Except(["PtfmHvDOF", "PtfmYDOF"])) is { } held)
            warnings.Add(held.NotModelled("the deck holds the platform, but the case lets the substructure bend"));

        // SubDyn's remarks on its damping do not hold for the whole turbine.
        Structure structure = piece.Structure with { Damping = SubDynReader.ReadDamping(subDyn, []) };
        return new Footing(read with { Structure = structure }, piece.Foot)
        {
            Level = level,
            YoungsModulus = piece.YoungsModulus,
            Diameter = piece.Diameter,
            Note = $"The platform's reference point is joint '{piece.Reference.Name}'.",
        };
    }

    // The main file's water stands for each value that the sea's deck gives as "default".
    private OpenFastOptions WithWater(Deck sea)
    {
        OpenFastOptions given = options;
        void Take(string keyword, double? option, Func<double, OpenFastOptions> with)
        {
            if (sea.Optional(keyword)?.Is(0, "default") == false || main.Deck.Optional(keyword) is not { } line)
                return;
            if (option is { } other && other != line.Number())
                warnings.Add(line.Unused(Invariant($"the deck gives {keyword}, so the option's {other} is not used")));
            given = line.Make(() => with(line.Number()));
        }

        Take("WtrDpth", options.WaterDepth, depth => given with { WaterDepth = depth });
        Take("WtrDens", options.WaterDensity, density => given with { WaterDensity = density });
        Take("MSL2SWL", options.StillWaterLevel, level => given with { StillWaterLevel = level });
        return given;
    }

    private Footing OnGround(Deck elastoDyn)
    {
        RequireHeld(elastoDyn);
        if (main.Switch("CompHydro") == 1)
        {
            warnings.Add(
                main.Deck.Value("CompHydro")
                    .NotModelled("without SubDyn the water loads only a rigid platform, so the tower stands in air")
            );
        }
        return Clamped(elastoDyn.Between("TowerBsHt", -1e4, 1e4));
    }

    // FAST 7 has no substructure: its tower goes down to the sea bed, and its platform file holds the sea.
    private Footing OfFast7()
    {
        double rigid = main.Deck.Between("TwrRBHt", 0, 1e4);
        if (main.Switch("PtfmModel") == 0)
            return Clamped(rigid);
        Deck platform = main.Open("PtfmFile");
        RequireHeld(platform);
        Footing footing = Clamped(rigid - platform.Between("TwrDraft", -1e4, 1e4));
        if (main.Switch("PtfmModel") == 1 || platform.Whole("TwrLdMod", 0, 2) == 0)
            return footing;
        if (platform.Value("TwrLdMod").Integer() == 2)
            throw platform.Value("TwrLdMod").Error("a tower load compiled into FAST (TwrLdMod 2) is not modelled");

        var water = new Water(platform.Between("WtrDpth", 1e-3, 1e5)) { Density = platform.Between("WtrDens", 1, 1e5) };
        double diameter = platform.Between("TwrDiam", 1e-3, 1e3);
        var coefficients = new MorisonCoefficients(
            platform.Between("TwrCD", 0, 10),
            1 + platform.Between("TwrCA", 0, 10)
        );
        AnalysisCase wet = footing.Case with
        {
            Water = water,
            LoadModel = new LoadModel(coefficients)
            {
                Overrides = [LoadOverride.ForGroup(Tower.Group) with { Diameter = new AxisPair(diameter) }],
            },
            Sea = SeaStateReader.ReadSea(platform, water, warnings),
            DesignWave = SeaStateReader.ReadRegularWave(platform, water, warnings),
        };
        return footing with { Case = WaveModelReader.Apply(platform, wet, warnings), Diameter = diameter };
    }

    // ElastoDyn and SubDyn each damp their own part's modes. One ratio here serves every mode of the whole.
    private Damping ChooseDamping(double tower, Damping substructure)
    {
        double ratio = substructure.ModalRatio > 0 ? Math.Min(tower, substructure.ModalRatio) : tower;
        if (substructure != Damping.None && substructure.ModalRatio != tower)
        {
            warnings.Add(
                new(
                    "assumed-input",
                    $"{main.Deck.Value("CompSub").Place}: the tower and the substructure are damped differently, "
                        + Invariant($"and every mode of the whole is given {100 * ratio:G3} % of critical")
                )
            );
        }
        return Damping.Modal(ratio);
    }

    private void WarnOfWhatIsLeftOut(Deck elastoDyn)
    {
        if (FirstFreedom(elastoDyn, free: false, ["TwFADOF1", "TwSSDOF1"]) is { } rigid)
            warnings.Add(rigid.NotModelled("the deck holds the tower rigid, but the case lets it bend"));
        if (main.Switch("CompIce") != 0)
            warnings.Add(main.Deck.Value("CompIce").NotModelled("ice loads are left out"));
        warnings.Add(
            elastoDyn
                .Value("NumBl")
                .Unused(
                    "the rotor is a rigid body, and the wind, aerodynamics, controller and any tuned damper are not "
                        + "read: a running turbine needs 'wind' and 'turbine.operatingPoints' in the case"
                )
        );
    }

    /// <summary>All that is under the tower, and the joint that it stands on.</summary>
    private sealed record Footing(AnalysisCase Case, Joint Joint)
    {
        /// <summary>The height of still water in the decks' axes, m.</summary>
        public double Level { get; init; }

        public double? YoungsModulus { get; init; }

        /// <summary>That of the tube which the tower continues, if there is one, m.</summary>
        public double? Diameter { get; init; }

        /// <summary>What the case's description should add.</summary>
        public string? Note { get; init; }
    }
}
