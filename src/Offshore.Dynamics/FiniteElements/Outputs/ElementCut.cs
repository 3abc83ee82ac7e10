using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The internal forces at a cut inside an element, from the balance of the part before the cut. By virtual work, that
/// part moves as a rigid body: the forces at the cut do the work of those at the element's start, less that of all
/// that acts between.
/// </summary>
/// <remarks>
/// The solvers know a load along an element only by its end loads. So the rigid motion, which stops at the cut, is
/// replaced by its least-squares fit with the element's shapes. That is exact for a load that is cubic across the
/// element, and for an axial one that is linear.
/// </remarks>
/// <param name="element">The element.</param>
/// <param name="along">The fraction of the element at which it is cut.</param>
/// <param name="weights">The weight of each internal force, which is also the virtual motion at the cut.</param>
internal sealed class ElementCut(MeshElement element, double along, double[] weights)
{
    private delegate void ShapeFunction(int axis, double s, Span<double> row);

    /// <summary>The weighted sum of the forces at the cut.</summary>
    public LinearForm Form(Assembly assembly)
    {
        double[] rigid = [.. MotionAt(0), .. MotionAt(1)];
        LinearForm form = LinearForms.EndForces(assembly, element.Element, MemberEnd.From, MotionAt(0));
        double[] onLoads = Fit(element.UnitLoad);
        for (int i = 0; i < 12; i++)
            form.OnElementLoad!.Value.Factors[i] -= onLoads[i];

        double[] matrix = new double[144];
        ElementMatrices.AddSoil(element, matrix);
        LinearForms.AddTerms(element, matrix, Fit(element.Beam.Shape), form.OnDisplacement);
        AddInertia(assembly, rigid, form);
        AddSecondOrderMoment(assembly.Elements.MeanTension(element.Element, along), form);
        return form;
    }

    /// <summary>The virtual motion at the fraction s of the element, in its own axes.</summary>
    public double[] MotionAt(double s)
    {
        double lever = (s - along) * element.Beam.Length;
        return [weights[0], weights[1] + lever * weights[5], weights[2] - lever * weights[4], .. weights[3..]];
    }

    private void AddInertia(Assembly assembly, double[] rigid, LinearForm form)
    {
        bool lumped = assembly.Mesh.Frame.Structure.MassDistribution == NodalDistribution.Lumped;
        double[] matrix = new double[144];
        assembly.Elements.AddTranslationalMass(element, matrix);
        LinearForms.AddTerms(
            element,
            matrix,
            Fit(lumped ? Beam.LinearShape : element.Beam.MassShape),
            form.OnAcceleration
        );
        if (lumped)
            return;

        // The section's own rotary inertia is small, and is shared by length.
        Array.Clear(matrix);
        element.Beam.AddRotaryInertia(matrix);
        LinearForms.AddTerms(element, matrix, Array.ConvertAll(rigid, value => along * value), form.OnAcceleration);
    }

    // The axial force times the sway between the start and the cut.
    private void AddSecondOrderMoment(double tension, LinearForm form)
    {
        if (tension == 0)
            return;
        Span<double> row = stackalloc double[12];
        for (int axis = 1; axis < 3; axis++)
        {
            double slope = axis == 1 ? weights[5] : -weights[4];
            element.Beam.Shape(axis, along, row);
            row[axis] -= 1;
            element.ToNodes(row);
            for (int i = 0; i < 12; i++)
                form.OnDisplacement.Add(new Term(element.Freedom(i), tension * slope * row[i]));
        }
    }

    // The twelve end motions whose shapes come nearest to the virtual motion before the cut, and to none after it.
    private double[] Fit(ShapeFunction shape)
    {
        double[] gram = new double[144];
        double[] work = new double[12];
        Span<double> row = stackalloc double[12];
        foreach ((double s, double weight) in Gauss.Rule(4))
        {
            double[] motion = MotionAt(s * along);
            for (int axis = 0; axis < 4; axis++)
            {
                ShapeFunction ofAxis = axis == 3 ? Beam.LinearShape : shape;
                ofAxis(axis, s, row);
                SmallMatrix.AddOuter(gram, row, weight);
                ofAxis(axis, s * along, row);
                for (int i = 0; i < 12; i++)
                    work[i] += weight * along * motion[axis] * row[i];
            }
        }

        // Linear shapes leave the bending rotations out.
        for (int i = 0; i < 12; i++)
        {
            if (gram[13 * i] == 0)
                gram[13 * i] = 1;
        }
        return Matrix<double>.Build.Dense(12, 12, gram).Solve(Vector<double>.Build.Dense(work)).ToArray();
    }
}
