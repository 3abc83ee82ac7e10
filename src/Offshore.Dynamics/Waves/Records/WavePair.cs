namespace Offshore.Dynamics.Waves;

/// <summary>A linear wave's frequency, in rad/s, and its wave vector, in rad/m.</summary>
internal readonly record struct FreeWave(double Omega, Vector3D WaveVector);

/// <summary>
/// The bound wave that two linear waves force at their sum or difference frequency (Sharma and Dean, 1981). With phases
/// ψ = k·x - ωt + ε, and s = 1 for the sum and -1 for the difference, each ordered pair adds
/// <code>
/// η₂ = aᵢ aⱼ L cos(ψᵢ + s ψⱼ)
/// φ₂ = aᵢ aⱼ B cosh K(z + d) / cosh Kd · sin(ψᵢ + s ψⱼ)
/// </code>
/// </summary>
/// <param name="WaveVector">The bound wave's, whose length is K, in rad/m.</param>
/// <param name="Elevation">The transfer function L, in 1/m.</param>
/// <param name="Potential">The transfer function B, in 1/s.</param>
internal readonly record struct WavePair(Vector3D WaveVector, double Elevation, double Potential)
{
    /// <summary>Gives the transfer functions of a pair. A difference needs two unlike frequencies.</summary>
    public static WavePair Of(Water water, FreeWave i, FreeWave j, int sign)
    {
        double g = water.Gravity;
        double deepI = i.Omega * i.Omega / g;
        double deepJ = j.Omega * j.Omega / g;
        double rootI = Math.Sqrt(deepI);
        double rootJ = Math.Sqrt(deepJ);
        double bedI = i.WaveVector.Dot(i.WaveVector) - deepI * deepI;
        double bedJ = j.WaveVector.Dot(j.WaveVector) - deepJ * deepJ;

        Vector3D bound = i.WaveVector + sign * j.WaveVector;
        double k = Math.Sqrt(bound.Dot(bound));
        double q = rootI + sign * rootJ;
        double p = i.WaveVector.Dot(j.WaveVector) - sign * deepI * deepJ;
        double forcing = q * (rootJ * bedI + sign * rootI * bedJ) + 2 * q * q * p;
        double d = forcing / (q * q - k * Math.Tanh(k * water.Depth));

        double elevation = ((d - p) / (rootI * rootJ) + deepI + deepJ) / 4;
        double potential = g * g * d / (4 * i.Omega * j.Omega * (i.Omega + sign * j.Omega));
        return new WavePair(bound, elevation, potential);
    }
}
