using System.Collections.Immutable;
using OxyPlot;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>Colours that colour-blind readers can tell apart.</summary>
internal static class Palette
{
    public static readonly OxyColor Ink = Rgb(0x1C2733);
    public static readonly OxyColor Muted = Rgb(0x5A6673);
    public static readonly OxyColor Faint = Rgb(0xC3CAD1);
    public static readonly OxyColor Grid = Rgb(0xE6E9EC);
    public static readonly OxyColor Steel = Rgb(0x2F4356);
    public static readonly OxyColor Water = Rgb(0x56B4E9);
    public static readonly OxyColor Sand = Rgb(0xD9C7A0);

    /// <summary>Of Okabe and Ito's set. The first is for what matters most.</summary>
    public static readonly ImmutableArray<OxyColor> Lines =
    [
        Rgb(0x0072B2),
        Rgb(0xD55E00),
        Rgb(0x009E73),
        Rgb(0xCC79A7),
    ];

    /// <summary>From mild to severe, darkening all the way, so that the order holds in grey too.</summary>
    public static readonly ImmutableArray<OxyColor> Heat =
    [
        Rgb(0xEBD98F),
        Rgb(0xFBB24B),
        Rgb(0xEE7233),
        Rgb(0xC33D55),
        Rgb(0x7B1F6D),
        Rgb(0x210C4A),
    ];

    public static readonly ImmutableArray<OxyColor> Blues =
    [
        Rgb(0xEDF4FB),
        Rgb(0xCFE1F2),
        Rgb(0x9DC8E4),
        Rgb(0x3F8AC2),
        Rgb(0x1C62A8),
        Rgb(0x08306B),
    ];

    private static OxyColor Rgb(uint code) => OxyColor.FromUInt32(0xFF000000 | code);
}
