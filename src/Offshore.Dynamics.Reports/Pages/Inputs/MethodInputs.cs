using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using static Offshore.Dynamics.Reports.Pages.Words;

namespace Offshore.Dynamics.Reports.Pages;

// The settings of each method.
internal static partial class InputRows
{
    public static InputRow[] Of(ModalOptions options) =>
        Compared(options, new(), one =>
            [
                ("modes asked for", Number(one.Count) ?? Automatic),
                ("eigensolver", Choice(one.EigenMethod)),
                ("condensed (Guyan) to", List(one.CondenseTo, kept => kept.ToString())),
            ]
        );

    public static InputRow[] Of(SpectralOptions options) => Compared(options, new(), Rows);

    public static InputRow[] Of(TimeDomainOptions options) => Compared(options, new(), Rows);

    public static InputRow[] Of(MorisonOptions options) => Compared(options, new(), Rows);

    public static InputRow[] Of(LoadSpectrumOptions options) =>
        Compared(options, new(), one =>
            [("refinement of the grids", Number(one.Refinement)), ("drag linearisation", Choice(one.Linearisation))]
        );

    public static InputRow[] Of(TransientOptions options) =>
        Compared(options, new(), one =>
            [
                ("duration", Duration(one.Duration)),
                ("ramp", Duration(one.Ramp)),
                ("initial modal displacements", Series(one.InitialModalDisplacements)),
                ("initial modal velocities", Series(one.InitialModalVelocities, "/s")),
                ("spectral radius of the integrator", Number(one.SpectralRadius)),
                ("integration step", Number(one.IntegrationStep, "s") ?? Automatic),
                .. Rows(one.TimeDomain),
            ]
        );

    /// <summary>Without the time-domain options, which the response states.</summary>
    public static InputRow[] Of(NonlinearOptions options) =>
        Compared(options, new(), one =>
            [
                ("seed", Whole(one.Seed)),
                ("extremes found by", Choice(one.Extremes)),
                ("relative error of the standard deviation", Number(one.DeviationError)),
                ("relative error of the kurtosis", Number(one.KurtosisError)),
                ("relative error of the extremes", Number(one.ExtremeError)),
                ("most records", Whole(one.MaxRecords)),
            ]
        );

    public static InputRow[] Of(PerturbationOptions options) =>
        Compared(options, new(), one =>
            [
                ("Hermite order", Whole(one.HermiteOrder)),
                ("second-order spectrum", YesOrNo(one.SecondOrder)),
                ("refinement of the grids", Number(one.Refinement)),
            ]
        );

    public static InputRow[] Of(DesignWaveOptions options) =>
        Compared(options, new(), one =>
            [
                .. Rows(one.Loads),
                ("weight and buoyancy", YesOrNo(one.Weight)),
                ("tolerance of the motion", Number(one.Tolerance)),
                .. Rows(one.SteadyLoads),
            ]
        );

    public static InputRow[] Of(ReceptanceOptions options) =>
        [("drag damping", options.Sea is { } sea ? $"that of the sea of {sea}" : None), .. Of(options.Spectral)];

    public static InputRow[] Of(EarthquakeOptions options) =>
        [
            ("factors along x, y and z", Vector(options.Factors ?? options.FactorsInUse) ?? None),
            ("directions combined by", Choice(options.Combination)),
            (
                "vertical spectrum",
                options.VerticalSpectrum is { } own
                    ? $"{Series(own.Accelerations, "m/s²")} at {Series(own.Periods, "s")}, damping ratio {Number(own.DampingRatio)}"
                    : "the horizontal one"
            ),
        ];

    private static InputRow[] Rows(SpectralOptions options) =>
        [
            ("solution method", Choice(options.Method)),
            ("static correction", YesOrNo(options.StaticCorrection)),
            ("drag linearisation", Choice(options.Linearisation)),
            ("drag iterated on the relative velocity", YesOrNo(options.IterateDrag)),
            ("tolerance of the drag's iterations", Number(options.Tolerance)),
            ("damping between modes", Choice(options.DampingCoupling)),
            ("correlations kept", Choice(options.CrossTerms)),
            ("wave phase varies across the structure", YesOrNo(options.SpatialPhase)),
            ("refinement of the grids", Number(options.Refinement)),
            .. Rows(options.Loads),
        ];

    private static InputRow[] Rows(MorisonOptions options) =>
        [
            ("loaded up to", Choice(options.WettedExtent)),
            ("convective acceleration", YesOrNo(options.ConvectiveAcceleration)),
            ("steps in a period", Number(options.Steps) ?? Automatic),
            ("refinement of the load points", Number(options.Refinement)),
        ];

    private static InputRow[] Rows(TimeDomainOptions options) =>
        [
            ("stretching", Choice(options.Stretching)),
            ("order of the waves", Whole(options.WaveOrder)),
            ("second-order terms", Choice(options.SecondOrderTerms)),
            ("cut-off frequency", Number(options.CutOffAngularFrequency, "rad/s") ?? Automatic),
            ("sum frequencies", Describe(options.SumRange)),
            ("difference frequencies", Describe(options.DifferenceRange)),
            ("inertia terms", Choice(options.InertiaTerms)),
            ("slamming", YesOrNo(options.Slamming)),
            ("varying buoyancy", YesOrNo(options.VaryingBuoyancy)),
            ("tangential drag and end effects", YesOrNo(options.AxialLoads)),
            ("drag model", Choice(options.ForceModel)),
            ("drag model by member", List(options.ForceModelByMember, own => $"{own.Key}: {Choice(own.Value)}")),
            ("KC and reduced velocity for relative velocity", Number(options.RegimeThreshold)),
            ("coefficients of the members' motion", options.MotionCoefficients is { } own ? Describe(own) : Automatic),
            ("time step", Number(options.TimeStep, "s") ?? Automatic),
            ("refinement of the grids", Number(options.Refinement)),
            ("static correction", YesOrNo(options.StaticCorrection)),
            ("artificial damping of the iterations", Number(options.ArtificialDamping) ?? Automatic),
            ("iterations accelerated (Anderson)", YesOrNo(options.Accelerate)),
            ("tolerance of the iterations", Number(options.Tolerance)),
            ("tolerance at any one time", Number(options.PeakTolerance)),
            ("most iterations", Whole(options.MaxIterations)),
            .. Rows(options.Loads),
        ];
}
