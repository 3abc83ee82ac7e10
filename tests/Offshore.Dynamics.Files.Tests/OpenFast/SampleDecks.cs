using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

/// <summary>One small pile in the layout of each release (2.4, 3.5, 4.0, 4.1 and 5.0 as 24 to 50), written to a folder of its own.</summary>
internal sealed class SampleDecks : IDisposable
{
    public const string Soil = """
        ! Pile head
        4e8 Kxx
        5e8 Kyy
        -1e9 Kxty
        1e9 Kytx
        2e9 Kzz
        2e10 Ktxtx
        3e10 Ktyty
        7e8 Ktztz
        0 Mxx
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("decks").FullName;

    public static int[] Releases => [24, 35, 40, 41, 50];

    public static string SubDyn(int release = 40)
    {
        string From(int first, string text, string before = "") => release >= first ? text : before;
        string joint = From(35, " 1 0 0 0 0");
        string type = From(41, " 1c 0", From(40, " 1 -1", From(35, " 1")));
        return $"""
            ----------- SubDyn v1.01.x -----------
            2 NDiv in a title means nothing
            ---- FEA ----
            3 FEMMod - element
            4 NDiv - elements a member
            {From(40, "", "True CBMod")}
            8 Nmodes
            1.5 JDampings - percent
            {From(
                35,
                "0 GuyanDampMod\n0.1, 0.002 RayleighDamp\n6 GuyanDampSize\n"
                    + string.Join('\n', Enumerable.Repeat("0 0 0 0 0 0", 6))
            )}
            {From(
                50,
                "---- RIGID BODY ----\nRBSurge RBSway RBHeave RBRoll RBPitch RBYaw\n(m) (m) (m) (deg) (deg) (deg)\n0 0 0 0 0 0"
            )}
            ---- JOINTS ----
            3 NJoints - how many
            JointID JointXss JointYss JointZss JointType JointDirX JointDirY JointDirZ JointStiff [more names than columns]
            (-) (m) (m) (m)
            1 0 0 -20{joint}
            2 0 0 -5{joint} ! a remark
            3 0 0 10{joint}
            ---- REACTIONS ----
            1 NReact
            RJointID RctTDXss RctTDYss RctTDZss RctRDXss RctRDYss RctRDZss
            (-) (flag)
            1 1 1 1 1 1 1{From(35, " \"\"")}
            ---- INTERFACE ----
            1 NInterf
            IJointID{From(50, " TPID")} ItfTDXss ItfTDYss ItfTDZss ItfRDXss ItfRDYss ItfRDZss
            (-) (flag)
            3{From(50, " 1")} 1 1 1 1 1 1
            ---- MEMBERS ----
            2 NMembers
            MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MType COSMID
            (-) (-)
            1 1 2 1 1{type}
            2 2 3 1 1{type}
            ---- CIRCULAR ----
            2 NPropSets{From(50, "Cyl")}
            PropSetID YoungE ShearG MatDens XsecD XsecT
            (-) (N/m2)
            1 2.1e11 8.08e10 8500 6.0 0.06
            2 2.1e11 8.08e10 8500 4.0 0.04
            {From(
                41,
                $"---- RECTANGULAR ----\n0 NPropSets{From(50, "Rec")}\nPropSetID YoungE ShearG MatDens XsecSa XsecSb XsecT\n(-)"
            )}
            ---- ARBITRARY ----
            1 NXPropSets
            PropSetID YoungE ShearG MatDens XsecA XsecAsx XsecAsy XsecJxx XsecJyy XsecJ0
            (-)
            7 2e11 8e10 7850 0.5 0.1 0.2 1.0 4.0 5.0{From(41, " 3.0")}
            {From(
                35,
                "---- CABLES ----\n0 NCablePropSets\nPropSetID EA\n(-)\n---- RIGID ----\n1 NRigidPropSets\nPropSetID MatDens\n(-)\n9 100"
            )}
            {From(40, "---- SPRINGS ----\n0 NSpringPropSets\nPropSetID k11\n(-)")}
            ---- COSINES ----
            1 NCOSMs
            COSMID COSM11 COSM12 COSM13 COSM21 COSM22 COSM23 COSM31 COSM32 COSM33
            (-)
            5 0.8660254 0.5 0 -0.5 0.8660254 0 0 0 1
            ---- MASSES ----
            1 NCmass
            CMJointID JMass JMXX JMYY JMZZ JMXY JMXZ JMYZ MCGX MCGY MCGZ
            (-)
            3 0 0 0 0{From(35, " 0 0 0 0 0 0")}
            ---- OUTPUT ----
            END
            """.ReplaceLineEndings(
            "\n"
        );
    }

    /// <summary>One cylinder over both of the structure's members, from the top down.</summary>
    public static string HydroDyn(int release = 40)
    {
        string From(int first, string text, string before = "") => release >= first ? text : before;
        string axial = From(40, " 0 0 1 1 1 1 1 1", From(35, " 0 0 1 1 1 1", " 1 1 1 1"));
        string round = From(41, "Cyl");
        return $"""
            ------- HydroDyn -------
            A pile
            {From(40, "", SeaState)}
            ---- PLATFORM ----
            0 PotMod
            ---- ADDITIONAL ----
            0 AddF0 - preload
            0 0 0 0 0 0 AddCLin
            0 0 0 0 0 0 AddBLin
            0 0 0.0 0 0 0
            ---- AXIAL ----
            2 NAxCoef
            AxCoefID AxCd AxCa AxCp
            (-)
            1 0.0 0.5 1.0{From(40, " 0 0 1")}
            2 2.0 0.7 0.9{From(40, " 0 0 1")}
            ---- JOINTS ----
            2 NJoints
            JointID Jointxi Jointyi Jointzi JointAxID JointOvrlp
            (-)
            11 0 0 10 1 0
            12 0 0 -20 1 0
            ---- SECTIONS ----
            1 NPropSets{round}
            PropSetID PropD PropThck
            (-)
            1 6.0 0.06
            {From(41, "---- RECTANGULAR ----\n0 NPropSetsRec\nMPropSetID PropA PropB PropThck\n(-)")}
            ---- SIMPLE ----
            SimplCd SimplCdMG SimplCa SimplCaMG SimplCp SimplCpMG
            (-)
            0.65 1.05 0.6 0.2 1.0 1.0{axial}
            {From(41, "---- SIMPLE, RECTANGULAR ----\nSimplCdA SimplCdAMG\n(-)\n9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9 9")}
            ---- BY DEPTH ----
            2 NCoefDpth{round}
            Dpth DpthCd DpthCdMG DpthCa DpthCaMG DpthCp DpthCpMG
            (m)
            10 0.6 1.2 1.0 0.4 1 1{axial}
            -20 0.9 1.5 0.7 0.1 1 1{axial}
            ---- BY MEMBER ----
            1 NCoefMembers{round}
            MemberID MemberCd1 MemberCd2 MemberCdMG1 MemberCdMG2
            (-)
            4 0.4 1.0 0.4 1.0 0.9 0.3 0.9 0.3 1 1 1 1{axial}{axial}
            ---- MEMBERS ----
            1 NMembers
            MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MDivSize MCoefMod PropPot
            (-)
            4 11 12 1 1{From(41, " 1 0")} 0.5 1{From(40, " 1")} FALSE
            ---- FILLED ----
            1 NFillGroups
            FillNumM FillMList FillFSLoc FillDens
            (-)
            1 4 0.0 DEFAULT
            ---- GROWTH ----
            2 NMGDepths
            MGDpth MGThck MGDens
            (m)
            -2 0.1 1100
            -14 0.1 1100
            ---- OUTPUT ----
            END
            """.ReplaceLineEndings("\n");
    }

    public static string SeaState =>
        """
            ------- SeaState -------
            ---- WATER ----
            1027 WtrDens – kg/m³
            20 WtrDpth
            0 MSL2SWL
            ---- WAVES ----
            2 WaveMod
            0 WaveStMod
            0.25 WaveDT
            4 WaveHs
            8 WaveTp
            "DEFAULT" WavePkShp
            0.2 WvLowCOff
            500 WvHiCOff
            30 WaveDir
            0 WaveDirMod
            2 WaveDirSpread
            11 WaveNDir
            90 WaveDirRange
            False WvDiffQTF
            ---- CURRENT ----
            1 CurrMod
            1.2 CurrSSV0
            "DEFAULT" CurrSSDir
            10 CurrNSRef
            0.4 CurrNSV0
            30 CurrNSDir
            0.1 CurrDIV
            210 CurrDIDir
            """.ReplaceLineEndings("\n");

    /// <summary>The text with each first of a pair, which must be in it, replaced by the second.</summary>
    public static string Edit(string text, params string[] pairs) =>
        pairs
            .Chunk(2)
            .Aggregate(text, (edited, pair) =>
                edited.Contains(pair[0], StringComparison.Ordinal)
                    ? edited.Replace(pair[0], pair[1], StringComparison.Ordinal)
                    : throw new InvalidOperationException($"The deck has no '{pair[0]}'.")
            );

    public static double[] FrequenciesHz(Structure structure, int count) =>
        [.. ModalAnalysis.Solve(DryModel.Create(structure), count).Take(count).Select(mode => mode.FrequencyHz)];

    public string Write(string name, string text, System.Text.Encoding encoding = null)
    {
        string path = Path.Combine(folder, name);
        File.WriteAllBytes(
            path,
            encoding is null
                ? System.Text.Encoding.UTF8.GetBytes(text)
                : [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]
        );
        return path;
    }

    public AnalysisCase Read(
        string subDyn,
        string hydroDyn = null,
        string seaState = null,
        OpenFastOptions options = null
    ) =>
        OpenFastDeck.Read(
            Write("sub.dat", subDyn),
            hydroDyn is null ? null : Write("hydro.dat", hydroDyn),
            seaState is null ? null : Write("sea.dat", seaState),
            options
        );

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
