using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Solves a weld's most damaging sea states again, and writes down every step from its geometry to its life.
/// </summary>
internal sealed class WeldTracer
{
    private const int MostStates = 10;
    private const double Megapascal = 1e6;

    private readonly FatigueResult result;
    private readonly ConnectionFatigue weld;
    private readonly IWeld geometry;
    private readonly HotSpotTable spots;
    private readonly WeldPoint point;
    private readonly HotSpotStress stress;
    private readonly TraceWriter trace = new();

    public WeldTracer(FatigueResult result, ConnectionFatigue weld)
    {
        this.result = result;
        this.weld = weld;

        // A merged result holds only numbers, so the weld is found afresh, and must
        // be the one that they were found for.
        var finder = new ConnectionFinder(result.Model, result.Options);
        Connection? found = finder.Connections.FirstOrDefault(one => one.Place == weld.Connection.Place);
        if (!result.Welds.Contains(weld) || found is null || found.HotSpotCount != weld.HotSpots.Length)
            throw new InputException(
                $"the weld of {weld.Connection} is not of this fatigue result, as this release finds it"
            );
        geometry = finder.At(found.Place);
        spots = new HotSpotTable([found]);
        int worst = weld.HotSpots.IndexOf(weld.WorstHotSpot);
        point = spots.Points[worst];
        stress = found.HotSpotStresses().ElementAt(worst);
    }

    public WeldTrace Trace(Modes modes, RunOptions run)
    {
        Connection connection = weld.Connection;
        trace.Note("place", connection.Place.ToString());
        trace.Note("class", connection.Class.ToString());
        foreach (WeldFlag flag in connection.Flags)
            trace.Note($"flag: {flag.Grade}", flag.Text);
        geometry.Explain(trace);
        ExplainHotSpot();

        int[] states =
        [
            .. Enumerable
                .Range(0, result.Climate.States.Length)
                .Where(state => weld.DamagePerYearByState[state] > 0)
                .OrderByDescending(state => weld.DamagePerYearByState[state])
                .Take(MostStates),
        ];
        var solver = new ClimateSolver(modes, result.Climate, spots, result.Options, run);
        var moments = new ForceMoments[states.Length];
        Workers.For(states.Length, run, i => moments[i] = solver.Moments(states[i], run.Serial));
        TracedState[] traced = [.. states.Zip(moments, Traced)];
        if (traced.Length > 0)
        {
            ExplainStresses(traced[0], moments[0]);
            ExplainDamage(traced[0], moments[0].Of(moments[0].Worse(point)));
        }
        ExplainLife(states, traced);
        run.Progress?.Report(1);
        return new WeldTrace(weld, [.. trace.Steps], [.. traced]);
    }

    private static double SecondsOf(ClimateState state) => FatigueAnalysis.Year * state.Probability;

    private TracedState Traced(int state, ForceMoments forces)
    {
        ClimateState sea = result.Climate.States[state];
        StressMoments moments = forces.Of(forces.Worse(point));
        return new TracedState(
            sea,
            moments,
            SecondsOf(sea) * SpectralDamage.PerSecond(moments, point.Law, result.Options.Formula)
        );
    }

    private void ExplainHotSpot()
    {
        HotSpot spot = weld.WorstHotSpot;
        WeldToe toe = weld.Connection.Toes.First(one => one.Side == spot.Side);
        SnCurve curve = toe.Curve;
        trace.Part = "hot spot";
        trace.Note("side", spot.Side.ToString());
        trace.Add(
            "angle φ",
            spot.AngleDegrees,
            "deg",
            weld.Connection.Geometry is null ? "from the member's y axis" : "from the crown toe"
        );
        var factors = new Factors(
            toe.Factors.AxialCrown,
            toe.Factors.AxialSaddle,
            toe.Factors.InPlane,
            toe.Factors.OutOfPlane
        );
        trace.Add("as used", factors, ["times cos²φ", "times sin²φ", "times cos φ", "times sin φ"]);

        trace.Part = "curve";
        trace.Note("name", curve.Name);
        trace.Add("log a", curve.LogAInMegapascals, "", Invariant($"slope m = {curve.Slope}, for ranges in MPa"));
        if (curve.KneeRange is { } knee)
        {
            trace.Add(
                "log a below the knee",
                curve.LowerLogAInMegapascals,
                "",
                Invariant($"slope m = {curve.LowerSlope}")
            );
            trace.Add("knee", knee / Megapascal, "MPa", "the range at which the lines cross");
        }
        string formula = Invariant($"(t / {curve.ReferenceThickness})^{curve.ThicknessExponent}, and at least 1");
        trace.Add("thickness correction", curve.ThicknessFactor(toe.Thickness), "", formula);
    }

