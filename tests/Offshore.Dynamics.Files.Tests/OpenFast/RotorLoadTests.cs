using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

/// <summary>
/// FAST 8's certification test 19: the NREL 5 MW on the OC3 monopile, in turbulent wind and irregular waves.
/// </summary>
public class RotorLoadTests
{
    private const string Folder = "turbines/fast-oc3-monopile/";
    private const double Step = 0.05;

    [Test]
    public void Mudline_moment_under_the_stored_rotor_loads_is_FASTs()
    {
        LoadTable fast = LoadTable.Read(Repository.Outside(Folder + "fast8-test19.csv"));
        AnalysisCase input = CaseFile.Read(Repository.Outside(Folder + "transient-first.json"));
        input = input with
        {
            Loads = new() { ForceHistories = [.. OnHub(fast, "F", Dof.X), .. OnHub(fast, "M", Dof.Rx)] },
        };
        Modes modes = ModalAnalysis.Solve(input.CreateModel());
        TimeHistory moment = TransientAnalysis
            .Solve(modes, input.Elevation.ToRealisation(), [Quantity.BaseLoad(Dof.Ry)], input.TransientOptions)
            .Histories[0];

        double[] theirs = Slow([.. fast.Column("-ReactMYss").Take(1200)]);
        double[] ours = Slow([
            .. Enumerable.Range(0, 1200).Select(i => moment.Values[(int)Math.Round(i * Step / moment.TimeStep)]),
        ]);
        double difference = ours.Zip(theirs, (a, b) => a - b).StandardDeviation() / theirs.StandardDeviation();
        TestContext.Out.WriteLine(
            $"deviation {ours.StandardDeviation() / theirs.StandardDeviation():F4}, mean {ours.Mean() / theirs.Mean():F4}, difference {difference:F3}"
        );
        Assert.That(ours.StandardDeviation(), Is.EqualTo(theirs.StandardDeviation()).Within(5).Percent);
        Assert.That(ours.Mean(), Is.EqualTo(theirs.Mean()).Within(5).Percent);
    }

    // FAST gives them in the hub's axes, which turn with the rotor about a shaft that is tilted by 5°.
    private static IEnumerable<ForceHistory> OnHub(LoadTable fast, string kind, Dof first)
    {
        IList<double> azimuth = fast.Column("Azimuth");
        IList<double> x = fast.Column($"RtAero{kind}xh");
        IList<double> y = fast.Column($"RtAero{kind}yh");
        IList<double> z = fast.Column($"RtAero{kind}zh");
        (double sinTilt, double cosTilt) = double.SinCosPi(5 / 180.0);
        double[] Global(int i)
        {
            (double sin, double cos) = double.SinCosPi(azimuth[i] / 180);
            double up = y[i] * sin + z[i] * cos;
            return [x[i] * cosTilt + up * sinTilt, y[i] * cos - z[i] * sin, up * cosTilt - x[i] * sinTilt];
        }
        return Enumerable
            .Range(0, 3)
            .Select(axis => new ForceHistory("top", first + axis, Step, azimuth.Select((_, i) => Global(i)[axis]))
            {
                Offset = new(-5, 0, 2.4),
            });
    }

    // Under 0.45 Hz, since above it FAST's blades bend and ours do not; and from 15 s, after the start.
    private static double[] Slow(double[] values)
    {
        Complex[] mirrored = [.. values.Concat(values.Reverse()).Select(value => new Complex(value, 0))];
        Fourier.Forward(mirrored);
        int last = (int)(0.45 * mirrored.Length * Step);
        Array.Clear(mirrored, last + 1, mirrored.Length - 2 * last - 1);
        Fourier.Inverse(mirrored);
        return [.. mirrored[300..values.Length].Select(value => value.Real)];
    }
}
