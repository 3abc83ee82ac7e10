namespace Offshore.Dynamics.Files;

/// <summary>The units of length and force in a Sesam file. Time is in seconds, and the unit of mass follows.</summary>
public enum SesamUnits
{
    /// <summary>Metres, newtons and kilograms.</summary>
    Si,

    /// <summary>Metres, kilonewtons and tonnes.</summary>
    MetreKilonewton,

    /// <summary>Metres, meganewtons and thousands of tonnes.</summary>
    MetreMeganewton,

    /// <summary>Millimetres, newtons and tonnes.</summary>
    MillimetreNewton,

    /// <summary>Inches and pounds of force.</summary>
    InchPound,

    /// <summary>Feet and kips.</summary>
    FootKip,
}
