namespace Offshore.Dynamics.FiniteElements;

/// <summary>The sizes of <see cref="ReadyMadeStructures.Monopile"/>.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MonopileOptions
{
    /// <summary>
    /// The section of the pile. The default is 6 m in diameter with a 60 mm wall, and is named <c>pile</c>.
    /// </summary>
    public TubeSection Section
    {
        get;
        init => field = Require.Given(value, "the section");
    } = new(6, 0.06) { Name = "pile" };

    /// <summary>The height of the top above still water, in m. The default is 15.</summary>
    public double TopHeight
    {
        get;
        init => field = Require.NotNegative(value, "the height of the top above still water");
    } = 15;

    /// <summary>The mass at the top, in kg. The default is 500,000.</summary>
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
    /// <summary>The distance between the legs, in m. The default is 20.</summary>
    public double Width
    {
        get;
        init => field = Require.Positive(value, "the frame's width");
    } = 20;

    /// <summary>The section of the legs. The default is 3 m across with a 50 mm wall, named <c>leg</c>.</summary>
    public TubeSection Leg
    {
        get;
        init => field = Require.Given(value, "the leg's section");
    } = new(3, 0.05) { Name = "leg" };

    /// <summary>The section of the beam. The default is the section of the legs.</summary>
    public TubeSection? Beam { get; init; }

    /// <summary>The height of the top above still water, in m. The default is 15.</summary>
    public double TopHeight
    {
        get;
        init => field = Require.NotNegative(value, "the height of the top above still water");
    } = 15;

    /// <summary>The mass at the beam's mid-span, in kg. The default is 200,000.</summary>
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
    /// <summary>The number of legs, from 3 to 12, which stand on a regular polygon. The default is 4.</summary>
    public int Legs
    {
        get;
        init => field = Require.Between(value, 3, 12, "the number of legs");
    } = 4;

    /// <summary>The number of bays, from 1 to 100. The default is 4.</summary>
    public int Bays
    {
        get;
        init => field = Require.Between(value, 1, 100, "the number of bays");
    } = 4;

    /// <summary>
    /// The batter, which is how far each face leans in for each metre of rise, from 0 to 1; by default 0.1, a batter of
    /// 1 in 10.
    /// </summary>
    public double Batter
    {
        get;
        init => field = Require.Between(value, 0, 1, "the batter (0.1 is 1 in 10)");
    } = 0.1;

    /// <summary>The distance between neighbouring legs at the top, in m. The default is 12.</summary>
    public double TopWidth
    {
        get;
        init => field = Require.Positive(value, "the width at the top");
    } = 12;

    /// <summary>The section of the legs. The default is 1.4 m across with a 40 mm wall, named <c>leg</c>.</summary>
    public TubeSection Leg
    {
        get;
        init => field = Require.Given(value, "the leg's section");
    } = new(1.4, 0.04) { Name = "leg" };

    /// <summary>The section of the braces. The default is 0.8 m across with a 20 mm wall, named <c>brace</c>.</summary>
    public TubeSection Brace
    {
        get;
        init => field = Require.Given(value, "the brace's section");
    } = new(0.8, 0.02) { Name = "brace" };

    /// <summary>The height of the top above still water, in m. The default is 15.</summary>
    public double TopHeight
    {
        get;
        init => field = Require.NotNegative(value, "the height of the top above still water");
    } = 15;

    /// <summary>
    /// The mass at the top, in kg, which has the rotary inertia of a disc that reaches the legs. The default is
    /// 2,000,000.
    /// </summary>
    public double TopMass
    {
        get;
        init => field = Require.NotNegative(value, "the top mass");
    } = 2000e3;
}
