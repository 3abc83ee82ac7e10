using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A velocity or a force at every site, over one block of phases.</summary>
/// <param name="Submerged">Three rows for each site that is always wet, and a column for each phase.</param>
/// <param name="Surface">By phase, and then in the order of <see cref="CycleSites.Surface"/>.</param>
internal sealed record SiteVectors(MatrixView Submerged, Vector3D[][] Surface)
{
    /// <summary>Reads one site's vector from a table with three rows for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D Get(in MatrixView table, int site, int column) =>
        new(table[3 * site, column], table[3 * site + 1, column], table[3 * site + 2, column]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(in MatrixView table, int site, int column, Vector3D value)
    {
        table[3 * site, column] = value.X;
        table[3 * site + 1, column] = value.Y;
        table[3 * site + 2, column] = value.Z;
    }
}
