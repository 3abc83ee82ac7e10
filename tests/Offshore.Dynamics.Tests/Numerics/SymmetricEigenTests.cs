using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Numerics;

[Category("Kernels")]
internal sealed class SymmetricEigenTests
{
    [Test]
    public void Values_match_MathNet_and_the_vectors_diagonalise(
        [Values(1, 2, 3, 9, 45)] int size,
        [Values(1, 100)] int rank
    )
    {
        MatrixView root = RandomPanel(size, rank, 1);
        MatrixView a = MatrixView.Create(size, size);
        MatrixView vectors = RandomPanel(size, size, 2);
        MatrixView z = RandomPanel(size, 5, 3);
        Gemm.MultiplyTransposeB(root, root, a);
        Matrix<double> before = Dense(z);
        using var eigen = new SymmetricEigen(a, z, CancellationToken.None);
        eigen.Vectors(size, vectors);

        Matrix<double> s = Dense(vectors);
        Matrix<double> after = Matrix<double>.Build.Dense(size, 5, (i, j) => z[eigen.Row(i), j]);
        double[] expected =
        [
            .. Dense(a).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real).OrderDescending(),
        ];
        Assert.That(eigen.Values, Is.EqualTo(expected).Within(1e-12));
        Assert.That(
            Distance(s * Matrix<double>.Build.DenseOfDiagonalArray(eigen.Values) * s.Transpose(), Dense(a)),
            Is.LessThan(1e-12)
        );
        Assert.That(Distance(s.Transpose() * s, Matrix<double>.Build.DenseIdentity(size)), Is.LessThan(1e-13));
        Assert.That(Distance(after, s.Transpose() * before), Is.LessThan(1e-13));
    }
}
