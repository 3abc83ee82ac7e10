using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests;

/// <summary>Small structures and seas that many tests share.</summary>
internal static class Samples
{
    public static readonly TubeSection Tube = new(1.2, 0.05);
    public static readonly MorisonCoefficients Coefficients = new(1.2, 1.8);
    public static readonly Water Water = new(30);

    public static SeaState Storm(double height = 8, double headingDegrees = 0) =>
        new(WaveSpectrum.Jonswap(height, 12), Heading.FromDegrees(headingDegrees))
        {
            FrequencyRange = new FrequencyRange(0.1, 3),
        };

    /// <summary>One Euler-Bernoulli member "beam", from the clamped joint "foot" to the joint "top".</summary>
    public static Structure Cantilever(Vector3D foot, Vector3D top, int? divisions) =>
        new()
        {
            Joints = [new Joint("foot", foot.X, foot.Y, foot.Z), new Joint("top", top.X, top.Y, top.Z)],
            Members = [new Member("beam", "foot", "top", Tube, Material.Steel) { Divisions = divisions }],
            Supports = [Support.Fixed("foot")],
            BeamTheory = BeamTheory.EulerBernoulli,
        };

    /// <summary>A drag-dominated pile in <see cref="Water"/>, resonant at 1.61 rad/s.</summary>
    public static Structure Pile(int? divisions = 18) =>
        Cantilever(new Vector3D(0, 0, -30), new Vector3D(0, 0, 6), divisions) with
        {
            Masses = [new PointMass("top", 140e3)],
            Damping = Damping.Modal(0.01),
        };

    /// <summary>Three unequal battered legs with a brace, in <see cref="Water"/>; nothing about it is symmetric.</summary>
    public static Structure Tripod(int? divisions = 4) =>
        new()
        {
            Joints =
            [
                new Joint("a", 9, 1, -30),
                new Joint("b", -5, 8, -30),
                new Joint("c", -4, -9, -30),
                new Joint("knee", 4, 1, -11),
                new Joint("top", 0.5, 0, 7),
            ],
            Members =
            [
                new Member("a-knee", "a", "knee", Tube, Material.Steel) { Divisions = divisions, Flooded = true },
                new Member("knee-top", "knee", "top", Tube, Material.Steel) { Divisions = divisions },
                new Member("b-top", "b", "top", new TubeSection(0.9, 0.012), Material.Steel) { Divisions = divisions },
                new Member("c-knee", "c", "knee", new TubeSection(0.7, 0.01), Material.Steel) { Divisions = divisions },
            ],
            Supports = [Support.Fixed("a"), Support.Fixed("b"), Support.Pinned("c")],
            Masses = [new PointMass("top", 4e5)],
            Damping = Damping.Modal(0.015),
        };

    public static WetModel InWater(this Structure structure, LoadModel loads = null) =>
        WetModel.Create(structure, Water, loads ?? new LoadModel(Coefficients));

    public static Structure WithMembers(this Structure structure, Func<Member, Member> change) =>
        structure with
        {
            Members = [.. structure.Members.Select(change)],
        };
}
