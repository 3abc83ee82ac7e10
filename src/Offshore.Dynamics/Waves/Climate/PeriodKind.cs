namespace Offshore.Dynamics.Waves;

/// <summary>The kind of wave period that a scatter diagram tabulates.</summary>
public enum PeriodKind
{
    /// <summary>The peak period Tp, at which the spectral density is greatest.</summary>
    Peak,

    /// <summary>The zero-crossing period Tz, or Tm02: 2π √(m0 / m2).</summary>
    ZeroCrossing,

    /// <summary>The energy period Te, or Tm-10: 2π m₋₁ / m0.</summary>
    Energy,
}
