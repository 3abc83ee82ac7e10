using System.Collections.Immutable;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports.Pages;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    /// <summary>
    /// Creates a report of the peaks of the base shear, the overturning moment and each output, and their values over
    /// the wave's period.
    /// </summary>
    /// <param name="response">
    /// The static or dynamic response to a design wave. The static response is drawn over a dynamic one.
    /// </param>
    /// <param name="outputs">The further outputs to report; none by default.</param>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    public static Report Of(DesignWaveResponse response, IEnumerable<CaseOutput>? outputs = null)
    {
        ImmutableArray<CaseOutput> all = Require.Copy(outputs ?? [], "the list of outputs");
        string kind = Require.Given(response, "the response").IsDynamic ? "Dynamic" : "Static";
        Subject Cycle(string? name, Func<DesignWaveResponse, WaveCycle> read)
        {
            WaveCycle cycle = read(response);
            WaveCycle? still = response.IsDynamic ? read(response.Static) : null;
            return new(name, cycle.Unit, Range(cycle), titled => [Plots.Cycle(cycle, still, titled)]);
        }
        return new Report("Design wave")
        {
            Warnings = response.Warnings,
            Tables =
            [
                ResultTables
                    .Peaks([response.BaseShear, response.OverturningMoment])
                    .Renamed("totals", $"{kind} base loads, along the wave's heading"),
                .. all.IsEmpty ? Array.Empty<ResultTable>() : [ResultTables.OutputPeaks(response, all)],
            ],
            Background = () =>
                (response.Modes is { } modes ? Basis.Of(modes) : Basis.Of(response.Model))
                    .With(response.Wave)
                    .With(all)
                    .Solved(
                        Methods.Wave + (response.IsDynamic ? Methods.Moving : Methods.Still),
                        "Design wave",
                        InputRows.Of(response.Options)
                    ),
        }
            .WithPlots([
                Cycle("Base shear, along the wave", one => one.BaseShear),
                Cycle("Overturning moment, along the wave", one => one.OverturningMoment),
                .. all.Select(output => Cycle(OwnName(output), one => one.Of(output.Quantity))),
            ])
            .WithPiles(response.Piles);
    }

    /// <summary>Adds the loads of a sea on the structure held still.</summary>
    internal Report WithLoads(
        SeaState sea,
        LoadSpectrumOptions options,
        IEnumerable<ResponseSpectrum> linear,
        PerturbationSpectra[]? full
    ) =>
        Resting(basis => basis.With(sea).Solved(Methods.SeaLoads, "Loads in the sea", InputRows.Of(options)))
            .WithPlots(
                linear.Select(
                    (load, at) =>
                        new Subject(null, load.Unit, load.StandardDeviation, titled =>
                            [full is null ? Plots.Spectrum(load, titled) : Plots.Spectrum(full[at], titled)]
                        )
                )
            );

    /// <summary>Adds the loads of a regular wave on the structure held still.</summary>
    internal Report WithLoads(RegularWave wave, MorisonOptions options, IEnumerable<WaveCycle> loads) =>
        Resting(basis =>
                basis.With(wave).Solved(Methods.Wave + Methods.Still, "Loads in the wave", InputRows.Of(options))
            )
            .WithPlots(
                loads.Select(load => new Subject(null, load.Unit, Range(load), titled =>
                    [Plots.Cycle(load, null, titled)]
                ))
            );

    private static double Range(WaveCycle cycle) => cycle.Maximum.Value - cycle.Minimum.Value;
}
