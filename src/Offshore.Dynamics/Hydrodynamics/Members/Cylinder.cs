namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The cylinder that the water meets at one place on a member. Where the member is not round, this is the round
/// cylinder that takes the mean of the loads along its two axes, with the shares that restore each.
/// </summary>
/// <param name="Diameter">The diameter with growth, in m. It is zero where the member takes no load.</param>
/// <param name="Coefficients">The fixed Cd and Cm, with any factors on them.</param>
/// <param name="Roughness">The height of the roughness, in m.</param>
/// <param name="AddedMass">The coefficient Ca of the added mass that the model holds.</param>
internal readonly record struct Cylinder(
    double Diameter,
    MorisonCoefficients Coefficients,
    double Roughness,
    double AddedMass
)
{
    public double Area => Math.PI / 4 * Diameter * Diameter;

    public AxisShares DragShares { get; init; }

    public AxisShares InertiaShares { get; init; }

    public AxisShares AddedMassShares { get; init; }

    /// <summary>Gives the cylinder of a member with an override.</summary>
    /// <param name="own">The override.</param>
    /// <param name="usual">The clean cylinder as it would be without the override.</param>
    /// <param name="growth">The thickness of the growth, in m.</param>
    /// <param name="addedMass">The load model's Ca, if it has one.</param>
    public static Cylinder Overridden(LoadOverride own, Cylinder usual, double growth, double? addedMass)
    {
        Side y = SideOf(pair => pair?.Y);
        Side z = SideOf(pair => pair?.Z);
        double diameter = (y.Width + z.Width) / 2;
        if (diameter == 0)
            return usual with { Diameter = 0 };
        double square = diameter * diameter;
        return new Cylinder(
            diameter,
            MorisonCoefficients.Effective((y.Drag + z.Drag) / 2 / diameter, (y.Inertia + z.Inertia) / 2 / square),
            usual.Roughness,
            (y.AddedMass + z.AddedMass) / 2 / square
        )
        {
            DragShares = AxisShares.Of(y.Drag, z.Drag),
            InertiaShares = AxisShares.Of(y.Inertia, z.Inertia),
            AddedMassShares = AxisShares.Of(y.AddedMass, z.AddedMass),
        };

        Side SideOf(Func<AxisPair?, double?> along)
        {
            double bare = along(own.Diameter) ?? usual.Diameter;
            double width = bare > 0 ? bare + 2 * growth : 0;
            double cd = along(own.Drag) ?? usual.Coefficients.Drag;
            double cm = along(own.Inertia) ?? usual.Coefficients.Inertia;
            double ca = along(own.AddedMass) ?? addedMass ?? Math.Max(cm - 1, 0);
            return new Side(
                width,
                (along(own.DragFactor) ?? 1) * cd * width,
                (along(own.InertiaFactor) ?? 1) * cm * width * width,
                ca * width * width
            );
        }
    }

    // What a flow along one axis meets: D, Cd D, Cm D² and Ca D².
    private readonly record struct Side(double Width, double Drag, double Inertia, double AddedMass);
}
