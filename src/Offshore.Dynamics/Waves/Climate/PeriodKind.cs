namespace Offshore.Dynamics.Waves;

/// <summary>Which period a scatter diagram tabulates.</summary>
public enum PeriodKind
{
    /// <summary>Tp, at the spectrum's greatest density.</summary>
    Peak,

    /// <summary>Tz, or Tm02: 2π √(m0 / m2).</summary>
    ZeroCrossing,

    /// <summary>Te, or Tm-10: 2π m₋₁ / m0.</summary>
    Energy,
}
