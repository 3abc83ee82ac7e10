using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The JOINT cards: positions, fixities and springs.</summary>
internal sealed class SacsJoints
{
    private readonly Omissions notes;
    private readonly double stillWater;
    private readonly List<SacsCard> cards = [];
    private readonly Dictionary<string, Joint> joints = [];
    private readonly Dictionary<string, SacsCard> springs = [];
    private readonly HashSet<string> used = [];
    private readonly List<Joint> added = [];

    /// <param name="files">The deck.</param>
    /// <param name="stillWater">The deck's z at still water, in m.</param>
    public SacsJoints(SacsFiles files, double stillWater)
    {
        notes = files.Notes;
        this.stillWater = stillWater;
        foreach (SacsCard card in files.Model.Take("JOINT"))
        {
            string name = card.Name(7, 10);
            if (card.Text(55, 60) is "ELASTI" or "PERSET")
            {
                Find(name, card);
                if (card.Text(55, 60) == "PERSET")
                    notes.Add(card, "an imposed displacement is left out, and so are the forces that it gives");
                else if (!springs.TryAdd(name, card))
                    throw card.Error($"joint '{name}' is given springs twice");
                continue;
            }
            Vector3D at = Placed(card.Units.Length * card.Vector(12, 7) + card.Units.Size * card.Vector(33, 7));
            if (!joints.TryAdd(name, new Joint(name, at.X, at.Y, at.Z)))
                throw card.Error($"joint '{name}' is given twice");
            cards.Add(card);
        }
    }

    /// <summary>The joints that some part of the structure reaches.</summary>
    public IEnumerable<Joint> Used => joints.Values.Where(joint => used.Contains(joint.Name));

    /// <summary>A point of the deck, in m, with z from still water. Rounding keeps level things level.</summary>
    public Vector3D Placed(Vector3D point) =>
        new(Math.Round(point.X, 9) + 0.0, Math.Round(point.Y, 9) + 0.0, Math.Round(point.Z - stillWater, 9) + 0.0);

    public Vector3D Find(string name, SacsCard from) =>
        joints.GetValueOrDefault(name)?.Position ?? throw from.Error($"there is no joint '{name}'");

    /// <summary>The position of a joint, which then belongs to the structure.</summary>
    public Vector3D Use(string name, SacsCard from)
    {
        used.Add(name);
        return Find(name, from);
    }

    /// <summary>The name of a joint that a load or a mass is on, which must belong to the structure.</summary>
    public string Carrier(string name, SacsCard from)
    {
        Find(name, from);
        return used.Contains(name) ? name : throw from.Error($"no member or plate reaches joint '{name}'");
    }

    /// <summary>Adds a joint for the centre of a weight, and gives it a name that is free.</summary>
    public string Add(string name, Vector3D at)
    {
        if (joints.ContainsKey(name))
            name = FormattableString.Invariant($"{name} ({added.Count + 1})");
        added.Add(new Joint(name, at.X, at.Y, at.Z));
        joints.Add(name, added[^1]);
        used.Add(name);
        return name;
    }

    /// <param name="piled">The joints that stand on piles.</param>
    public (List<Support> Supports, List<Foundation> Foundations) ReadSupports(HashSet<string> piled)
    {
        List<Support> supports = [];
        List<Foundation> foundations = [];
        foreach (SacsCard card in cards)
        {
            string name = card.Name(7, 10);
            if (!used.Contains(name))
            {
                notes.AddHarmless(card);
                continue;
            }
            List<Dof> held = piled.Contains(name) && card.Text(55, 60) == "PILEHD" ? [] : Held(card);
            if (springs.TryGetValue(name, out SacsCard? spring))
                foundations.Add(spring.Make(() => ReadSprings(spring, held)));
            else if (held.Count > 0 && card.Text(55, 60) == "PILEHD")
            {
                notes.Add(
                    card,
                    "with no pile under it, a pile head is fixed, so the frequencies are too high, often by 10 to "
                        + "40 %, and the sway too small: give the pile file"
                );
            }
            if (held.Count > 0)
                supports.Add(new Support(name, held));
        }
        return (supports, foundations);
    }

    private static List<Dof> Held(SacsCard card)
    {
        string fixity = card.Text(55, 60) switch
        {
            "FIXED" or "PILEHD" => "111111",
            "PINNED" => "111000",
            _ => string.Concat(Enumerable.Range(55, 6).Select(column => card[column])),
        };
        return fixity.All(flag => flag is ' ' or '0' or '1' or '2')
            ? [.. Enum.GetValues<Dof>().Where(dof => fixity[(int)dof] == '1')]
            : throw card.Error($"{TextFile.Quote(fixity)} in columns 55 to 60 is not a fixity");
    }

    // A held degree of freedom that is given a rate is held by the spring alone.
    private Foundation ReadSprings(SacsCard card, List<Dof> held)
    {
        Vector3D along = card.Units.Spring * card.Vector(12, 7);
        Vector3D about = card.Units.RotationSpring * card.Vector(33, 7);
        double[] rates = [along.X, along.Y, along.Z, about.X, about.Y, about.Z];
        held.RemoveAll(dof => rates[(int)dof] != 0);
        string name = card.Name(7, 10);
        var axes = new LocalAxes(Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ);
        if (card.Text(73, 80) != "")
        {
            if (held.Count(dof => dof <= Dof.Z) % 3 != 0 || held.Count % 3 != 0)
                throw card.Error("springs in their own axes are read only if no single degree of freedom stays held");
            Vector3D origin = Find(name, card);
            Vector3D x = Find(card.Name(73, 76), card) - origin;
            bool hasPlane = card.Text(77, 80) != "";
            axes = hasPlane
                ? LocalAxes.Toward(x, Find(card.Name(77, 80), card) - origin)
                : SacsMember.Upright(default, x);
        }
        return new Foundation(name, axes.ToGlobal((i, j) => i == j ? rates[i] : 0));
    }
}
