using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Finds the outputs that symmetry cancels, which hold only rounding and would show a meaningless period or phase.
/// </summary>
internal static class CancelledOutputs
{
    /// <summary>Of the largest component at the same place: so low that no true value of any use is lost.</summary>
    private const double Share = 1e-7;

    public static double Size(ResponseSpectrum response) => Math.Abs(response.Mean) + response.StandardDeviation;

    /// <summary>The spectra, and which of them cancel.</summary>
    public static (ResponseSpectrum[] Spectra, bool[] Cancelled) Read(
        SpectralResponse response,
        Quantity[] quantities,
        RunOptions run
    )
    {
        // The other components only set a scale, so in a spread sea they are not worth all of its directions.
        if (response.HasManyDirections)
        {
            ResponseSpectrum[] own = [.. response.Of(quantities, run)];
            double depth = response.Model.Water.Depth;
            return (own, Cancels(quantities, own.Select(Size), depth, all => response.Roughly(all, run).Select(Size)));
        }

        ResponseSpectrum[] spectra = [];
        double[] scales = RoundingLevel.Scales(quantities, response.Model.Water.Depth, siblings =>
        {
            Quantity[] all = [.. siblings.Union(quantities)];
            Dictionary<Quantity, ResponseSpectrum> read = all.Zip(response.Of(all, run)).ToDictionary();
            spectra = Array.ConvertAll(quantities, quantity => read[quantity]);
            return siblings.Select(sibling => Size(read[sibling]));
        });
        return (spectra, [.. spectra.Zip(scales, (spectrum, scale) => Size(spectrum) <= Share * scale)]);
    }

    public static bool[] Cancels(
        IEnumerable<Quantity> quantities,
        IEnumerable<double> sizes,
        SpectralResponse linear,
        RunOptions? run = null
    ) => Cancels(quantities, sizes, linear.Model.Water.Depth, all => linear.Of(all, run).Select(Size));

    /// <param name="quantities">The outputs.</param>
    /// <param name="sizes">How large each is.</param>
    /// <param name="depth">Of the water, m.</param>
    /// <param name="measure">How large other quantities are.</param>
    public static bool[] Cancels(
        IEnumerable<Quantity> quantities,
        IEnumerable<double> sizes,
        double depth,
        Func<Quantity[], IEnumerable<double>> measure
    ) => [.. sizes.Zip(RoundingLevel.Scales([.. quantities], depth, measure), (size, scale) => size <= Share * scale)];

    /// <summary>For a table whose rows come in sixes: the three forces and the three moments at one place.</summary>
    public static ResultTable ZeroingInSixes(ResultTable table, double depth)
    {
        IEnumerable<double> sizes = table.Rows.Select(
            (row, index) =>
                (index % 6 < 3 ? 1 : 1 / depth)
                * row.Zip(table.Columns)
                    .Where(cell => cell.Second.Unit is null)
                    .Max(cell => Math.Abs(cell.First.Number ?? 0))
        );
        return table.Zeroing([
            .. sizes.Chunk(6).SelectMany(place => place.Select(size => size <= Share * place.Max())),
        ]);
    }
}
