using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A weld that was found in a frame, with the geometry from which its factors follow.</summary>
internal interface IWeld
{
    WeldPlace Place { get; }

    /// <summary>The end of the line that it is on.</summary>
    TubeEnd End { get; }

    /// <summary>The weld as it is assessed, within the welded joint <paramref name="site"/>.</summary>
    Connection ToConnection(string site, IEnumerable<(string Member, MemberEnd End)> absorbed);

    /// <summary>Writes its geometry, and each factor with the name of its formula.</summary>
    void Explain(TraceWriter trace);
}
