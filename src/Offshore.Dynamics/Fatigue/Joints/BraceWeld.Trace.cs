namespace Offshore.Dynamics.Fatigue;

internal sealed partial class BraceWeld
{
    private static readonly string[] LoneChord = ["T6", "T5 F2", "T8", "T10 F3"];
    private static readonly string[] LoneBrace = ["T7", "T3 F2", "T9", "T11 F3"];
    private static readonly string[] CrossChord = ["X2", "X1", "T8", "X5 F3"];
    private static readonly string[] CrossBrace = ["X4", "X3", "T9", "X6 F3"];
    private static readonly string[] PairChord = ["K1", "K1", "T8", "K4 F4"];
    private static readonly string[] PairBrace = ["K2", "K2", "T9", "K5 F4"];

    public void Explain(TraceWriter trace)
    {
        Efthymiou joint = factors.Proportions;
        trace.Part = "geometry";
        trace.Add("brace", End.Name, factors.SectionOf(Seat), rules.Corrosion);
        trace.Add("chord", Seat.ChordName, factors.ChordSection, rules.Corrosion);
        trace.Add("chord: length L", layout.LengthOf(Seat.Chord), "m", "between braced or supported joints");
        trace.Add("β", joint.Beta, "", "d / D");
        trace.Add("γ", joint.Gamma, "", "D / 2T");
        trace.Add("τ", joint.Tau, "", "t / T");
        trace.Add("α", joint.Alpha, "", "2L / D");
        trace.Add("θ", double.RadiansToDegrees(joint.Theta), "deg", "between brace and chord");
        trace.Add("fixity C", options.ChordFixity, "", "given");
        trace.Add("least factor", options.LeastFactor, "", "given");
        foreach (Partner other in partners.Beside.Concat(partners.Opposite))
        {
            string name = $"partner '{NameOf(other.Seat)}'";
            trace.Add(name, NameOf(other.Seat), factors.SectionOf(other.Seat), rules.Corrosion);
            trace.Add(
                $"{name}: θ",
                double.RadiansToDegrees(other.Seat.Angle),
                "deg",
                other.Zeta is null ? "opposite" : "beside"
            );
            if (other.Zeta is { } zeta)
                trace.Add($"{name}: ζ", zeta, "", "gap / D");
            trace.Add($"{name}: weight w", other.Weight, "", "1, fading to 0 for a brace that is far off");
        }

        trace.Part = "factors";
        trace.Note(
            "forces",
            options.BraceStressAt == BraceStressPlace.ChordFace ? "at the chord's face" : "at the member's end"
        );
        trace.Note(
            "formulas",
            "Efthymiou (1988); outside their range, the larger of the joint as it is and the nearest within"
        );
        trace.Add("as a Y joint", factors.Y, LoneChord, LoneBrace);
        if (Path == LoadPath.Influence)
        {
            ExplainInfluences(trace);
            return;
        }
        if (Class == ConnectionClass.X)
            trace.Add("as an X joint", factors.Balanced(Class), CrossChord, CrossBrace);
        if (
            Class is ConnectionClass.K or ConnectionClass.KT
            || (Path == LoadPath.Worst && partners.SideBySide is not null)
        )
            trace.Add("as a K joint", factors.Balanced(ConnectionClass.K), PairChord, PairBrace);
        trace.Note(
            "load path",
            Path == LoadPath.Worst ? "worst: the largest of these" : "balanced: those of its class"
        );
    }

    private void ExplainInfluences(TraceWriter trace)
    {
        trace.Note("load path", "influence functions");
        string saddle = partners.Opposite.Length > 0 ? "Y (1 - 0.26 w β³)" : "Y";
        string bending = partners.Beside.Any(other => other.Weight > 0) ? "the first term of K4 or K5, F4" : "Y";
        string[] alone = ["Y", saddle, partners.Zeta < 0 ? "Y; on the brace, (0.9 + 0.4 β) T9" : "Y", bending];
        trace.Add("loaded alone (A)", factors.Alone(), alone, alone);
        foreach (Influence one in Influences)
        {
            string name = $"'{NameOf(one.Partner.Seat)}'";
            bool opposite = one.Partner.Zeta is null;
            trace.Add($"r of {name}", one.ForceRatio, "", "(A' sin θ') / (A sin θ), with the areas");
            if (opposite)
            {
                trace.Add($"W' / W of {name}", factors.ModulusRatio(one.Partner), "", "section moduli");
                trace.Add($"balanced by {name} (X)", one.Balanced, CrossChord, CrossBrace);
            }
            else
            {
                trace.Add($"balanced by {name} (K)", one.Balanced, ["K1", "K1", null, null], ["K2", "K2", null, null]);
            }
            string?[] carried = opposite
                ? ["w (X - A) r", "w (X - A) r", null, "w (X - Y) W' / W"]
                : ["w (A - K) r", "w (A - K) r", null, "w times the second term of K4 or K5, F4"];
            trace.Add($"carried from {name}", one.Factors, carried, carried);
        }
    }
}
