namespace Offshore.Dynamics.Reports.Pages;

/// <summary>What a report says of each method.</summary>
internal static class Methods
{
    public const string Conventions =
        "Units are SI, with a prefix only where one is shown. z points up from still water. A heading is where waves or current "
        + "travel toward, anticlockwise from +x. Spectra are one-sided, per rad/s.";

    public const string Frame =
        "The structure is a linear elastic space frame with small displacements. Tension is positive. Base loads are what it puts on "
        + "its supports, with moments about the z axis's foot: the sea bed, or in air the level of the lowest joint.";

    public const string Dry = "It stands in air: there is no added mass, flood water or marine growth.";

    public const string Wet =
        "The water acts by Morison's equation. Added mass, flood water and marine growth are part of the mass.";

    public const string Modes = "The natural modes are undamped, and scaled to a modal mass of 1 kg.";

    public const string Statics = "The loads are steady, and nothing accelerates.";

    public const string Receptance =
        "A receptance is the steady response to a unit harmonic load. The modes that are left out are corrected for. A response "
        + "that lags the load has a negative phase.";

    public const string Earthquake =
        "The ground moves alike under every support, and the water stays still. Modal peaks combine by CQC, and the mass that "
        + "they miss moves with the ground. Peaks have no sign, do not occur together, and exclude weight and buoyancy. "
        + "Displacements are relative to the ground, and accelerations are absolute.";

    public const string Turbine =
        "The rotor is rigid and faces the wind. It gives a thrust at the hub and damping along the wind, and has no loads at 1P "
        + "or 3P unless they are imported. A damage-equivalent load is a range, from the linear response by Dirlik's formula.";

    public const string Spectral =
        "The sea is stationary and Gaussian, with linear kinematics up to still water. The drag is linearised for this sea, and "
        + "extremes are those of a Gaussian response, which understates them where drag dominates. Means come from the flow and any wind or forces, "
        + "without weight or buoyancy.";

    public const string Nonlinear =
        "The statistics are estimated from seeded, periodic records of the sea, solved with the drag not linearised; each has a "
        + "sampling error. Extremes with a standard error come from counting peaks in these records and in others "
        + "conditioned on high waves; any without come from a Hermite model of the skewness and kurtosis. "
        + "Means come from the flow alone, without "
        + "weight or buoyancy. Without stretching, the load stops at still water.";

    public const string Perturbation =
        "The drag is expanded in Hermite polynomials of the water's velocity. The response is not Gaussian, so the spectra give no "
        + "extremes.";

    public const string Record =
        "The histories are of one record of the sea; another record has other extremes. They come from the flow alone, without weight "
        + "or buoyancy. Without stretching, the load stops at still water.";

    public const string Wave = "One regular wave passes, with its crest at the origin at phase 0. ";

    public const string Still = "The structure's motion is left out of the load and of the response.";

    public const string Moving = "The dynamic response is the steady one to a train of such waves.";

    public const string SeaLoads =
        "The structure is held still in a stationary Gaussian sea, with linear kinematics up to still water. The load is not "
        + "Gaussian, so its spectrum gives no extremes.";

    public const string Fatigue =
        "Damage is Miner's sum of hot-spot stress ranges on S-N curves, from waves and any wind or forces, over the climate's sea states. A life is the "
        + "time to a sum of 1, divided by the design fatigue factor. Check each weld's class, factors and curve against the code that "
        + "governs the design.";
}
