using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The internal forces at a cut inside an element, from the balance of the part before the cut. By virtual work, that
/// part moves as a rigid body: the forces at the cut do the work of those at the element's start, less that of all
/// that acts between.
/// </summary>
/// <remarks>
/// The element knows its inertia, its soil and its load only by their end loads. So the rigid motion, which stops at
/// the cut, is replaced by its least-squares fit with the element's shapes, which is exact for whatever varies across
/// the element as a cubic. Loads come as forces at points, and <see cref="OnForce"/> makes good the fit for those.
/// </remarks>
internal sealed class ElementCut
{
    private readonly Mesh mesh;
    private readonly MeshElement element;
    private readonly double along;
    private readonly double[] weights;
    private readonly double[] onLoads;

    /// <summary>Cuts an element.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="which">The element.</param>
    /// <param name="along">The fraction of the element at which it is cut.</param>
    /// <param name="weights">The weight of each internal force, which is also the virtual motion at the cut.</param>
    public ElementCut(Mesh mesh, Element which, double along, double[] weights)
    {
        this.mesh = mesh;
        element = new MeshElement(mesh, which);
        this.along = along;
        this.weights = weights;
        onLoads = Fit(element.UnitLoad);
    }

    private delegate void ShapeFunction(int axis, double s, Span<double> row);

    /// <summary>The index of the line that is cut.</summary>
    public int Line => element.Element.Member;

    /// <summary>The weighted sum of the forces at the cut.</summary>
    public LinearForm Form(Assembly assembly)
    {
        LinearForm form = LinearForms.EndForces(assembly, element.Element, MemberEnd.From, MotionAt(0));
        form.Cut = this;
        if (along == 0)
            return form;
        for (int i = 0; i < 12; i++)
            form.OnElementLoad!.Value.Factors[i] -= onLoads[i];
        double[] matrix = new double[144];
        ElementMatrices.AddSoil(element, matrix);
        if (matrix.Any(entry => entry != 0))
            LinearForms.AddTerms(element, matrix, Fit(element.Beam.Shape), form.OnDisplacement);
        AddInertia(assembly, [.. MotionAt(0), .. MotionAt(1)], form);
        AddSecondOrderMoment(assembly.Elements.MeanTension(element.Element, along), form);
        Merge(form.OnDisplacement);
        Merge(form.OnAcceleration);
        return form;
    }

    /// <summary>
    /// What a unit force on the line adds to the form, beyond what it adds through its element's end loads.
    /// </summary>
    /// <param name="axis">The line's axis along which it acts.</param>
    /// <param name="fraction">Where it acts on the line.</param>
    /// <param name="rule">The rule that it is a point of.</param>
    public double OnForce(int axis, double fraction, Quadrature rule)
    {
        (Element loaded, double s) = mesh.Locate(Line, fraction);
        double cut = double.Lerp(element.From, element.To, along);
        double factor = 0;
        if (loaded == element.Element)
        {
            Span<double> load = stackalloc double[12];
            element.UnitLoad(axis, s, load);
            for (int i = 0; i < 12; i++)
                factor += onLoads[i] * load[i];
            factor -= s < along ? Motion(fraction) : 0;
        }

        // Point forces would make the shear a staircase. Within the stretch that is cut, the load is spread again.
        if (rule.From < cut && cut < rule.To)
        {
            bool isBefore = loaded == element.Element ? s < along : loaded.Division < element.Element.Division;
            factor += (isBefore ? Motion(fraction) : 0) - rule.Integrate(fraction, cut, Motion);
        }
        return factor;

        double Motion(double at) => MotionAt((at - element.From) / (element.To - element.From))[axis];
    }

    // One term to a freedom, since fatigue evaluates thousands of these forms at every frequency.
    private static void Merge(List<Term> terms)
    {
        Term[] merged =
        [
            .. terms.GroupBy(term => term.Freedom, (freedom, all) => new Term(freedom, all.Sum(term => term.Factor))),
        ];
        terms.Clear();
        terms.AddRange(merged);
    }

    // The virtual motion at the fraction s of the element, in its own axes.
    private double[] MotionAt(double s)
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
