using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>What a deck adds to the mass for its modes: load cases, weight groups and the weights of joints.</summary>
internal sealed class SacsMass(SacsFiles files, SacsLoads loads, SacsJoints joints)
{
    private readonly SacsCard? options = files.Dynamics.First("DYNOPT");
    private readonly SacsCard? factors = files.Dynamics.First("DYNOP2");
    private readonly HashSet<string> names = [.. loads.All.Select(one => one.Name)];

    /// <summary>The factor on the mass of members and plates.</summary>
    public static double StructuralFactor(SacsFiles files)
    {
        SacsCard? card = files.Dynamics.First("DYNOP2");
        double factor = card?.Given(8, 13) ?? 1;
        if (factor != 1)
            files.Notes.Add(
                card!,
                "the factor on the structure's mass is in its densities, so it raises the weight too"
            );
        return factor;
    }

    /// <param name="structure">The structure, with its load cases.</param>
    /// <param name="chosen">The user's choice of load cases, which takes the place of the deck's.</param>
    public Structure AddTo(Structure structure, IReadOnlyList<FactoredCase> chosen)
    {
        SacsCard[] selections = [.. files.TakeLatest("LCSEL")];
        SacsCard[] scales = [.. files.TakeLatest("LCFAC")];
        SacsCard[] weights = [.. files.All.SelectMany(file => file.Take("DYNMAS"))];
        foreach (SacsCard card in selections.Where(card => chosen.Count > 0 || !IsForMass(card)))
            files.Notes.AddHarmless(card);
        foreach (SacsCard card in scales.Where(card => card.Text(7, 8) != "DY"))
            files.Notes.Add(
                card,
                "its factor is not applied to static load cases, which hold the loads as they are typed"
            );
        NoteOptions();
        List<FactoredCase> massFrom =
            chosen.Count > 0
                ? [.. chosen.Select(Known)]
                : [.. FromLoadCases([.. selections.Where(IsForMass)], scales), .. FromWeightGroups(weights)];
        Dictionary<string, double> reached = new LoadCaseTable(loads.All)
            .Resolve(massFrom)
            .ToDictionary(part => part.Case.Name, part => part.Factor);
        if (reached.Count == 0)
            NoteMissingMass();
        IEnumerable<PointMass> inertias = loads
            .Weights.Inertias.Where(one => reached.GetValueOrDefault(one.Case) > 0)
            .Select(one => one.Body with { Inertia = reached[one.Case] * one.Body.Inertia });
        return structure with
        {
            MassFrom = massFrom,
            MassFromAtEnds = true,
            Masses = [.. files.Dynamics.Take("JTWGT").Select(card => card.Make(() => JointWeight(card))), .. inertias],
        };
    }

    // A selection with no function is for statics too, and as a rule lists every storm. So it gives mass only where
    // a dynamic file asks for loads to become mass.
    private bool IsForMass(SacsCard card) =>
        card.Text(7, 8) == "DY"
        || (card.Text(7, 8) == "" && options?.Text(63, 68).Contains('Z', StringComparison.Ordinal) == true);

    private FactoredCase Known(FactoredCase one) =>
        names.Contains(one.LoadCase) ? one
        : loads.Weights.Has(one.LoadCase) ? new FactoredCase(SacsWeights.CaseName(one.LoadCase), one.LoadFactor)
        : throw Require.Unknown(
            "load case",
            one.LoadCase,
            names,
            $"{files.Model.Path}: the list that is to become mass"
        );

