using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

/// <summary><c>analysis</c>: the modes, the linear method and the duration.</summary>
internal static class AnalysisSection
{
    private const double LongestDuration = 1e11;
    private static readonly SpectralOptions Usual = new();

    private static readonly string[] Keys =
    [
        "modes",
        "eigenMethod",
        "condenseTo",
        "duration",
        "method",
        "refinement",
        "tolerance",
        "staticCorrection",
        "linearisation",
        "iterateDrag",
        "dampingCoupling",
        "crossTerms",
        "spatialPhase",
    ];

    public static AnalysisCase Read(CaseNode node, AnalysisCase rest, StructureNames names) =>
        node.Object(Keys, () => rest with { ModalOptions = new ModalOptions
                {
                    Count = node.Find("modes")?.Integer(),
                    EigenMethod = node.Find("eigenMethod")?.Keyword<EigenMethod>() ?? default,
                    CondenseTo = node.Find("condenseTo")
                        ?.List(freedom =>
                            freedom.Object(["joint", "component"], () =>
                                Quantity.Displacement(
                                    names.Joint(freedom["joint"]),
                                    freedom["component"].Keyword<Dof>()
                                )
                            )
                        )
                        ?? [],
                }, Duration = node.Find("duration") is { } seconds ? TimeSpan.FromSeconds(Require.Between(seconds.Number(), 0, LongestDuration, "the duration in seconds")) : rest.Duration, SpectralOptions =
                    new SpectralOptions
                    {
                        Method = node.Find("method")?.Keyword<SolutionMethod>() ?? Usual.Method,
                        Refinement = node.Find("refinement")?.Number() ?? Usual.Refinement,
                        Tolerance = node.Find("tolerance")?.Number() ?? Usual.Tolerance,
                        StaticCorrection = node.Find("staticCorrection")?.Flag() ?? Usual.StaticCorrection,
                        Linearisation = node.Find("linearisation")?.Keyword<DragLinearisation>() ?? Usual.Linearisation,
                        IterateDrag = node.Find("iterateDrag")?.Flag() ?? Usual.IterateDrag,
                        DampingCoupling = node.Find("dampingCoupling")?.Keyword<DampingCoupling>()
                            ?? Usual.DampingCoupling,
                        CrossTerms = node.Find("crossTerms")?.Keyword<CrossTerms>() ?? Usual.CrossTerms,
                        SpatialPhase = node.Find("spatialPhase")?.Flag() ?? Usual.SpatialPhase,
                    } });

    public static JsonObject? Write(AnalysisCase written) =>
        Json.NullIfEmpty(
            new()
            {
                ["modes"] = written.ModalOptions.Count,
                ["eigenMethod"] = Keywords.Unless(written.ModalOptions.EigenMethod, EigenMethod.BlockLanczos),
                ["condenseTo"] = Json.ListOrNull(written.ModalOptions.CondenseTo, freedom => new JsonObject
                {
                    ["joint"] = freedom.Place,
                    ["component"] = Keywords.Of((Dof)freedom.Component),
                }),
                ["duration"] = Json.Unless(written.Duration.TotalSeconds, AnalysisCase.DefaultDuration.TotalSeconds),
                ["method"] = Keywords.Unless(written.SpectralOptions.Method, Usual.Method),
                ["refinement"] = Json.Unless(written.SpectralOptions.Refinement, Usual.Refinement),
                ["tolerance"] = Json.Unless(written.SpectralOptions.Tolerance, Usual.Tolerance),
                ["staticCorrection"] = Json.Unless(written.SpectralOptions.StaticCorrection, Usual.StaticCorrection),
                ["linearisation"] = Keywords.Unless(written.SpectralOptions.Linearisation, Usual.Linearisation),
                ["iterateDrag"] = Json.Unless(written.SpectralOptions.IterateDrag, Usual.IterateDrag),
                ["dampingCoupling"] = Keywords.Unless(written.SpectralOptions.DampingCoupling, Usual.DampingCoupling),
                ["crossTerms"] = Keywords.Unless(written.SpectralOptions.CrossTerms, Usual.CrossTerms),
                ["spatialPhase"] = Json.Unless(written.SpectralOptions.SpatialPhase, Usual.SpatialPhase),
            }
        );
}
