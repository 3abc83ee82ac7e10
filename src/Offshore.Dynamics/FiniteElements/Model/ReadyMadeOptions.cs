namespace Offshore.Dynamics.FiniteElements;

/// <summary>The sizes of <see cref="ReadyMadeStructures.Monopile"/>.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MonopileOptions
{
    /// <summary>By default 6 m across with a 60 mm wall, named <c>pile</c>.</summary>
    public TubeSection Section
    {
        get;
        init => field = Require.Given(value, "the section");
    } = new(6, 0.06) { Name = "pile" };

    /// <summary>Above still water, m; 15 by default.</summary>
    public double TopHeight
    {
        get;
        init => field = Require.NotNegative(value, "the height of the top above still water");
    } = 15;

    /// <summary>kg; 500,000 by default.</summary>
    public double TopMass
    {
        get;
        init => field = Require.NotNegative(value, "the top mass");
    } = 500e3;
}

/// <summary>The sizes of <see cref="ReadyMadeStructures.PortalFrame"/>.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record PortalFrameOptions
{
    /// <summary>Between the legs, m; 20 by default.</summary>
    public double Width
    {
        get;
        init => field = Require.Positive(value, "the frame's width");
    } = 20;

    /// <summary>By default 3 m across with a 50 mm wall, named <c>leg</c>.</summary>
    public TubeSection Leg
    {
        get;
        init => field = Require.Given(value, "the leg's section");
    } = new(3, 0.05) { Name = "leg" };

    /// <summary>By default that of the legs.</summary>
    public TubeSection? Beam { get; init; }

    /// <summary>Above still water, m; 15 by default.</summary>
    public double TopHeight
    {
        get;
        init => field = Require.NotNegative(value, "the height of the top above still water");
    } = 15;

    /// <summary>At mid-span, kg; 200,000 by default.</summary>
    public double TopMass
    {
        get;
        init => field = Require.NotNegative(value, "the top mass");
    } = 200e3;
}

/// <summary>The sizes of <see cref="ReadyMadeStructures.Jacket"/>.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record JacketOptions
{
    /// <summary>From 3 to 12, on a regular polygon; 4 by default.</summary>
    public int Legs
    {
        get;
        init => field = Require.Between(value, 3, 12, "the number of legs");
    } = 4;

    /// <summary>From 1 to 100; 4 by default.</summary>
    public int Bays
    {
        get;
        init => field = Require.Between(value, 1, 100, "the number of bays");
    } = 4;

    /// <summary>
    /// How far each face leans in for each metre of rise, from 0 to 1; by default 0.1, a batter of 1 in 10.
    /// </summary>
    public double Batter
    {
        get;
        init => field = Require.Between(value, 0, 1, "the batter (0.1 is 1 in 10)");
    } = 0.1;

    /// <summary>Between neighbouring legs at the top, m; 12 by default.</summary>
    public double TopWidth
    {
        get;
        init => field = Require.Positive(value, "the width at the top");
    } = 12;

    /// <summary>By default 1.4 m across with a 40 mm wall, named <c>leg</c>.</summary>
    public TubeSection Leg
    {
        get;
        init => field = Require.Given(value, "the leg's section");
    } = new(1.4, 0.04) { Name = "leg" };

    /// <summary>By default 0.8 m across with a 20 mm wall, named <c>brace</c>.</summary>
    public TubeSection Brace
    {
        get;
        init => field = Require.Given(value, "the brace's section");
    } = new(0.8, 0.02) { Name = "brace" };

    /// <summary>Above still water, m; 15 by default.</summary>
    public double TopHeight
    {
        get;
        init => field = Require.NotNegative(value, "the height of the top above still water");
    } = 15;

    /// <summary>kg, with the inertia of a disc that reaches the legs; 2,000,000 by default.</summary>
    public double TopMass
    {
        get;
        init => field = Require.NotNegative(value, "the top mass");
    } = 2000e3;
}