    private List<FactoredCase> FromLoadCases(SacsCard[] selections, SacsCard[] scales)
    {
        var scale = new Dictionary<string, double>();
        foreach (SacsCard card in scales.Where(card => card.Text(7, 8) is "DY" or ""))
        {
            foreach (string name in card.Names(17, 75))
                scale[name] = card.Optional(11, 16) ?? 1;
        }
        FactoredCase Scaled(string name, double factor) => new(name, factor * scale.GetValueOrDefault(name, 1));

        List<FactoredCase> selected = [];
        foreach (SacsCard card in selections)
        {
            foreach (string name in card.Names(17, 75))
            {
                if (names.Contains(name))
                    selected.Add(Scaled(name, (card.Given(11, 16) ?? 1) * (factors?.Given(14, 19) ?? 1)));
                else
                    files.Notes.Add(card, $"no file has load case '{name}', so its mass is missing");
            }
        }
        if (selected.Count(one => loads.Combinations.Contains(one.LoadCase)) > 1)
        {
            files.Notes.Add(
                selections[0],
                "several combinations become mass, so a load case that they share counts in each: check the totals"
            );
        }

        // LCFAC scales a load case before it enters a combination, so the combinations are opened.
        LoadCase Opened(LoadCase one) =>
            new(
                one.Name,
                new StaticLoads
                {
                    Cases = loads.Combinations.Contains(one.Name)
                        ? [.. one.Loads.Cases.Select(part => Scaled(part.LoadCase, part.LoadFactor))]
                        : [],
                }
            );
        return
        [
            .. new LoadCaseTable([.. loads.All.Select(Opened)])
                .Resolve(selected.DistinctBy(one => one.LoadCase))
                .Where(part => !loads.Combinations.Contains(part.Case.Name))
                .Select(part => new FactoredCase(part.Case.Name, part.Factor)),
        ];
    }

    private IEnumerable<FactoredCase> FromWeightGroups(SacsCard[] cards) =>
        cards.SelectMany(card =>
            card.Names(9, 72, step: 4)
                .Select(group =>
                    loads.Weights.Has(group)
                        ? new FactoredCase(SacsWeights.CaseName(group), factors?.Given(20, 25) ?? 1)
                        : throw card.Error($"there is no weight group '{group}'")
                )
        );

    private PointMass JointWeight(SacsCard card)
    {
        Vector3D weights = card.Vector(11, 10);
        if (weights.X != weights.Y || weights.Y != weights.Z)
            files.Notes.Add(
                card,
                "the weight differs by direction, and the largest is taken for all, which lowers some frequencies"
            );
        double mass = card.Units.JointMass * Math.Max(weights.X, Math.Max(weights.Y, weights.Z));
        return new PointMass(joints.Carrier(card.Name(7, 10), card), mass)
        {
            Inertia = card.Units.JointMass * card.Units.Length * card.Units.Length * card.Vector(41, 10),
        };
    }

    private void NoteOptions()
    {
        if (options is null)
            return;
        if (options.Text(63, 68) is not ("" or "SA" or "SA-Z"))
        {
            files.Notes.Add(
                options,
                "the structure's own mass and the downward loads always count here, whatever columns 63 to 68 ask for"
            );
        }
        if (options.Text(47, 48) != "")
            files.Notes.Add(
                options,
                "its flooding of all members is left out: each keeps its own, so the mass may differ"
            );
        if (options.Given(54, 58) is not null)
            files.Notes.Add(options, "added mass along members is left out, so the frequencies are slightly too high");
    }

    private void NoteMissingMass()
    {
        static bool IsDownward(StaticLoads own) =>
            own.Joints.Any(load => load.Force.Z < 0)
            || own.MemberPoints.Any(load => load.Force.Z < 0)
            || own.Members.Any(load => load.AtFrom.Z + load.AtTo.Z < 0);
        string[] heavy = [.. loads.All.Where(one => IsDownward(one.Loads)).Select(one => one.Name)];
        if (heavy.Length == 0)
            return;
        SacsCard place = files.Loading.SelectMany(file => file.Peek("LOADCN")).FirstOrDefault() ?? files.Model.Cards[0];
        files.Notes.Add(
            place,
            $"no load case becomes mass, though {Omissions.List(heavy)} act downward. If they are equipment, the "
                + "frequencies are too high, often by 20 % or more: name those that are mass (--mass-from)"
        );
    }
}
