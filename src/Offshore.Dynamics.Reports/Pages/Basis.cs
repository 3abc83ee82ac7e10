using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Reports.Viewing;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Reports.Pages.InputRows;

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

    public static Basis Of(StructuralModel model) =>
        new()
        {
            Model = model,
            Figures = [Plots.Structure(model)],
            Inputs =
            [
                .. ResultTables.ModelAndPiles(model),
                Sections(model.Frame),
                .. ResultTables.Groups(model),
                Frame(model.Structure),
                .. SoilRows.Of(model.Structure),
                .. Water(model),
            ],
            Assumptions =
            [
                Methods.Frame,
                model is WetModel ? Methods.Wet : Methods.Dry,
                .. model.Piles.IsEmpty ? Array.Empty<string>() : [SoilRows.Method],
            ],
        };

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
                                alike.Key.Section.Name ?? Describe(at + 1),
                                alike.DistinctBy(line => line.Owner).Count(),
                                alike.DistinctBy(line => line.Owner).Count(line => line.Member.Flooded),
                                alike.Sum(line => line.Length),
                                Tapered(alike.Key.Section, alike.Key.EndSection, tube => tube.Diameter)
                                    ?? Describe(alike.First().Member.SectionAt(0).Diameter),
                                Tapered(alike.Key.Section, alike.Key.EndSection, tube => 1e3 * tube.Thickness),
                                alike.First().Member.SectionAt(0.5).Area,
                                alike.Key.Material.YoungsModulus / 1e9,
                                alike.Key.Material.Density,
                            ]
                )
        );

    public static ResultTable Frame(Structure structure) =>
        Table(
            "frame",
            "Supports, masses and damping",
            [
                .. InputRows.Of(
                    structure,
                    nameof(structure.Joints),
                    nameof(structure.Members),
                    nameof(structure.Piles),
                    nameof(structure.SecantLoad),
                    nameof(structure.Plates),
                    nameof(structure.LoadCases),
                    nameof(structure.RigidLinks)
                ),
                ("plates", Some(structure.Plates.Count)),
                ("load cases", Some(structure.LoadCases.Count)),
                ("load-only members", Some(structure.Members.Count(member => member.LoadOnly))),
                ("rigid links", Some(structure.RigidLinks.Count)),
                (
                    "members with releases",
                    Some(structure.Members.Count(member => member.FromReleases.Count + member.ToReleases.Count > 0))
                ),
                ("members in soil", Some(structure.Members.Count(member => member.Soil is not null))),
            ]
        );

    public static (string Name, string Value)[] SeaFacts(SeaState sea) =>
        [
            .. sea.Systems.Select(system =>
                (
                    "waves",
                    $"{Describe(system.Spectrum)}\ntoward {system.Heading}, "
                        + (system.Spreading is null ? "long-crested" : $"spread as {Describe(system.Spreading)}")
                )
            ),
            (
                "frequency range",
                sea.IsCalm ? "no waves" : Describe(new FrequencyRange(sea.Band.Lowest, sea.Band.Highest))
            ),
            ("current", sea.Current is { } current ? $"toward {current.Heading}\n{Describe(current.Profile)}" : "none"),
        ];

    /// <summary>The structure in three dimensions, or null if the report is not of one.</summary>
    public StructureView? View(int mostModes) => Model is null ? null : new(Model, Modes, Fatigue, mostModes);

    public Basis With(Modes modes) =>
        (this with { Modes = modes }).Solved(
            Methods.Modes,
            "Modal analysis",
            [
                ("modes kept", Describe(modes.Count)),
                ("highest frequency", $"{Markup.Number(modes[^1].AngularFrequency, 4)} rad/s"),
                .. InputRows.Of(modes.Options, "Count"),
            ]
        );

    public Basis With(SeaState sea) =>
        With(ResultTables.Sea(sea), Table("systems", "Waves and current", SeaFacts(sea))).With(Plots.Spectrum(sea));

    public Basis With(RegularWave wave) =>
        With(ResultTables.Wave(wave), Table("waveOptions", "Wave theory and current", InputRows.Of(wave.Options)));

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

    public Basis Solved(string method, string title, IEnumerable<(string, string)> settings) =>
        Stating(Table("settings", title, settings)) with
        {
            Assumptions = Assumptions.Add(method),
        };

    public Basis Stating(ResultTable settings) => this with { Settings = Settings.Add(settings) };

    private static ResultTable[] Water(StructuralModel model) =>
        model is WetModel wet
            ? [Table("water", "Water and hydrodynamics", [.. InputRows.Of(wet.Water), .. InputRows.Of(wet.LoadModel)])]
            : [];

    private static string Some(int count) => count > 0 ? Describe(count) : "none";

    private static string? Tapered(Section start, TubeSection? end, Func<TubeSection, double> size) =>
        start is TubeSection tube ? Describe(size(tube)) + (end is null ? "" : $" to {Describe(size(end))}") : null;
}
