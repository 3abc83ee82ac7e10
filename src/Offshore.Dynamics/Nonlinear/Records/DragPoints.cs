using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The points at which the force normal to the members is found in time, with their coefficients. They are the linear
/// analysis's points, or with stretching a set that reaches the highest crests.
/// </summary>
internal sealed class DragPoints
{
    // In significant heights: a crest passes the first once in a billion waves.
    private const double Crest = 1.6;
    private const double SecondOrderCrest = 1.8;
    private const double SplashPiece = 0.2;

    private readonly (double Bottom, double Top)[]? cells;

    /// <param name="model">The structure in its sea.</param>
    /// <param name="flow">The kind of flow.</param>
    /// <param name="highestCrest">The highest crest that is known to come, in m.</param>
    public DragPoints(RecordLinearisation model, FlowModel flow, double highestCrest)
    {
        Basis = model.Basis;
        Loads = model.Still;
        VelocityMoments[] motion = model.Motion;
        if (flow.MovingSurface)
        {
            SeaState sea = model.Sea;
            double crest = flow.IsSecondOrder ? SecondOrderCrest : Crest;
            double top = Math.Max(crest * sea.SignificantHeight, 1.25 * highestCrest);
            double piece = SplashPiece * top / crest / model.Options.Refinement;
            int pieces = (int)(top / piece);

            // Beyond half of that range the surface seldom comes, and the pieces are twice as long.
            double[] heights =
            [
                .. Enumerable
                    .Range(-pieces, 2 * pieces + 1)
                    .Where(i => Math.Abs(i) <= pieces / 2 || i % 2 == 0)
                    .Select(i => i * piece),
                .. (sea.Current?.Profile ?? []).Select(level => level.Z),
            ];
            WetModel wet = model.Points.Model;
            var points = new LoadPoints(
                wet,
                wet.Water.WaveNumber(sea.Band.Highest),
                model.Options.Refinement,
                heights,
                top: top
            );
            Basis = new ModalBasis(model.Basis.Modes, points, model.Options.StaticCorrection);
            Loads = new LinearLoads(points, null, new VelocityMoments[points.Count], DragLinearisation.Matrix);
            motion = Loads.Moments;
            if (wet.LoadModel.FlowCoefficients is not null && model.Points.Count > 0)
            {
                int[] nearest = Nearest(points, model.Points);
                Loads = new LinearLoads(
                    points,
                    sea.Current,
                    Array.ConvertAll(nearest, point => model.Still.Moments[point]),
                    DragLinearisation.Matrix
                );
                motion = Array.ConvertAll(nearest, point => model.Motion[point]);
            }
            cells = CellsOf(points, top);
            Top = top;
        }
        Independent = Array.ConvertAll(Points.All, at => model.Independent[at.Member]);
        MotionDrag = Independent.Contains(true) ? model.MotionCoefficients(Points, motion).Drag : Loads.Drag;
    }

    /// <summary>The level that the points reach up to, in m.</summary>
    public double Top { get; }

    public ModalBasis Basis { get; }

    public LoadPoints Points => Basis.Shapes.Points;

    /// <summary>Holds the coefficients on the water's velocity and acceleration.</summary>
    public LinearLoads Loads { get; }

    /// <summary>By point, whether the flow fields are independent.</summary>
    public bool[] Independent { get; }

    /// <summary>By point, what multiplies |u'| u' if they are, kg/m.</summary>
    public double[] MotionDrag { get; }

    /// <summary>
    /// Gives the heights between which a point's length lies, in m. Without stretching both are its own.
    /// </summary>
    public (double Bottom, double Top) CellOf(int point) =>
        cells?[point] ?? (Points.All[point].Position.Z, Points.All[point].Position.Z);

    // The flow that sets a point's coefficients: the nearest on its member, or for a member in the air the nearest
    // among the highest.
    private static int[] Nearest(LoadPoints points, LoadPoints known)
    {
        ILookup<int, int> byMember = Enumerable.Range(0, known.Count).ToLookup(point => known.All[point].Member);
        int[] highest = [.. byMember.Select(member => member.First())];
        return Array.ConvertAll(points.All, at =>
            (byMember.Contains(at.Member) ? byMember[at.Member] : highest).MinBy(point =>
                (known.All[point].Position - at.Position).Length
            )
        );
    }

    private static (double, double)[] CellsOf(LoadPoints points, double top)
    {
        var cells = new (double, double)[points.Count];
        foreach (
            IGrouping<int, int> member in Enumerable.Range(0, points.Count).GroupBy(point => points.All[point].Member)
        )
        {
            WetMember wet = points.Model.Members[member.Key];
            List<(double From, double To)> stretches = wet.Stretches(top);
            double fraction = 0;
            foreach (int point in member.OrderBy(point => points.All[point].Fraction))
            {
                // A stretch that is hidden inside another member has no points, and leaves a gap.
                fraction = Math.Max(fraction, stretches.Last(part => part.From <= points.All[point].Fraction).From);
                double from = wet.Line.HeightAt(fraction);
                double to = wet.Line.HeightAt(fraction += points.All[point].Length / wet.Line.Length);
                cells[point] = (Math.Min(from, to), Math.Max(from, to));
            }
        }
        return cells;
    }
}
