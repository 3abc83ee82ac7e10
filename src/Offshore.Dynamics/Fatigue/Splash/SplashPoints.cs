using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Load points on all that the waves of a climate wet for only part of the time.</summary>
internal static class SplashPoints
{
    /// <summary>
    /// The zone's reach over Hs. It is five standard deviations: four crests in a million are higher.
    /// </summary>
    public const double ReachOverHeight = 1.25;

    // Members are cut at heights that fall by this ratio, so that every sea's own zone has points enough.
    private const double LevelRatio = 2.5;
    private const int MostLevels = 5;

    /// <summary>Gives the modes at those points, or null if the waves reach no member.</summary>
    public static ModalBasis? Create(ModalBasis wet, IEnumerable<SeaState> seas, double refinement)
    {
        SeaState[] waves = [.. seas.Where(sea => !sea.IsCalm)];
        if (waves.Length == 0)
            return null;

        double reach = ReachOverHeight * waves.Max(sea => sea.SignificantHeight);
        double lowest = waves.Min(sea => sea.SignificantHeight);
        List<double> levels = [reach];
        while (levels.Count < MostLevels && levels[^1] > lowest / 2)
            levels.Add(levels[^1] / LevelRatio);

        WetModel model = wet.Shapes.Points.Model;
        double fastest = Math.Max(SplashLoads.FadedFrequency, Math.Tau / waves.Min(sea => sea.ZeroCrossingPeriod));
        LoadPoints points = LoadPoints.AboutSurface(
            model,
            model.Water.WaveNumber(fastest),
            refinement,
            [.. levels, .. levels.Select(level => -level)],
            reach
        );
        return points.Count == 0 ? null : new ModalBasis(wet.Modes.Natural, points);
    }

    /// <summary>Gives the weight of the water that a point displaces when it is wet, N.</summary>
    public static double Buoyancy(LoadPoints points, int point)
    {
        LoadPoint at = points.All[point];
        Water water = points.Model.Water;
        return water.Density * water.Gravity * points.Model.Members[at.Member].DisplacedAreaAt(at.Fraction) * at.Length;
    }

    /// <summary>Gives a point's true height, m. Its position is mirrored below still water.</summary>
    public static double Height(LoadPoints points, int point) =>
        points.Line(point).HeightAt(points.All[point].Fraction);
}
