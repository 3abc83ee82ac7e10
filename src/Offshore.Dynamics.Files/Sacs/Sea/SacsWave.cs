using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>The WAVE and CURR cards of one load case, as a design wave.</summary>
internal static class SacsWave
{
    private const double Knot = 1852.0 / 3600;

    /// <summary>Adds the site's wave and current to a case that has its structure and its load model.</summary>
    public static AnalysisCase Apply(AnalysisCase read, SacsSite site, Omissions notes)
    {
        Current? current = site.Current is [var first, ..] ? first.Make(() => ReadCurrent(site, notes)) : null;
        if (current is not null)
            read = site.Current[0].Make(() => Blocked(read, site, current.Heading));
        if (site.Wave is not { } card)
            return current is null ? read : read with { Sea = SeaState.Calm with { Current = current } };
        return card.Make(() =>
            read with
            {
                DesignWave = ReadWave(card, site, current, notes),
                LoadModel = read.LoadModel! with { KinematicsFactor = card.Given(5, 8) ?? 1 },
                DesignWaveOptions = new()
                {
                    Loads = new MorisonOptions
                    {
                        ConvectiveAcceleration = card[75] != 'L',
                        WettedExtent =
                            card.Text(9, 12) == "AIRC" ? WettedExtent.StillWater : WettedExtent.MovingSurface,
                    },
                },
            }
        );
    }

    private static RegularWave ReadWave(SacsCard card, SacsSite site, Current? current, Omissions notes)
    {
        Water water = site.Water!;
        string theory = card.Text(9, 12);
        if (theory is not ("AIRY" or "AIRC" or "STOK" or "STRE" or "STRN"))
        {
            notes.Add(
                card,
                $"the wave theory {TextFile.Quote(theory)} is not built, and the stream function is taken in its place"
            );
        }
        var options = new RegularWaveOptions
        {
            Theory = theory switch
            {
                "AIRY" or "AIRC" => WaveTheory.Airy,
                "STOK" => WaveTheory.Stokes5,
                _ => WaveTheory.StreamFunction,
            },
            Current = current,
            DopplerShift = current is null || theory == "STRE" || site.Current[0].Text(71, 73) == "AWP",
        };
        if (card.Given(25, 30) is not { } period)
        {
            double length = Require.Positive(card.Number(31, 38) * card.Units.Length, "the wave's period or length");
            double k = Math.Tau / length;
            period = Math.Tau / Math.Sqrt(water.Gravity * k * Math.Tanh(k * water.Depth));
            notes.Add(card, "the period follows from the length by linear theory, so a steep wave is a few % too long");
        }
        double height = card.Number(13, 18) * card.Units.Length;
        try
        {
            return RegularWave.Create(water, height, period, Heading.FromDegrees(card.Number(39, 44)), options);
        }
        catch (ConvergenceException fault)
        {
            throw card.Error(fault.Message);
        }
    }

    private static Current ReadCurrent(SacsSite site, Omissions notes)
    {
        SacsCard first = site.Current[0];
        double unit =
            first.Text(63, 65) == "FPS" ? SacsUnits.English.Length
            : first.Units.IsEnglish ? Knot
            : 1;
        bool inPercent = first.Text(67, 69) == "WDP";
        double heading = first.Number(25, 32);
        if (Array.Find(site.Current, card => (card.Optional(25, 32) ?? heading) != heading) is { } turned)
            notes.Add(turned, "the current is taken to flow one way at every depth, that of its first card");
        double Level(SacsCard card) =>
            inPercent ? site.Water!.Depth * (card.Number(9, 16) / 100 - 1) : site.AboveMudline(card, 9, 16);
        return new Current(
            Heading.FromDegrees(heading),
            site.Current.Select(card => (Level(card), unit * card.Number(17, 24)))
        );
    }

    private static AnalysisCase Blocked(AnalysisCase read, SacsSite site, Heading heading)
    {
        SacsCard card = site.Current[0];
        double level = card.Number(49, 56) * card.Units.Length - site.StillWater;
        double blockage =
            card.Text(57, 58) == "BC"
                ? read.CreateWetModel().EstimateCurrentBlockage(heading, level)
                : card.Given(41, 48) ?? 1;
        return read with { LoadModel = read.LoadModel! with { CurrentBlockage = blockage } };
    }
}
