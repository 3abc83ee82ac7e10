using static System.FormattableString;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

/// <summary>
/// A made-up turbine with uniform blades on the pile of <see cref="SampleDecks"/>, as texts by file name.
/// </summary>
internal static class SampleTurbine
{
    public const string Main = "main.fst";

    private const string Machine = """
        ---- FREEDOMS ----
        True TwFADOF1
        True TwSSDOF1
        ---- START ----
        0 NacYaw
        ---- CONFIGURATION ----
        3 NumBl
        52 TipRad
        2 HubRad
        -3 PreCone(1)
        -3 PreCone(2)
        -3 PreCone(3)
        0.5 HubCM
        0 UndSling
        -5 OverHang
        -6 ShftTilt
        2 NacCMxn
        0 NacCMyn
        1.5 NacCMzn
        2 Twr2Shft
        80 TowerHt
        ---- MASS ----
        0 TipMass(1)
        0 TipMass(2)
        0 TipMass(3)
        40000 HubMass
        1e5 HubIner
        500 GenIner
        200000 NacMass
        2e6 NacYIner
        10000 YawBrMass
        ---- FILES ----
        "parts\blade one.dat" BldFile(1)
        "parts\blade one.dat" BldFile(2)
        "parts\blade one.dat" BldFile(3)
        "Tower.dat" TwrFile
        """;

    private const string Platform = """
        ---- PLATFORM ----
        True PtfmSgDOF
        10 TowerBsHt
        0 PtfmCMxt
        0 PtfmCMyt
        11 PtfmCMzt
        10 PtfmRefzt
        50000 PtfmMass
        1e5 PtfmRIner
        2e5 PtfmPIner
        3e5 PtfmYIner
        100 BldNodes
        """;

    public static Dictionary<string, string> Files(int release = 40)
    {
        string From(int first, string text, string before = "") => release >= first ? text : before;
        string main = $"""
            ------- OpenFAST -------
            A turbine
            ---- SWITCHES ----
            {From(50, "1 NRotors")}
            1 CompElast
            2 CompAero
            {From(40, "1 CompSeaSt")}
            1 CompHydro
            1 CompSub
            0 CompMooring
            {From(35, "0 MHK\n9.81 Gravity\n1030 WtrDens\n20 WtrDpth\n0 MSL2SWL")}
            ---- FILES ----
            "elasto.dat" EDFile
            "beam.dat" BDBldFile(1)
            "beam.dat" BDBldFile(2)
            "beam.dat" BDBldFile(3)
            "absent.dat" AeroFile
            {From(40, "\"sea.dat\" SeaStFile")}
            "hydro.dat" HydroFile
            "sub.dat" SubFile
            """;
        string Water(string deck) =>
            release < 35 || !deck.Contains("WtrDpth", StringComparison.Ordinal)
                ? deck
                : SampleDecks.Edit(deck, "20 WtrDpth", "\"default\" WtrDpth", "1027 WtrDens", "default WtrDens");
        string machine = release < 35 ? Machine : Machine.Replace("File(", "File", StringComparison.Ordinal);
        machine = release < 35 ? machine : System.Text.RegularExpressions.Regex.Replace(machine, @"(File\d)\)", "$1");
        Dictionary<string, string> files = new()
        {
            [Main] = main,
            ["elasto.dat"] = $"------- ELASTODYN -------\nA turbine\n{machine}\n{Platform}\n",
            ["tower.dat"] = Tower((0, 6, 0.03), (0.5, 5.6, 0.03), (0.50001, 5.6, 0.024), (1, 5.2, 0.023)),
            ["parts/blade one.dat"] = $"""
                ------- BLADE -------
                Uniform
                2 NBlInpSt
                1.25 AdjBlMs
                ---- TABLE ----
                BlFract {From(50, "", "PitchAxis")} StrcTwst BMassDen FlpStff EdgStff
                (-) (deg) (kg/m)
                0 {From(50, "", "0.25")} 13 240 1e10 1e10
                1 {From(50, "", "0.25")} 0 240 1e10 1e10
                ---- SHAPES ----
                """,
            ["sub.dat"] = SampleDecks.SubDyn(release),
            ["hydro.dat"] = Water(SampleDecks.HydroDyn(release)),
            ["sea.dat"] = Water(SampleDecks.SeaState),
        };
        return files.ToDictionary(file => file.Key, file => file.Value.ReplaceLineEndings("\n"));
    }

