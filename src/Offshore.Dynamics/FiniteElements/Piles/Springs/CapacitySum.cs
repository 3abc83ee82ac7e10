using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>Sums a pile's friction down its wall, and finds its axial capacity to API RP 2GEO (2011).</summary>
internal sealed class CapacitySum(PileSite site)
{
    private double outerFriction;
    private double innerFriction;
    private bool hasFriction;

    /// <summary>Whether any of the soil along the pile has no t-z curve.</summary>
    public bool LacksFriction { get; private set; }

    private SectionProperties Toe => site.SectionAt(site.Member.Length);

    /// <summary>Adds a length of the pile. The same friction acts on the soil inside it.</summary>
    public void Add(ReactionCurve? friction, SectionProperties section, double length)
    {
        hasFriction |= friction is not null;
        LacksFriction |= friction is null;
        double bore = Math.Sqrt(4 * section.BoreArea / Math.PI);
        outerFriction += (friction?.Peak ?? 0) * Math.PI * section.Diameter * length;
        innerFriction += (friction?.Peak ?? 0) * Math.PI * bore * length;
    }

    /// <summary>The capacity; null if the soil has no axial data at all.</summary>
    public AxialCapacity? Total()
    {
        if (site.Column.TabulatedBearing() is { } tabulated)
            return new AxialCapacity(outerFriction, tabulated.Peak, isPlugged: null);
        if (site.Column.Bearing(site.Column.ToeDepth, Toe.Diameter) is not { } pressure)
            return hasFriction ? new AxialCapacity(outerFriction, 0, isPlugged: null) : null;

        double plugged = pressure * (Toe.Area + Toe.BoreArea);
        double coring = pressure * Toe.Area + innerFriction;
        bool isPlugged = site.Pile.ClosedEnd || plugged <= coring;
        return new AxialCapacity(outerFriction, isPlugged ? plugged : coring, isPlugged);
    }

    /// <summary>The Q-z curve: the user's own, or the standard's up to the toe's capacity.</summary>
    public ReactionCurve? BearingCurve() =>
        site.Column.TabulatedBearing()
        ?? (Total() is { Toe: > 0 and var capacity } ? ApiAxial.Bearing(capacity, Toe.Diameter) : null);
}
