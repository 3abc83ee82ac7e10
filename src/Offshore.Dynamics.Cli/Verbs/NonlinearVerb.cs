using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class NonlinearVerb : CaseVerb
{
    private readonly Option<Method?> method;
    private readonly Option<int?> seed;

    public NonlinearVerb()
        : base(
            "nonlinear",
            "Response to a random sea with the full drag: skewness, kurtosis and extremes.",
            "jacket.json --csv results"
        )
    {
        method = AddChoice<Method>(
            "--method",
            "Sampling, with standard errors, by default; or Hartnett's perturbation, by order."
        );
        seed = AddCount("--seed", "Names the series of records, in place of the case's nonlinear.seed.", lowest: 0);
        AddDetailsOption("Print the spectra too.");
    }

    private enum Method
    {
        Sampling,
        Perturbation,
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        SeaState sea = input.RequireSea();
        bool perturbs = arguments.GetValue(method) == Method.Perturbation;
        if (perturbs && arguments.GetValue(seed) is not null)
            throw new InputException("--seed does not apply: the perturbation method samples nothing");
        Quantity[] quantities = [.. input.OutputsOrDefault().Select(output => output.Quantity)];
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        if (perturbs)
        {
            PerturbationResponse orders = stages.Time("response", () =>
                PerturbationAnalysis.Solve(modes, sea, quantities, input.PerturbationOptions, stages.Run)
            );
            Page = () => Report.Of(orders, input.OutputsOrDefault());
            return stages.Time("response", () => ByOrder(orders, input, stages.Run));
        }
        NonlinearOptions options = input.NonlinearOptions with
        {
            Seed = arguments.GetValue(seed) ?? input.NonlinearOptions.Seed,
        };
        NonlinearResponse response = stages.Time("response", () =>
            NonlinearAnalysis.Solve(modes, sea, quantities, options, stages.Run)
        );
        Page = () => Report.Of(response, input.OutputsOrDefault(), input.Duration).Stating(options);
        return stages.Time("response", () =>
            SampledResults.Of("Nonlinear response", response, input, recordExtremes: false)
        );
    }

    private static ResultSet ByOrder(PerturbationResponse response, AnalysisCase input, RunOptions run)
    {
        string[] names = [.. input.OutputsOrDefault().Select(output => output.Name)];
        PerturbationSpectra[] all = [.. response.Quantities.Select(response.Of)];
        ResultTable orders = ResultTables.OutputOrders(response, input.OutputsOrDefault(), run);
        return new ResultSet(
            response.Options.SecondOrder ? "Perturbation to the second order" : "Perturbation, zero order only"
        )
        {
            Warnings = input.WarningsFor(response),
            Tables = [.. Background(response.Modes, response.Sea), orders],
            Series = () =>
                [
                    ResultTables.WaveSpectrum(response.Sea, all[0].Total.AngularFrequencies),
                    ResultTables.Spectra(all.Select(one => one.Total), names),
                    ResultTables
                        .Spectra(all.Select(one => one.Linear), names)
                        .Renamed("linearSpectra", "Linear spectra"),
                    ResultTables
                        .Spectra(all.Select(one => one.ZeroOrder), names)
                        .Renamed("zeroOrderSpectra", "Zero-order spectra"),
                    ResultTables
                        .Spectra(all.Select(one => one.SecondOrder), names)
                        .Renamed("secondOrderSpectra", "Second-order spectra"),
                ],
            Headline = Headline(response.Modes, orders),
        };
    }
}
