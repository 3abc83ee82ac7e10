namespace Offshore.Dynamics.Files;

/// <summary>The cards that the reader knows, and what becomes of each one that it does not use.</summary>
internal static class SacsKeywords
{
    private const string Read =
        "OPTIONS SECT GRUP MEMBER PGRUP PLATE JOINT LOADCN LOAD LCOMB LCSEL LCFAC LDOPT FILE CDM MGROV GRPOV MEMOV "
        + "PGROV DUMMY KEEP DELETE DELGRP DELJNT WAVE CURR DEAD ACCEL INCWGT WGTJT WGTMEM WGTNS WGTNS2 WGTFP WGTFP2 "
        + "WTCMB WTSTR ELEV EXCGRP SURFID SURFDR SURFWT DYNMAS DYNOPT DYNOP2 JTWGT DAMP SDAMP PSIOPT PLGRUP PILE SOIL";

    // Titles, reports, plots and code checks.
    private const string Harmless =
        "TITLE LOADLB MEMB2 AMOD UCPART HYDRO HYDRO2 CODE RFLRFD REDESIGN REDES2 REDES3 REDES4 SPAN BRACE CENTER "
        + "REPORT REPLBL REPGRP REPMEM PLTRQ PLTPL PLTLC PLTSZ PLSECT JNTSEL MEMSEL MGRPSL WINSHL CNCOPT TABR";

    private static readonly (string Keywords, string Consequence)[] LeftOut =
    [
        ("WIND", "the wind is left out, so the loads of its load case are too low: add 'wind' to the case"),
        ("AREA", "wind areas and submerged bodies are left out, so the loads and any added mass are too low"),
        ("GNTRF", "its waves are not run: give a sea or a climate, in which drag is linearised for each sea state"),
        ("CORRZ", "corrosion is left out, so the walls are too thick, and the stresses too low"),
        (
            "GROVR MBOVR PLOVR PGOVR",
            "this override of density, flooding or added mass is left out, so the modes differ"
        ),
        ("PSTIF", "stiffeners are left out, so the plates are too light and too soft"),
        ("DELMEM", "its members stay in the structure and add stiffness: mark them loadOnly in the case"),
        ("REYFAC", "the coefficients do not follow the Reynolds number here, so the drag may be too high or too low"),
        ("SFRC SMOM MOTION INCRAO MOVLOD MOVGRP MOVSTP MFLO DRAG", "this load is left out of its load case"),
        ("PILSUP", "the piles' springs are taken at the load of the sea, and not of these load cases"),
        ("SCOUR", "scour is left out; in SACS too, it does not change curves that are typed in"),
        ("CDM MGROV WAVE CURR", "the deck gives no water depth, so this is left out with the water"),
    ];

    private static readonly (string Keywords, string Reason)[] Refused =
    [
        ("SHELL SHLGRP SOLID", "curved shells and solid elements are not read"),
        ("MASTER", "coupled degrees of freedom are not read: join the joints by a wishbone"),
        ("SUPER", "superelements are not read"),
    ];

    // The longest come first, since a card's data may follow its keyword with no blank.
    private static readonly string[] All =
    [
        .. new[] { Read, Harmless }
            .Concat(LeftOut.Concat(Refused).Select(entry => entry.Keywords))
            .SelectMany(keywords => keywords.Split(' '))
            .OrderByDescending(keyword => keyword.Length),
    ];

    /// <summary>The keyword that a line starts with, or null.</summary>
    public static string? Of(string line) =>
        Array.Find(All, keyword =>
            line.Length > 0 && line[0] == keyword[0] && line.StartsWith(keyword, StringComparison.Ordinal)
        );

    /// <summary>Refuses a card without which the structure would be another one.</summary>
    public static void Admit(SacsCard card)
    {
        if (Find(Refused, card.Keyword) is { } reason)
            throw card.Error(reason);
    }

    /// <summary>Lists a card that no reader has used.</summary>
    public static void Account(SacsCard card, Omissions notes)
    {
        if (Holds(Harmless, card.Keyword))
            notes.AddHarmless(card);
        else if (Find(LeftOut, card.Keyword) is { } consequence)
            notes.Add(card, consequence);
        else if (Holds(Read, card.Keyword))
            notes.Add(card, "this card is not read in this place, so whatever it gives is missing");
        else
            notes.Add(card, "this is no card that is read, so any stiffness, mass or load that it gives is missing");
    }

    private static string? Find((string Keywords, string Text)[] table, string keyword) =>
        Array.Find(table, entry => Holds(entry.Keywords, keyword)).Text;

    private static bool Holds(string keywords, string keyword) => keywords.Split(' ').Contains(keyword);
}
