namespace Offshore.Dynamics.Waves;

/// <summary>
/// A steady wave of any theory. With θ = kx - ωt, the surface is Σ Surface[j-1] cos jθ, in m, and the velocity along
/// the wave is Σ Velocity[j-1] cos jθ cosh jk(z + d) / cosh jkd, in m/s. Celerity is the crest's speed through the
/// water, in m/s.
/// </summary>
internal sealed record WaveSeries(double WaveNumber, double Celerity, double[] Surface, double[] Velocity)
{
    /// <summary>How far the crest's velocity moved at the last rise in order, as a fraction.</summary>
    public double Uncertainty { get; init; }

    public double Length => Math.Tau / WaveNumber;

    // Clenshaw's recurrence.
    public double Elevation(double cos)
    {
        double next = 0;
        double after = 0;
        for (int j = Surface.Length - 1; j >= 0; j--)
        {
            double term = Surface[j] + 2 * cos * next - after;
            after = next;
            next = term;
        }
        return cos * next - after;
    }

    /// <summary>
    /// Gives the velocity (U along, W up) and its slopes along the wave. The other two follow from zero divergence and
    /// curl.
    /// </summary>
    public (double U, double W, double Ux, double Wx) Flow(double depth, double z, double sin, double cos)
    {
        // cosh and sinh over cosh, as powers of decaying exponentials.
        double rise = Math.Exp(WaveNumber * z);
        double image = Math.Exp(-WaveNumber * (z + 2 * depth));
        double bed = rise * image;
        double riseJ = rise;
        double imageJ = image;
        double bedJ = bed;
        double sinJ = sin;
        double cosJ = cos;
        double u = 0;
        double w = 0;
        double ux = 0;
        double wx = 0;
        for (int j = 1; j <= Velocity.Length; j++)
        {
            double amplitude = Velocity[j - 1] / (1 + bedJ);
            double cosh = amplitude * (riseJ + imageJ);
            double sinh = amplitude * (riseJ - imageJ);
            u += cosh * cosJ;
            w += sinh * sinJ;
            ux -= j * cosh * sinJ;
            wx += j * sinh * cosJ;
            riseJ *= rise;
            imageJ *= image;
            bedJ *= bed;
            double nextSin = sinJ * cos + cosJ * sin;
            cosJ = cosJ * cos - sinJ * sin;
            sinJ = nextSin;
        }
        return (u, w, WaveNumber * ux, WaveNumber * wx);
    }

    /// <summary>
    /// Gives Bernoulli's constant, in m²/s²: the mean of u²/2 on the sea bed, where the mean pressure is hydrostatic.
    /// </summary>
    public double BernoulliConstant(double depth) =>
        Velocity.Select((amplitude, i) => Math.Pow(amplitude / Math.Cosh((i + 1) * WaveNumber * depth), 2)).Sum() / 4;
}
