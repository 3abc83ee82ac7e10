using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// Holds Rienecker and Fenton's (1981) equations, in units of k and g and in the crest's frame: at N + 1 points from
/// crest to trough the surface is a streamline at constant pressure. The unknowns are kd, the celerity, the two
/// constants, the elevations and B1 to BN.
/// </summary>
internal sealed class SurfaceEquations(WaveProblem problem, int order)
{
    private const int Depth = 0;
    private const int Celerity = 1;
    private const int Flux = 2;
    private const int Head = 3;
    private const int Surface = 4;

    private int Size => 2 * order + 5;

    /// <summary>Gives the unknowns that stand for a wave of any order.</summary>
    public Vector<double> From(WaveSeries wave)
    {
        double k = wave.WaveNumber;
        double speed = Math.Sqrt(problem.Water.Gravity / k);
        var x = Vector<double>.Build.Dense(Size);
        x[Depth] = k * problem.Water.Depth;
        x[Celerity] = wave.Celerity / speed;
        for (int m = 0; m <= order; m++)
            x[Surface + m] = k * wave.Elevation(double.CosPi((double)m / order));
        for (int j = 1; j <= Math.Min(order, wave.Velocity.Length); j++)
            x[Surface + order + j] = wave.Velocity[j - 1] / (j * speed);
        return x;
    }

    public WaveSeries ToWave(Vector<double> x)
    {
        double k = x[Depth] / problem.Water.Depth;
        double speed = Math.Sqrt(problem.Water.Gravity / k);
        double Harmonic(int j) =>
            2
            * order
            * Weight(j)
            / k
            * Enumerable.Range(0, order + 1).Sum(m => Weight(m) * x[Surface + m] * double.CosPi((double)j * m / order));
        var harmonics = Enumerable.Range(1, order);
        return new(
            k,
            x[Celerity] * speed,
            [.. harmonics.Select(Harmonic)],
            [.. harmonics.Select(j => j * speed * x[Surface + order + j])]
        );
    }

    /// <summary>
    /// Runs Newton's method from a guess. It gives null if it finds no wave that falls steadily from one crest to one
    /// trough.
    /// </summary>
    public Vector<double>? Solve(Vector<double> guess, double height)
    {
        var x = guess.Clone();
        var jacobian = Matrix<double>.Build.Dense(Size, Size);
        double scale = x[Depth] * height / problem.Water.Depth;
        for (int round = 0; round < 12 && x[Depth] > 0 && x.ForAll(double.IsFinite); round++)
        {
            var residual = Residual(x, height, jacobian);
            if (round > 0 && residual.ForAll(value => Math.Abs(value) < 1e-11 * scale + 1e-14))
                return Enumerable.Range(Surface, order).All(m => x[m + 1] - x[m] < 1e-3 * scale) ? x : null;

            var deeper = x.Clone();
            deeper[Depth] *= 1 + 1e-7;
            jacobian.SetColumn(Depth, (Residual(deeper, height, null) - residual) / (deeper[Depth] - x[Depth]));
            x -= jacobian.LU().Solve(residual);
        }
        return null;
    }

    // Of the trapezoidal rule over half a wave.
    private double Weight(int m) => (m == 0 || m == order ? 0.5 : 1) / order;

    // Fills every column of the Jacobian but that of kd.
    private Vector<double> Residual(Vector<double> x, double height, Matrix<double>? jacobian)
    {
        var f = Vector<double>.Build.Dense(Size);
        for (int m = 0; m <= order; m++)
            AddSurfacePoint(x, m, f, jacobian);

        int mean = Size - 3;
        int span = Size - 2;
        int period = Size - 1;
        double k = x[Depth] / problem.Water.Depth;
        double speed = Math.Sqrt(problem.Water.Gravity / k);
        f[mean] = Enumerable.Range(0, order + 1).Sum(m => Weight(m) * x[Surface + m]);
        f[span] = x[Surface] - x[Surface + order] - k * height;
        f[period] = problem.PeriodError(k, x[Celerity] * speed);
        if (jacobian is not null)
        {
            for (int m = 0; m <= order; m++)
                jacobian[mean, Surface + m] = Weight(m);
            jacobian[span, Surface] = 1;
            jacobian[span, Surface + order] = -1;
            jacobian[period, Celerity] = k * speed * problem.Period / Math.Tau;
        }
        return f;
    }

    private void AddSurfacePoint(Vector<double> x, int m, Vector<double> f, Matrix<double>? jacobian)
    {
        double eta = x[Surface + m];
        double c = x[Celerity];
        double stream = 0;
        double u = 0;
        double w = 0;
        double uz = 0;
        double wz = 0;
        Span<(double Stream, double U, double W)> terms = stackalloc (double, double, double)[order + 1];
        for (int j = 1; j <= order; j++)
        {
            double rise = Math.Exp(j * eta);
            double image = Math.Exp(-j * (eta + 2 * x[Depth]));
            double b = x[Surface + order + j];
            double cosh = (rise + image) / (1 + rise * image);
            double sinh = (rise - image) / (1 + rise * image);
            var (sin, cos) = double.SinCosPi((double)j * m / order);
            terms[j] = (sinh * cos, j * cosh * cos, j * sinh * sin);
            stream = stream + b * terms[j].Stream;
            u = u + b * terms[j].U;
            w = w + b * terms[j].W;
            uz = uz + b * j * j * sinh * cos;
            wz = wz + b * j * j * cosh * sin;
        }

        int streamline = m;
        int pressure = order + 1 + m;
        f[streamline] = stream - c * eta - x[Flux];
        f[pressure] = (u * u + w * w) / 2 - c * u + eta - x[Head];
        if (jacobian is null)
            return;
        jacobian[streamline, Celerity] = -eta;
        jacobian[streamline, Flux] = -1;
        jacobian[streamline, Surface + m] = u - c;
        jacobian[pressure, Celerity] = -u;
        jacobian[pressure, Head] = -1;
        jacobian[pressure, Surface + m] = (u - c) * uz + w * wz + 1;
        for (int j = 1; j <= order; j++)
        {
            jacobian[streamline, Surface + order + j] = terms[j].Stream;
            jacobian[pressure, Surface + order + j] = (u - c) * terms[j].U + w * terms[j].W;
        }
    }
}
