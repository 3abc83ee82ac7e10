namespace Offshore.Dynamics.Files.Tests.Cases;

/// <summary>The pile with each form of climate, and every key of the fatigue section.</summary>
internal static class FatigueSamples
{
    public static string Matrix =>
        CaseSamples.PileWith(
            (
                "climate",
                """
                {"scatter": {"periodKind": "zero-crossing", "values": "counts", "significantHeights": [1, 3], "periods": [5, 7],
                             "occurrences": [[5, 2], [0, 1]]},
                 "headings": [{"headingDegrees": 30, "probability": 0.75}, {"nauticalDegrees": 0, "probability": 0.25}],
                 "spectrum": {"type": "jonswap", "gamma": 2}, "spreading": {"type": "cos-power", "exponent": 2}, "frequencyRange": [0.3, 4],
                 "current": {"headingDegrees": 10, "speed": 0.2}}
                """
            ),
            (
                "fatigue",
                """
                {"designFatigueFactor": 3, "edition": "october2011", "environment": "air", "splashZone": {"bottom": -3, "top": 4},
                 "braceCurve": {"type": "dnv-rp-c203", "class": "f1", "environment": "free-corrosion", "edition": "april2016"},
                 "girthWeldCurve": {"type": "custom", "name": "tested", "logA": 12.1, "slope": 3, "lowerSlope": 5, "lowerLogA": 15.5,
                                    "thicknessExponent": 0.2, "referenceThickness": 0.022},
                 "loadPath": "balanced", "chordFixity": 0.6, "misalignment": 0.05, "method": "nonlinear", "formula": "narrow-band", "tolerance": 0.01,
                 "records": 12, "seed": 5000000000, "recordDuration": 900, "stretching": "wheeler", "returnPeriodsYears": [1, 100],
                 "overrides": {"column": [
                   {"end": "from", "class": "kt", "chord": "column", "chordSection": {"diameter": 2, "thickness": 0.07}, "gap": 0.1,
                    "memberSide": {"axialCrown": 2, "axialSaddle": 3, "inPlane": 4, "outOfPlane": 5}, "chordSide": 1.5, "designFatigueFactor": 10,
                    "curve": {"type": "custom", "logA": 12, "slope": 3, "lowerSlope": 5, "kneeCycles": 1e6}},
                   {"end": "to", "skip": true}]}}
                """
            )
        );

    public static string ByHeading =>
        CaseSamples.PileWith(
            (
                "climate",
                """
                {"scatter": [
                  {"headingDegrees": 0, "probability": 0.75, "periodKind": "peak", "values": "percent", "significantHeights": [2],
                   "periods": [6, 8], "occurrences": [[25, 75]]},
                  {"nauticalDegrees": 180, "periodKind": "peak", "significantHeights": [1], "periods": [9], "occurrences": [[0.25]]}],
                 "spectrum": {"type": "pierson-moskowitz"}}
                """
            )
        );

    public static string FromTable =>
        CaseSamples.PileWith(
            (
                "climate",
                """
                {"scatter": {"path": "scatter.xlsx", "directions": "nautical", "rows": "heights", "sheet": "site"}}
                """
            )
        );

    public static string Measured =>
        CaseSamples.PileWith(
            (
                "climate",
                """
                {"file": {"path": "buoy.txt", "location": 1, "frequencyUnit": "hertz", "useDirections": false},
                 "headings": [{"headingDegrees": 45, "probability": 1}], "current": {"headingDegrees": 90, "speed": 0.5}}
                """
            )
        );

    public static string Listed =>
        CaseSamples.PileWith(
            (
                "climate",
                """
                {"states": [{"probability": 0.9, "sea": {"spectrum": {"type": "jonswap", "significantHeight": 1, "peakPeriod": 6}}},
                            {"probability": 0.1, "sea": {"current": {"speed": 1}}}]}
                """
            )
        );

    public static string[] All => [Matrix, ByHeading, FromTable, Measured, Listed];
}
