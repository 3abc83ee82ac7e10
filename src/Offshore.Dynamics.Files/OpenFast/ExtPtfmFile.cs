using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Nonlinear;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Writes a superelement for OpenFAST's ExtPtfm module.</summary>
public static class ExtPtfmFile
{
    /// <summary>
    /// Writes a superelement's matrices, and its wave loads if it has any, and returns the paths that were written.
    /// </summary>
    /// <param name="superelement">The superelement to write.</param>
    /// <param name="path">
    /// The matrices' file. A second file, for the loads, has "_Forcing" before its extension.
    /// </param>
    /// <param name="layout">The file layout of the OpenFAST release that is to read the superelement.</param>
    /// <exception cref="InputException">A file cannot be written.</exception>
    public static ImmutableArray<string> Write(Superelement superelement, string path, ExtPtfmLayout layout)
    {
        Require.Given(superelement, "the superelement");
        Require.Name(path, "the file's path");
        bool isOneFile = Require.Defined(layout, "the layout") == ExtPtfmLayout.V4;
        AtomicFile.Write(path, isOneFile ? Flex5(superelement) : Matrices(superelement));
        if (isOneFile || superelement.Loads.IsEmpty)
            return [path];
        AtomicFile.Write(ForcingPath(path), Forcing(superelement));
        return [path, ForcingPath(path)];
    }

    internal static string ForcingPath(string path) =>
        Path.ChangeExtension(path, null) + "_Forcing" + Path.GetExtension(path);

    // The reader needs at least two times, so a superelement without loads has zeros for a second.
    private static string Flex5(Superelement superelement)
    {
        (double step, int steps) = superelement.Loads is [var first, ..]
            ? (first.TimeStep, first.Values.Length)
            : (1, 1);
        StringBuilder text = Head(superelement, "Flex 5 Format");
        text.Append(Invariant($"!Dimension: {superelement.Size}\n"));
        text.Append(Invariant($"!Time increment in simulation: {step:R}\n"));
        text.Append(Invariant($"!Total simulation time in file: {step * steps:R}\n"));
        AddMatrices(text, superelement, Invariant($"!Dimension: {superelement.Size}\n"));
        text.Append("\n!Loading and Wave Elevation (Units (N,m))\n");
        text.Append(Invariant($"!Dimension: 1 time column - {superelement.Size} force columns\n"));
        AddLoads(text, superelement, step, steps);
        return text.ToString();
    }

    // Any stiffness from the weight is in the stiffness matrix already.
    private static string Matrices(Superelement superelement)
    {
        StringBuilder text = Head(superelement, "Layout of OpenFAST 5");
        text.Append(Invariant($"!Dimension: {superelement.Size}\n"));
        AddMatrices(text, superelement, "");
        text.Append("\n!Weight constant (Units (N,m))\n");
        AddRow(text, superelement.Weight);
        text.Append("\n!Weight stiffness (Units (N,m))\n");
        for (int row = 0; row < superelement.Size; row++)
            AddRow(text, new double[superelement.Size]);
        return text.ToString();
    }

    private static string Forcing(Superelement superelement)
    {
        TimeHistory first = superelement.Loads[0];
        StringBuilder text = Head(superelement, "Wave loads, in the layout of OpenFAST 5");
        text.Append(Invariant($"!NSteps: {first.Values.Length + 1}\n"));
        text.Append("\n!Forcing (Units (N,m))\n");
        AddLoads(text, superelement, first.TimeStep, first.Values.Length);
        return text.ToString();
    }

    private static StringBuilder Head(Superelement superelement, string second) =>
        new(
            Invariant($"!Comment Craig-Bampton superelement about {superelement.Position} m from still water, ")
                + Invariant(
                    $"with {superelement.InternalAngularFrequencies.Length} internal modes\n!Comment {second}\n"
                )
        );

    private static void AddMatrices(StringBuilder text, Superelement superelement, string underTitle)
    {
        void Add(string title, Matrix<double> matrix)
        {
            text.Append('\n').Append(title).Append('\n').Append(underTitle);
            foreach (Vector<double> row in matrix.EnumerateRows())
                AddRow(text, row);
        }

        Add("!Mass Matrix (Units (kg,m))", superelement.ToMassMatrix());
        Add("!Stiffness Matrix (Units (N,m))", superelement.ToStiffnessMatrix());
        Add("!Damping Matrix (Units (N,m,kg))", superelement.ToDampingMatrix());
    }

    // The record repeats, so its first values close it.
    private static void AddLoads(StringBuilder text, Superelement superelement, double step, int steps)
    {
        for (int row = 0; row <= steps; row++)
        {
            IEnumerable<double> loads = superelement.Loads.IsEmpty
                ? new double[superelement.Size]
                : superelement.Loads.Select(load => load.Values[row % steps]);
            AddRow(text, loads.Prepend(row * step));
        }
    }

    private static void AddRow(StringBuilder text, IEnumerable<double> values)
    {
        foreach (double value in values)
            text.Append(CultureInfo.InvariantCulture, $" {value + 0.0, 17:0.000000000E+00}");
        text.Append('\n');
    }
}
