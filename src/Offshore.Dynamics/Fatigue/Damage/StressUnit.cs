using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Catches a stress given in MPa where Pa are meant, which would make a life all but endless.</summary>
internal static class StressUnit
{
    // What steel meets in MPa. Smaller numbers are the rounding of a stress that is zero.
    private const double Least = 0.01;
    private const double Most = 2000;

    public static void RequirePascals(double stress, string what)
    {
        if (stress is >= Least and <= Most)
        {
            throw new InputException(
                Invariant($"{what} is {stress:G4} Pa, which looks like MPa: multiply by 1e6. ")
                    + "A stress that is truly so small does no damage, and can be left out"
            );
        }
    }
}
