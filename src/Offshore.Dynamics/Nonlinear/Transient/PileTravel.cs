using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Keeps the motion of the piles' tops at the instants of a run at which each goes furthest.</summary>
internal sealed class PileTravel
{
    private readonly StructuralModel model;
    private readonly MatrixView onModes;
    private readonly double[] now;

    // For each freedom of each top, the motion of all of them when that one is greatest, and then when it is least.
    private readonly double[][] furthest;

    private PileTravel(Modes modes, RunOptions run)
    {
        model = modes.Model;
        LinearForm[] forms = model.Assembly.PileGroup(run).TopForms;
        onModes = MatrixView.Create(forms.Length, modes.Count);
        for (int row = 0; row < forms.Length; row++)
            modes.Project(forms[row].OnDisplacement, onModes.Row(row));
        now = new double[forms.Length];
        furthest = [.. Enumerable.Range(0, 2 * forms.Length).Select(_ => new double[forms.Length])];
    }

    /// <summary>One for a run on piles under given histories, whose peaks no spectrum tells; otherwise null.</summary>
    public static PileTravel? For(ModalBasis basis, RunOptions run) =>
        SoilAtPeaks.Applies(basis.Modes.Model) && basis.Forcing is { Histories.Count: > 0 }
            ? new PileTravel(basis.Modes, run)
            : null;

    /// <summary>Takes in the modes' displacements at one instant.</summary>
    public void Record(double[] displacements)
    {
        for (int row = 0; row < now.Length; row++)
            now[row] = Spans.Dot(onModes.Row(row), displacements);
        for (int row = 0; row < now.Length; row++)
        {
            if (now[row] > furthest[2 * row][row])
                now.CopyTo(furthest[2 * row], 0);
            if (now[row] < furthest[2 * row + 1][row])
                now.CopyTo(furthest[2 * row + 1], 0);
        }
    }

    public AnalysisWarning[] Warnings(RunOptions run) =>
        SoilAtPeaks.InRecord(model, Matrix<double>.Build.DenseOfColumnArrays(furthest), run);
}
