using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Reports.Viewing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>What a report's results rest on: the inputs, the method and its settings.</summary>
internal sealed record Basis
{
    public ImmutableArray<Plot> Figures { get; init; } = [];

    public ImmutableArray<ResultTable> Inputs { get; init; } = [];

    public ImmutableArray<string> Assumptions { get; init; } = [];

    public ImmutableArray<ResultTable> Settings { get; init; } = [];

    /// <summary>The settings that were left at their defaults, for the appendix.</summary>
    public ImmutableArray<ResultTable> Defaults { get; init; } = [];

    /// <summary>The lives by which the 3-D view is coloured.</summary>
    public FatigueResult? Fatigue { get; init; }

    private StructuralModel? Model { get; init; }

    private Modes? Modes { get; init; }

    public static Basis Of(StructuralModel model)
    {
        Basis basis = new Basis
        {
            Model = model,
            Figures = [Plots.Structure(model)],
            Inputs = [.. ResultTables.ModelAndPiles(model), Sections(model.Frame), .. ResultTables.Groups(model)],
            Assumptions =
            [
                Methods.Frame,
                model is WetModel ? Methods.Wet : Methods.Dry,
                .. model.Piles.IsEmpty ? Array.Empty<string>() : [SoilRows.Method],
            ],
        }
            .With("Supports, masses and damping", InputRows.Of(model.Structure))
            .With(SoilRows.Of(model.Structure));
        return model is WetModel wet
            ? basis.With("Water and hydrodynamics", [.. InputRows.Of(wet.Water), .. InputRows.Of(wet.LoadModel)])
            : basis;
    }

    public static Basis Of(Modes modes) => Of(modes.Model).With(modes);

    public static ResultTable Sections(Frame frame) =>
        new(
            "sections",
            "Members, by section and material",
            [
                new("section", "Section"),
                new("members", "Members") { Format = "N0" },
                new("flooded", "Flooded") { Format = "N0" },
                new("length", "Total length", "m") { Format = "N1" },
                new("diameter", "Diameter", "m"),
                new("thickness", "Wall", "mm"),
                new("area", "Area", "m²"),
                new("youngsModulus", "E", "GPa") { Format = "G4" },
                new("density", "Density", "kg/m³") { Format = "N0" },
            ],
            frame
                .Lines.GroupBy(line => (line.Member.Section, line.Member.EndSection, line.Member.Material))
                .Select(
                    (alike, at) =>
                        (Cell[])
                            [
                                alike.Key.Section.Name ?? Words.Whole(at + 1),
                                alike.DistinctBy(line => line.Owner).Count(),
                                alike.DistinctBy(line => line.Owner).Count(line => line.Member.Flooded),
                                alike.Sum(line => line.Length),
                                Tapered(alike.Key.Section, alike.Key.EndSection, tube => tube.Diameter)
                                    ?? Words.Number(alike.First().Member.SectionAt(0).Diameter),
                                Tapered(alike.Key.Section, alike.Key.EndSection, tube => 1e3 * tube.Thickness),
                                alike.First().Member.SectionAt(0.5).Area,
                                alike.Key.Material.YoungsModulus / 1e9,
                                alike.Key.Material.Density,
                            ]
                )
        );

    /// <summary>The structure in three dimensions, or null if the report is not of one.</summary>
    public StructureView? View(int mostModes) => Model is null ? null : new(Model, Modes, Fatigue, mostModes);

    public Basis With(Modes modes) =>
        (this with { Modes = modes }).Solved(
            Methods.Modes,
            "Modal analysis",
            [
                ("modes kept", Words.Whole(modes.Count)),
                ("highest frequency", $"{Markup.Number(modes[^1].AngularFrequency, 4)} rad/s"),
                .. InputRows.Of(modes.Options),
            ]
        );

    public Basis With(SeaState sea) =>
        With(ResultTables.Sea(sea)).With("Waves and current", InputRows.Of(sea)).With(Plots.Spectrum(sea));

    public Basis With(RegularWave wave) =>
        With(ResultTables.Wave(wave)).With("Wave theory and current", InputRows.Of(wave.Options));

    public Basis With(Plot figure) => this with { Figures = Figures.Add(figure) };

    public Basis With(params ResultTable[] inputs) => this with { Inputs = Inputs.AddRange(inputs) };

    /// <summary>What each output's name stands for.</summary>
    public Basis With(IEnumerable<CaseOutput> outputs) =>
        outputs.All(output => output.Name == output.Quantity.ToString())
            ? this
            : With(
                new ResultTable(
                    "outputs",
                    "Outputs",
                    [new("name", "Name"), new("quantity", "Quantity")],
                    outputs.Select(output => (Cell[])[output.Name, output.Quantity.ToString()])
                )
            );

    /// <summary>Adds inputs; those left at their defaults go to the appendix.</summary>
    public Basis With(string title, IReadOnlyCollection<InputRow> rows) =>
        this with
        {
            Inputs = Inputs.AddRange(Listed(title, rows, defaults: false)),
            Defaults = Defaults.AddRange(Listed(title, rows, defaults: true)),
        };

    public Basis Solved(string method, string title, IReadOnlyCollection<InputRow> settings) =>
        Stating(title, settings) with
        {
            Assumptions = Assumptions.Add(method),
        };

    /// <summary>Adds a method's settings; those left at their defaults go to the appendix.</summary>
    public Basis Stating(string title, IReadOnlyCollection<InputRow> settings) =>
        this with
        {
            Settings = Settings.AddRange(Listed(title, settings, defaults: false)),
            Defaults = Defaults.AddRange(Listed(title, settings, defaults: true)),
        };

    public Basis Stating(ResultTable settings) => this with { Settings = Settings.Add(settings) };

    private static ResultTable[] Listed(string title, IEnumerable<InputRow> rows, bool defaults)
    {
        InputRow[] chosen = [.. rows.Where(row => row.IsDefault == defaults)];
        return chosen.Length == 0 ? [] : [InputRows.Table("inputs", title, chosen)];
    }

    private static string? Tapered(Section start, TubeSection? end, Func<TubeSection, double> size) =>
        start is TubeSection tube
            ? Words.Number(size(tube)) + (end is null ? "" : $" to {Words.Number(size(end))}")
            : null;
}