    private void ExplainStresses(TracedState state, ForceMoments forces)
    {
        bool withChord = forces.Worse(point).Weights == point.Weights;
        StressTerm[] terms =
        [
            .. stress.FromMembers.Concat(withChord ? stress.FromChord : []).Where(term => term.Factor != 0),
        ];
        double Variance(params StressTerm[] sum) =>
            Math.Max(
                forces.Of(point.Group, spots.WeightsOf(sum.Select(term => term with { Factor = 1 }), point.Group)).M0,
                0
            );

        trace.Part = "stresses";
        trace.Note("most damaging sea state", state.State.Sea.ToString());
        foreach ((int i, StressTerm term) in terms.Index())
        {
            string source = $"standard deviation of the nominal stress in '{term.Member}': {term.Kind}";
            trace.Add(Invariant($"σ{i + 1}"), Math.Sqrt(Variance(term)) / Megapascal, "MPa", source);
            string factor = stress.FromChord.Contains(term) ? "1.27 cos²φ" : "its factor at φ";
            trace.Add(Invariant($"c{i + 1}"), term.Factor, "", $"{factor}, times the thickness correction");
        }
        if (!withChord)
            trace.Note("the chord's own stress", "left out, as it would relieve the hot spot in this sea");
        for (int i = 0; i < terms.Length; i++)
        {
            for (int j = i + 1; j < terms.Length; j++)
            {
                double covariance = (Variance(terms[i], terms[j]) - Variance(terms[i]) - Variance(terms[j])) / 2;
                double scale = Math.Sqrt(Variance(terms[i]) * Variance(terms[j]));
                trace.Add(
                    Invariant($"ρ{i + 1},{j + 1}"),
                    scale > 0 ? Math.Clamp(covariance / scale, -1, 1) : 0,
                    "",
                    "correlation"
                );
            }
        }
        trace.Add("hot-spot σ", state.StandardDeviation / Megapascal, "MPa", "√(Σ Σ ci cj ρi,j σi σj)");
    }

    private void ExplainDamage(TracedState state, StressMoments moments)
    {
        double seconds = SecondsOf(state.State);
        double By(DamageFormula formula) => seconds * SpectralDamage.PerSecond(moments, point.Law, formula);
        trace.Part = "damage";
        trace.Add("time in this sea state", seconds, "s", "its probability times 365.25 days");
        trace.Add("up-crossings ν0", state.CrossingsPerSecond, "1/s", "√(m2 / m0) / 2π");
        trace.Add("α1", state.Alpha1, "", "m1 / √(m0 m2)");
        trace.Add("α2", state.Alpha2, "", "m2 / √(m0 m4)");
        const string Rayleigh = "time ν0 (2√2 σ)^m Γ(1 + m / 2) / a; with a knee, by incomplete gamma functions";
        trace.Add("narrow band", By(DamageFormula.NarrowBand), "1/year", Rayleigh);
        if (result.Options.Formula is DamageFormula.Dirlik or DamageFormula.Blend)
            trace.Add("Dirlik", By(DamageFormula.Dirlik), "1/year", "Dirlik (1985)");
        if (result.Options.Formula is DamageFormula.TovoBenasciutti or DamageFormula.Blend)
            trace.Add("Tovo-Benasciutti", By(DamageFormula.TovoBenasciutti), "1/year", "Benasciutti and Tovo (2005)");
        const double Share = DamageFormulas.NarrowBandShare;
        string used =
            result.Options.Formula == DamageFormula.Blend
                ? Invariant($"{1 - Share:F1} Dirlik + {Share} narrow band, at most {DamageFormulas.Ceiling} times ")
                    + "the larger of the last two"
                : "the last of these";
        trace.Add("in this sea state", state.DamagePerYear, "1/year", used);
    }

    private void ExplainLife(int[] states, TracedState[] traced)
    {
        HotSpot spot = weld.WorstHotSpot;
        double counted = spot.SpectralDamagePerYear > 0 ? spot.DamagePerYear / spot.SpectralDamagePerYear : 1;
        double shown = counted > 0 ? states.Sum(state => weld.DamagePerYearByState[state]) / counted : 0;
        trace.Part = "life";
        trace.Add(
            "the traced sea states, each solved alone",
            traced.Sum(state => state.DamagePerYear),
            "1/year",
            "their sum"
        );
        trace.Add("the same, in the result", shown, "1/year", "like sea states may share their solution");
        trace.Add("all other sea states", Math.Max(spot.SpectralDamagePerYear - shown, 0), "1/year", "from the result");
        if (result.Options.Method != FatigueMethod.Spectral)
            trace.Add("rainflow over spectral damage", counted, "", "from the simulated records");
        trace.Add("damage in a year", spot.DamagePerYear, "1/year", "Miner's sum");
        trace.Add("design fatigue factor", weld.Connection.DesignFatigueFactor, "", "given");
        if (double.IsFinite(weld.LifeYears))
            trace.Add("life", weld.LifeYears, "years", "1 / (damage × design fatigue factor)");
    }
}
