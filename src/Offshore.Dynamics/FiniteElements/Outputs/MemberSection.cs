namespace Offshore.Dynamics.FiniteElements;

/// <summary>A cut across one of a frame's lines, at a fraction of its length from its start.</summary>
internal readonly record struct MemberSection(int Line, double Fraction)
{
    /// <summary>One of the internal forces at the cut, in the line's own axes.</summary>
    public LinearForm Force(ForceComponent component, Assembly assembly)
    {
        double[] weights = new double[6];
        weights[(int)component] = 1;
        return LinearForms.ForcesAt(assembly, Line, Fraction, weights);
    }
}
