using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Forces;

/// <summary>A load's shape in space. The load is this times a signal in time.</summary>
internal sealed class LoadShape
{
    private readonly Func<LinearForm, double> direct;

    /// <param name="nodal">The loads on the nodes, held ones included.</param>
    /// <param name="direct">Gives <see cref="Direct"/> for a force or a stress.</param>
    public LoadShape(double[] nodal, Func<LinearForm, double> direct)
    {
        Nodal = nodal;
        this.direct = direct;
    }

    /// <summary>The loads on the nodes, held ones included.</summary>
    public double[] Nodal { get; }

    public static LoadShape Of(LoadSet loads)
    {
        double[] atRest = new double[loads.Nodal.Length];
        return new LoadShape(loads.Nodal, form => loads.Evaluate(form, atRest));
    }

    /// <summary>A force and a moment at the end of a rigid arm from a joint.</summary>
    public static LoadShape AtJoint(Mesh mesh, int joint, Vector3D force, Vector3D moment, Vector3D offset)
    {
        var loads = new LoadSet(mesh);
        loads.AddAtJoint(joint, force, moment, offset);
        return Of(loads);
    }

    /// <summary>
    /// What reaches a quantity without moving the structure: the load on a support, or on the quantity's own element.
    /// </summary>
    public double Direct(LinearForm form) => form.IsForce ? direct(form) : 0;
}
