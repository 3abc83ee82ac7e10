using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The files that go with a SACS model, and the choices that a deck leaves to the run.</summary>
/// <remarks>Setting an empty path or name throws <see cref="InputException"/>.</remarks>
public sealed record SacsOptions
{
    /// <summary>
    /// The path of the sea-state file. If it is left out, any sea-state cards in the model file are used.
    /// </summary>
    public string? SeaStatePath
    {
        get;
        init => field = value is null ? null : Require.Name(value, "the sea-state file's path");
    }

    /// <summary>The path of the dynamic input file, which starts with DYNOPT, or null if there is none.</summary>
    public string? DynamicsPath
    {
        get;
        init => field = value is null ? null : Require.Name(value, "the dynamic file's path");
    }

    /// <summary>
    /// The path of the pile and soil file, which starts with PSIOPT. If it is left out, pile heads are fixed.
    /// </summary>
    public string? PilesPath
    {
        get;
        init => field = value is null ? null : Require.Name(value, "the pile file's path");
    }

    /// <summary>
    /// The load cases, combinations or weight groups that become mass. If there are any, they take the place of the
    /// deck's own choice.
    /// </summary>
    public IReadOnlyList<FactoredCase> MassFrom
    {
        get;
        init => field = Require.List(value, "the list of load cases that become mass");
    } = ValueList<FactoredCase>.Empty;

    /// <summary>
    /// The load case that gives the design wave, the current and the water depth. Left out, it is the one with the
    /// highest wave among those at the deck's own depth.
    /// </summary>
    public string? WaveLoadCase
    {
        get;
        init => field = value is null ? null : Require.Name(value, "the load case of the wave");
    }
}
