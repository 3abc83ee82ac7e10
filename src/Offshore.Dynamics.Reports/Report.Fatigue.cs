using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Reports.Pages;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    private const int WorstWelds = 10;

    /// <summary>
    /// Creates a report of each joint's fatigue life and what damages it, the worst welds' stress concentration factors
    /// and S-N curves, and any long-term response.
    /// </summary>
    public static Report Of(FatigueResult fatigue) =>
        new("Fatigue")
        {
            Warnings = Require.Given(fatigue, "the fatigue result").Warnings,
            Tables =
            [
                ResultTables.JointLives(fatigue),
                ResultTables.DamagingStates(fatigue).Showing(6),
                .. fatigue.LongTerm is null
                    ? Array.Empty<ResultTable>()
                    : [ResultTables.LongTerm(fatigue.LongTerm.Distributions, [1, 10, 100])],
            ],
            Figures = [Plots.FatigueLife(fatigue), Plots.FatigueDamage(fatigue)],
            OpensWithFirstFigure = true,
            Background = () =>
                Basis
                    .Of(fatigue.Model)
                    .With(Climate(fatigue.Climate))
                    .With(Plots.Scatter(fatigue.Climate))
                    .Solved(Methods.Fatigue, "Fatigue analysis", Settings(fatigue))
                    .Stating(Welds(fatigue)) with
                {
                    Fatigue = fatigue,
                },
        };

    private static InputRow[] Settings(FatigueResult fatigue) =>
        [
            .. InputRows.Of(fatigue.Options),
            ("ends not assessed", Words.List(fatigue.NotAssessed, end => $"{end.Member}, {Words.Choice(end.End)} end")),
        ];

    private static ResultTable Climate(WaveClimate climate)
    {
        var headings = climate
            .States.Where(state => state.Heading is not null)
            .GroupBy(state => state.Heading!.Value)
            .OrderBy(sector => sector.Key.Degrees);
        return InputRows.Table(
            "climate",
            "Wave climate",
            [
                .. climate.Origin,
                ("sea states", Words.Whole(climate.States.Length)),
                ("total probability", Words.Number(climate.TotalProbability)),
                (
                    "waves toward",
                    Words.List(headings, sector =>
                        $"{sector.Key} for {Markup.Number(100 * sector.Sum(state => state.Probability))} % of the time"
                    )
                ),
                .. InputRows
                    .Of(climate.States.MaxBy(state => state.Sea.SignificantHeight)!.Sea)
                    .Select(row => row with { Name = $"highest sea: {row.Name}" }),
            ]
        );
    }

    /// <summary>Only the columns that fit a printed page.</summary>
    private static ResultTable Welds(FatigueResult fatigue)
    {
        string[] keys =
        [
            "joint",
            "member",
            "class",
            "side",
            "axialCrown",
            "axialSaddle",
            "inPlane",
            "outOfPlane",
            "curve",
            "outOfRange",
        ];
        ResultTable all = ResultTables.Connections(
            fatigue.Joints.Take(WorstWelds).Select(joint => joint.Worst.Connection)
        );
        int[] kept =
        [
            .. all.Columns.Index().Where(column => keys.Contains(column.Item.Key)).Select(column => column.Index),
        ];
        return new(
            "worstWelds",
            "Stress concentration factors and curves at the joints with the shortest lives",
            kept.Select(at => all.Columns[at]),
            all.Rows.Select(row => Array.ConvertAll(kept, at => row[at]))
        );
    }
}