    /// <summary>The same turbine with BeamDyn blades, whose mass falls from 400 to 100 kg/m.</summary>
    public static Dictionary<string, string> WithBeamDyn(int release = 40)
    {
        static string Matrix(double first) =>
            Invariant($"{first} 0 0 0 0 0\n") + string.Concat(Enumerable.Repeat("0 0 0 0 0 1\n", 5));
        Dictionary<string, string> files = Files(release).Edit(Main, "1 CompElast", "2 CompElast");
        files.Remove("parts/blade one.dat");
        files["beam.dat"] =
            "---- BEAMDYN ----\nA blade\n1 member_total\n3 kp_total\n1 3\nkp_xr kp_yr kp_zr initial_twist\n(m) (m)\n"
            + "0 0 0 13\n0 0 20 5\n0 0 50 0\n---- MATERIAL ----\n\"parts/sections.dat\" BldFile\n";
        files["parts/sections.dat"] =
            "---- BLADE ----\nA blade\n2 station_total\n---- DAMPING ----\nmu1 mu2\n1 1 1 1 1 1\n---- TABLE ----\n"
            + $"0.0\n{Matrix(1e9)}\n{Matrix(400)}\n1.0\n{Matrix(1e8)}\n{Matrix(100)}";
        return files;
    }

    /// <summary>The same turbine in FAST 7, whose tower starts at the sea bed.</summary>
    public static Dictionary<string, string> InFast7()
    {
        Dictionary<string, string> files = Files(24);
        files[Main] =
            $"----\n---- FAST ----\nA turbine\n{Machine}\n0 TwrRBHt\n2 PtfmModel\n\"platform.dat\" PtfmFile\n";
        files["platform.dat"] = SampleDecks.Edit(
            SampleDecks.SeaState,
            "0 MSL2SWL",
            "False PtfmSgDOF\n20 TwrDraft\n1 TwrLdMod\n6 TwrDiam\n0.8 TwrCA\n0.9 TwrCD",
            "0.2 WvLowCOff\n500 WvHiCOff\n",
            ""
        );
        return files;
    }

    /// <summary>A tower file of tubes with E = 210 GPa and ρ = 8200 kg/m³.</summary>
    public static string Tower(params (double Fraction, double Diameter, double Wall)[] stations)
    {
        static string Row((double Fraction, double Diameter, double Wall) station)
        {
            double bore = station.Diameter - 2 * station.Wall;
            double mass = 8200 * Math.PI / 4 * (Math.Pow(station.Diameter, 2) - Math.Pow(bore, 2));
            double stiffness = 210e9 * Math.PI / 64 * (Math.Pow(station.Diameter, 4) - Math.Pow(bore, 4));
            return Invariant($"{station.Fraction:F5} {mass / 2} {stiffness / 4} {stiffness / 5}\n");
        }
        return Invariant($"---- TOWER ----\nA tower\n{stations.Length} NTwInpSt\n1 TwrFADmp(1)\n1.2 TwrSSDmp(1)\n")
            + "1 FAStTunr(1)\n2 AdjTwMa\n4 AdjFASt\n5 AdjSSSt\n"
            + "---- TABLE ----\nHtFract TMassDen TwFAStif TwSSStif\n(-)\n"
            + string.Concat(stations.Select(Row))
            + "---- SHAPES ----\n";
    }

    public static Dictionary<string, string> Edit(
        this Dictionary<string, string> files,
        string name,
        params string[] pairs
    ) => new(files) { [name] = SampleDecks.Edit(files[name], pairs) };

    /// <summary>Writes the files, and gives the main file's path.</summary>
    public static string WriteTo(this Dictionary<string, string> files, SampleDecks folder)
    {
        string main = folder.Write(Main, files[Main]);
        Directory.CreateDirectory(Path.Combine(Path.GetDirectoryName(main), "parts"));
        foreach ((string name, string text) in files)
            folder.Write(name, text);
        return main;
    }
}
