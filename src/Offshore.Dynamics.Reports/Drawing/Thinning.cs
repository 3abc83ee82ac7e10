using OxyPlot;

namespace Offshore.Dynamics.Reports.Drawing;

internal static class Thinning
{
    /// <summary>
    /// The ends, and the lowest and highest point in each of so many columns: no peak is lost. x must not fall.
    /// </summary>
    public static List<DataPoint> Envelope(IEnumerable<DataPoint> points, double from, double to, int columns)
    {
        List<DataPoint> kept = [];
        DataPoint low = default;
        DataPoint high = default;
        DataPoint last = default;
        double column = double.NaN;
        foreach (DataPoint point in points)
        {
            double next =
                kept.Count == 0 ? double.NegativeInfinity : Math.Floor((point.X - from) / (to - from) * columns);
            if (kept.Count == 0)
                kept.Add(low = high = point);
            if (next != column)
            {
                Close();
                column = next;
                low = point;
                high = point;
            }
            low = point.Y < low.Y ? point : low;
            high = point.Y > high.Y ? point : high;
            last = point;
        }
        if (kept.Count > 0)
        {
            Close();
            Keep(last);
        }
        return kept;

        void Close()
        {
            Keep(low.X <= high.X ? low : high);
            Keep(low.X <= high.X ? high : low);
        }

        void Keep(DataPoint point)
        {
            if (!kept[^1].Equals(point))
                kept.Add(point);
        }
    }

    /// <summary>
    /// At most so many marks: of those that fall on the same cells of an ever coarser grid, the one of highest rank.
    /// </summary>
    public static T[] Distinct<T>(
        IEnumerable<T> marks,
        Func<T, (ScreenPoint, ScreenPoint)> ends,
        Func<T, double> rank,
        int most
    )
    {
        T[] kept = [.. marks];
        for (double cell = 1; kept.Length > most; cell *= 1.3)
            kept = [.. kept.OrderByDescending(rank).DistinctBy(mark => Cells(ends(mark), cell))];
        return kept;

        static (int, int, int, int) Cells((ScreenPoint A, ScreenPoint B) line, double cell) =>
            ((int)(line.A.X / cell), (int)(line.A.Y / cell), (int)(line.B.X / cell), (int)(line.B.Y / cell));
    }
}
