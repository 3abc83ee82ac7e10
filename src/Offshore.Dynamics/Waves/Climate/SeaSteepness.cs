namespace Offshore.Dynamics.Waves;

/// <summary>The one test of whether a height and a period that were read from a file can belong together.</summary>
internal static class SeaSteepness
{
    /// <summary>Whether Hs, m, is over a tenth of the deep-water wavelength, g T² / 2π, of the period, s.</summary>
    public static bool CannotExist(double height, double period) => height > 0.156 * period * period;
}
