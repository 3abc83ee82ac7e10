using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Tests.Forces;

/// <summary>
/// A mass on a massless cantilever that stands clear of the water: an oscillator along x and along y.
/// </summary>
internal static class OneMass
{
    public const double Mass = 5e4;
    public const double Foot = 20;
    public const double Length = 25;

    public static double Stiffness { get; } =
        3 * 2e11 * Math.PI / 64 * (Math.Pow(1.2, 4) - Math.Pow(1.1, 4)) / Math.Pow(Length, 3);

    public static double Natural { get; } = Math.Sqrt(Stiffness / Mass);

    public static Quantity Sway { get; } = Quantity.Displacement("top", Dof.X);

    public static Structure Structure(double ratio) =>
        Samples
            .Cantilever(new(0, 0, Foot), new(0, 0, Foot + Length), 2)
            .WithMembers(member => member with { Material = new Material(2e11, 0.3, 0) }) with
        {
            Masses = [new PointMass("top", Mass)],
            Damping = Damping.Modal(ratio),
        };

    public static Modes Modes(double ratio) => ModalAnalysis.Solve(Structure(ratio).InWater());
}
