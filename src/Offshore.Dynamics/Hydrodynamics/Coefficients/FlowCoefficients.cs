using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Gives Cd and Cm as functions of the flow past a member.</summary>
public sealed record FlowCoefficients
{
    private readonly double[][] axes = [];

    private FlowCoefficients() => Table = [];

    private FlowCoefficients(ImmutableArray<FlowCoefficientRow> rows)
    {
        Table =
        [
            .. rows.OrderBy(row => row.Reynolds)
                .ThenBy(row => row.KeuleganCarpenter)
                .ThenBy(row => row.RelativeRoughness),
        ];
        axes =
        [
            .. Enumerable.Range(0, 3).Select(axis => rows.Select(row => row.Key[axis]).Distinct().Order().ToArray()),
        ];
        int distinct = rows.DistinctBy(row => row.Key).Count();
        if (
            distinct < rows.Length
            || distinct == 0
            || distinct != (long)axes[0].Length * axes[1].Length * axes[2].Length
        )
        {
            throw new InputException(
                "a table of coefficients needs one row for each combination of its "
                    + Invariant($"{axes[0].Length} Reynolds numbers, {axes[1].Length} KC numbers ")
                    + Invariant(
                        $"and {axes[2].Length} roughnesses, but has {rows.Length} rows, {distinct} of them different"
                    )
            );
        }
    }

    /// <summary>
    /// The curves for post-critical flow in the form of DNV-RP-C205, which go by the Keulegan-Carpenter number and the
    /// roughness.
    /// </summary>
    public static FlowCoefficients PostCritical { get; } = new();

    /// <summary>The user's rows; empty for <see cref="PostCritical"/>.</summary>
    public ImmutableArray<FlowCoefficientRow> Table { get; }

    /// <summary>
    /// Creates coefficients from a full grid of rows. They are linear between the rows, in the logarithm of the
    /// Reynolds number, and constant beyond them.
    /// </summary>
    /// <exception cref="InputException">A combination of the three numbers is missing or doubled.</exception>
    public static FlowCoefficients FromTable(IEnumerable<FlowCoefficientRow> rows) =>
        new(Require.Copy(rows, "the table of coefficients"));

    /// <summary>Gives the coefficients in an oscillating flow without current.</summary>
    /// <param name="reynolds">
    /// The Reynolds number: the velocity times the diameter over the kinematic viscosity.
    /// </param>
    /// <param name="keuleganCarpenter">
    /// The Keulegan-Carpenter number: the velocity amplitude times the period over the diameter.
    /// </param>
    /// <param name="relativeRoughness">The height of the roughness over the diameter.</param>
    /// <exception cref="InputException">A number is negative or not finite.</exception>
    public MorisonCoefficients At(double reynolds, double keuleganCarpenter, double relativeRoughness) =>
        At(
            new Flow(
                Require.NotNegative(reynolds, "the Reynolds number"),
                Require.NotNegative(keuleganCarpenter, "the KC number"),
                0
            ),
            Require.NotNegative(relativeRoughness, "the relative roughness")
        );

    /// <summary>Whether the tables are the same.</summary>
    public bool Equals(FlowCoefficients? other) => other is not null && Table.SequenceEqual(other.Table);

    /// <inheritdoc/>
    public override int GetHashCode() => Table.Aggregate(0, HashCode.Combine);

    internal MorisonCoefficients At(Flow flow, double relativeRoughness) =>
        Table.IsEmpty
            ? PostCriticalAt(flow, relativeRoughness)
            : Interpolate(new Vector3D(flow.Reynolds, flow.KeuleganCarpenter, relativeRoughness), 0, 0);

    /// <summary>Whether the flow is within the table, along each axis on which it has more than one value.</summary>
    internal bool Covers(Flow flow, double relativeRoughness)
    {
        var key = new Vector3D(flow.Reynolds, flow.KeuleganCarpenter, relativeRoughness);
        return Table.IsEmpty
            || Enumerable.Range(0, 3).All(i => axes[i].Length == 1 || (key[i] >= axes[i][0] && key[i] <= axes[i][^1]));
    }

    private static MorisonCoefficients PostCriticalAt(Flow flow, double roughness)
    {
        double kc = flow.KeuleganCarpenter;
        double steady = (29 + 4 * Math.Log10(Math.Clamp(roughness, 1e-4, 1e-2))) / 20;
        double peak = 1.5 - 0.024 * (12 / steady - 10);
        double wake = kc switch
        {
            < 0.75 => peak - 1 - 2 * (kc - 0.75),
            < 2 => peak - 1,
            < 12 => peak + 0.1 * (kc - 12),
            _ => 1 + (peak - 1) * 12 / kc,
        };

        // A current of 0.4 times the wave's velocity sweeps the wake away; the ramp from 0.3 lets an iteration settle.
        wake = double.Lerp(wake, 1, Math.Clamp((flow.CurrentRatio - 0.3) / 0.1, 0, 1));
        double added = kc < 3 ? 1 : Math.Max(1 - 0.044 * (kc - 3), 0.6 - (steady - 0.65));
        return new MorisonCoefficients(steady * wake, 1 + added);
    }

    private MorisonCoefficients Interpolate(Vector3D key, int axis, int row)
    {
        if (axis == 3)
            return Table[row].Coefficients;
        double[] values = axes[axis];
        double x = Math.Clamp(key[axis], values[0], values[^1]);
        int at = Array.BinarySearch(values, x);
        if (at >= 0)
            return Interpolate(key, axis + 1, row * values.Length + at);
        double low = values[~at - 1];
        double high = values[~at];
        return MorisonCoefficients.Lerp(
            Interpolate(key, axis + 1, row * values.Length + ~at - 1),
            Interpolate(key, axis + 1, row * values.Length + ~at),
            axis == 0 ? Math.Log(x / low) / Math.Log(high / low) : (x - low) / (high - low)
        );
    }
}

/// <summary>One row of a table of coefficients.</summary>
public sealed record FlowCoefficientRow
{
    /// <summary>Creates a row with Cd and Cm at one Reynolds number, KC number and relative roughness.</summary>
    /// <exception cref="InputException">The Reynolds number is not positive, or another is negative.</exception>
    public FlowCoefficientRow(
        double reynolds,
        double keuleganCarpenter,
        double relativeRoughness,
        MorisonCoefficients coefficients
    )
    {
        Reynolds = Require.Positive(reynolds, "the Reynolds number");
        KeuleganCarpenter = Require.NotNegative(keuleganCarpenter, "the KC number");
        RelativeRoughness = Require.NotNegative(relativeRoughness, "the relative roughness");
        Coefficients = Require.Given(coefficients, "the pair of coefficients");
    }

    /// <summary>The Reynolds number: the velocity times the diameter over the kinematic viscosity.</summary>
    public double Reynolds { get; }

    /// <summary>The Keulegan-Carpenter number: the velocity amplitude times the period over the diameter.</summary>
    public double KeuleganCarpenter { get; }

    /// <summary>The height of the roughness over the diameter.</summary>
    public double RelativeRoughness { get; }

    /// <summary>The drag and inertia coefficients in that flow.</summary>
    public MorisonCoefficients Coefficients { get; }

    internal Vector3D Key => new(Reynolds, KeuleganCarpenter, RelativeRoughness);
}
