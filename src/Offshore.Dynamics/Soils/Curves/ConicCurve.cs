namespace Offshore.Dynamics.Soils;

/// <summary>The four parameters of one of PISA's curves, without dimensions.</summary>
/// <param name="Xu">The displacement at which the reaction is greatest.</param>
/// <param name="K">The first slope.</param>
/// <param name="N">The curvature, from 0 for two straight lines to 1 for one.</param>
/// <param name="Yu">The greatest reaction.</param>
internal readonly record struct Conic(double Xu, double K, double N, double Yu)
{
    public bool IsValid => Xu > 0 && K > 0 && N is >= 0 and < 1 && Yu > 0;

    /// <summary>Straight to the greatest reaction, and then level.</summary>
    public static Conic Bilinear(double k, double yu) => new(yu / k, k, 0, yu);
}

/// <summary>PISA's conic (Byrne and others, 2020), with the displacement and the reaction that make it 1.</summary>
internal sealed class ConicCurve(Conic conic, double unitDisplacement, double unitReaction) : ReactionCurve
{
    // A first slope under the chord's could not reach the greatest reaction.
    private readonly double k = Math.Max(conic.K, conic.Yu / conic.Xu);

    public override double FirstSlope => k * unitReaction / unitDisplacement;

    public override double Peak => conic.Yu * unitReaction;

    protected override double Resistance(double displacement)
    {
        double x = displacement / unitDisplacement;
        double n = conic.N;
        double ofUltimate = x / conic.Xu;
        double ofElastic = k * x / conic.Yu;
        if (ofUltimate >= 1)
            return Peak;
        if (n == 0)
            return Peak * Math.Min(ofElastic, 1);

        double a = 1 - 2 * n;
        double b = 2 * n * ofUltimate - (1 - n) * (1 + ofElastic);
        double c = (1 - n) * ofElastic - n * ofUltimate * ofUltimate;
        double root = Math.Sqrt(Math.Max(0, b * b - 4 * a * c));

        // The two forms are equal. The first passes through 0 / 0 where b is positive.
        return Peak * (b <= 0 ? 2 * c / (root - b) : -(b + root) / (2 * a));
    }
}
