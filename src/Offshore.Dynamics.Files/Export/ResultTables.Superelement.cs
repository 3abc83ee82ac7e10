using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>Tabulates the whole model's frequencies beside those that it has with the superelement in it.</summary>
    /// <exception cref="InputException">The superelement is missing.</exception>
    public static ResultTable Frequencies(Superelement superelement)
    {
        Require.Given(superelement, "the superelement");
        Cell[] Row(double reduced, int mode)
        {
            double whole = superelement.Modes.AngularFrequencies[mode];
            return [mode + 1, whole / Math.Tau, reduced / Math.Tau, Math.Max(100 * (reduced / whole - 1), 0)];
        }
        return new(
            "superelementFrequencies",
            "Frequencies of the whole model, and upper bounds on those with the superelement",
            [
                new("mode", "Mode") { Format = "F0" },
                new("wholeHz", "Whole", "Hz"),
                new("reducedHz", "Reduced", "Hz"),
                new("errorPercent", "Error", "%") { Format = "F3" },
            ],
            superelement.CoupledAngularFrequencies.Select(Row)
        );
    }

    /// <summary>The statistics of the waves' loads on a superelement's interface.</summary>
    internal static ResultTable InterfaceLoads(Superelement superelement) =>
        new(
            "interfaceLoads",
            "Wave loads on the interface, in N and N m",
            [
                new("component", "Component"),
                new("mean", "Mean") { Format = "N0" },
                new("standardDeviation", "Standard deviation") { Format = "N0" },
                new("maximum", "Maximum") { Format = "N0" },
                new("minimum", "Minimum") { Format = "N0" },
            ],
            Enum.GetValues<Dof>()
                .Zip(superelement.Loads, (dof, load) =>
                    (Cell[])[Keywords.Of(dof), load.Mean, load.StandardDeviation, load.Maximum, load.Minimum]
                )
        );

    /// <summary>The diagonal terms of a superelement's matrices at its interface, and the weight there.</summary>
    internal static ResultTable Interface(Superelement superelement)
    {
        var stiffness = superelement.ToStiffnessMatrix();
        var mass = superelement.ToMassMatrix();
        var damping = superelement.ToDampingMatrix();
        return new(
            "interface",
            $"The interface, at joint '{superelement.Joint}', {superelement.Position} m: diagonal terms, in SI units",
            [
                new("component", "Component"),
                new("stiffness", "Stiffness"),
                new("mass", "Mass"),
                new("damping", "Damping"),
                new("weight", "Weight"),
            ],
            Enum.GetValues<Dof>()
                .Select(
                    (dof, i) =>
                        (Cell[])[Keywords.Of(dof), stiffness[i, i], mass[i, i], damping[i, i], superelement.Weight[i]]
                )
        );
    }
}
