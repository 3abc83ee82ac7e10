using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>A response per metre of wave amplitude: under an elevation cos ωt at the origin, it is Re(H exp(iωt)).</summary>
public sealed class TransferFunction
{
    internal TransferFunction(string name, string unit, Heading heading, ImmutableArray<double> frequencies, ImmutableArray<Complex> values) =>
        (Name, Unit, Heading, AngularFrequencies, Values) = (name, unit, heading, frequencies, values);

    /// <summary>What responds, in words.</summary>
    public string Name { get; }

    /// <summary>The response's SI unit; the values are in this per m.</summary>
    public string Unit { get; }

    /// <summary>Where the waves travel toward.</summary>
    public Heading Heading { get; }

    /// <summary>rad/s.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>H at each frequency.</summary>
    public ImmutableArray<Complex> Values { get; }
}
