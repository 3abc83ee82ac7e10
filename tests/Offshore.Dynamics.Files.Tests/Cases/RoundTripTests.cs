using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Cases;

public class RoundTripTests
{
    private static IEnumerable<int> Samples => Enumerable.Range(0, CaseSamples.All.Length);

    [TestCaseSource(nameof(Samples))]
    public void A_written_case_reads_back_with_every_property_the_same(int sample)
    {
        AnalysisCase first = CaseSamples.Parse(CaseSamples.All[sample]) with { Warnings = [] };
        string written = CaseFile.ToJson(first);
        AnalysisCase second = CaseFile.Parse(written) with { Warnings = [] };
        Assert.That(Properties(second), Is.EqualTo(Properties(first)));
        Assert.That(CaseFile.ToJson(second), Is.EqualTo(written));
    }

    // So an option that is added to the library fails here until the case file and a sample have it.
    [Test]
    public void Every_settable_property_is_set_by_some_sample()
    {
        string[] constant =
        [
            .. CaseSamples
                .All.SelectMany(json => Properties(CaseSamples.Parse(json)))
                .Where(one => one.Property.SetMethod is { IsPublic: true } && one.Property.DeclaringType.IsVisible)
                .Where(one => one.Property.DeclaringType != typeof(AnalysisWarning))
                .GroupBy(one => $"{one.Property.DeclaringType.Name}.{one.Property.Name}", one => one.Value)
                .Where(values => values.Distinct().Count() == 1)
                // A case keeps its ground motions under its earthquake, and a state's origin is not written.
                .Where(values =>
                    values.Key is not ("ExternalLoads.GroundMotions" or "ClimateState.Cell" or "ClimateState.Time")
                )
                .Select(values => values.Key),
        ];
        Assert.That(string.Join(", ", constant), Is.Empty);
    }

    // A reader and a writer that both swapped two keys would still round-trip.
    [TestCaseSource(nameof(Samples))]
    public void Each_number_and_flag_reaches_the_property_of_its_own_name(int sample)
    {
        var renamed = new Dictionary<string, string>
        {
            ["dragCoefficient"] = "Drag",
            ["inertiaCoefficient"] = "Inertia",
            ["addedMassCoefficient"] = "AddedMass",
            ["pressureCoefficient"] = "Pressure",
            ["tangentialDragCoefficient"] = "TangentialDrag",
            ["logA"] = "LogAInMegapascals",
            ["lowerLogA"] = "LowerLogAInMegapascals",
            ["innerDiameter"] = "Diameter",
            ["innerThickness"] = "Thickness",
            ["modes"] = "Count",
            ["headingDegrees"] = "Degrees",
            ["windHeadingDegrees"] = "Degrees",
        };
        string[] testedElsewhere =
        [
            "formatVersion",
            "duration",
            "speed",
            "rayleighRatio",
            "location",
            "useDirections",
            "ramp",
            "scale",
            "start",
            "coherence",
            "availability",
            "windNauticalDegrees",
        ];
        HashSet<string> found = new(
            Properties(CaseSamples.Parse(CaseSamples.All[sample])).Select(one => $"{one.Property.Name}={one.Value}"),
            StringComparer.OrdinalIgnoreCase
        );
        string[] given =
        [
            .. from node in CaseSamples.Descendants(JsonNode.Parse(CaseSamples.All[sample]))
            where
                node.Parent is JsonObject
                && node.GetValueKind() is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
            let key = node.GetPropertyName()
            where
                !testedElsewhere.Contains(key)
                && key is not ("probability" or "kneeCycles" or "chordSide" or "recordDuration" or "memberSide")
                && !(key is "dragCoefficient" or "phaseDegrees" && node.GetPath().Split('.')[1] is "wind" or "turbine")
                // These say how to read a file, and the readers' tests check what is read.
                && key is not ("column" or "startTime" or "endTime" or "longestFilledGap")
                && !node.GetPath().Contains(".classes.", StringComparison.Ordinal)
                && !(key == "nauticalDegrees" && node.GetPath().Contains("climate", StringComparison.Ordinal))
            let value = node.GetValueKind() == JsonValueKind.Number ? Show(node.GetValue<double>()) : node.ToString()
            let isFactor = node.Parent.GetPath().Split('.')[^1] is "cases" or "massFrom"
            select $"{(isFactor ? "LoadFactor" : renamed.GetValueOrDefault(key, key))}={value}",
        ];
        Assert.That(given, Is.Not.Empty);
        Assert.That(given.Where(pair => !found.Contains(pair)), Is.Empty);
    }

    [Test]
    public void Lists_and_derived_values_are_read_in_their_documented_order()
    {
        AnalysisCase read = CaseSamples.Parse(CaseSamples.EveryFeature);
        PointMass crane = read.Structure.Masses[2];
        Foundation springs = read.Structure.Foundations[0];
        Assert.That(
            (crane.Inertia, crane.CrossInertia, crane.Offset),
            Is.EqualTo((new Vector3D(3e6, 4e6, 5e6), new Vector3D(1e5, 2e5, 3e5), new Vector3D(0.5, -0.25, 2)))
        );
        Assert.That((springs.Stiffness[Dof.X, Dof.Ry], springs.Damping[Dof.Rx, Dof.Rx]), Is.EqualTo((-2e9, 4e6)));
        Assert.That(read.Structure.Members[4].FromReleases, Is.EqualTo(new[] { ForceComponent.MomentY }));
        Assert.That(read.StaticLoads.Members[0].AtTo, Is.EqualTo(new Vector3D(0, 500, -3000)));
        Assert.That(read.StaticLoads.Joints[0].Moment, Is.EqualTo(new Vector3D(4e5, 5e5, 6e5)));
        Assert.That(read.Sea.Current.Profile[0], Is.EqualTo((-30.0, 0.3)));
        Assert.That(
            read.Sea.Systems[4].Spectrum.Description,
            Is.EqualTo(new SpectrumDescription.PiersonMoskowitzFromWind(8, 9.81))
        );
        Assert.That(read.Duration, Is.EqualTo(TimeSpan.FromHours(6)));
        Assert.That(read.Outputs[5].Quantity, Is.EqualTo(Quantity.NormalStress("legB", MemberEnd.From, 60)));
        Assert.That(read.Outputs[1].Quantity, Is.EqualTo(Quantity.Velocity("topB", Dof.Y)));
        Assert.That(CaseSamples.Parse(CaseSamples.All[3]).Sea.Current.VelocityAt(-5).X, Is.EqualTo(1.25));
        Assert.That(
            CaseSamples.Parse(CaseSamples.All[5]).Structure.Damping,
            Is.EqualTo(Damping.RayleighFromRatio(0.02, 1, 3))
        );
    }

    [Test]
    public void A_current_without_a_heading_follows_the_waves()
    {
        string json = CaseSamples.PileWith(("sea.headingDegrees", "70"), ("sea.current", """{"speed": 1}"""));
        Assert.That(CaseFile.Parse(json).Sea.Current.Heading.Degrees, Is.EqualTo(70));
    }

    [Test]
    public void A_version_1_file_gives_the_results_that_the_first_release_gave()
    {
        double[] recorded = [5.0223, 0.005457, 0.0030921, 0.00035163, 5.5545e6, 1.6671e5, 4.4228e6, 3.6757e5];
        AnalysisCase read = CaseSamples.Parse(CaseSamples.EveryFeature);
        double[] results = Solve(read);
        Assert.That(results, Is.EqualTo(recorded).Within(0.5).Percent);
        Assert.That(Solve(CaseFile.Parse(CaseFile.ToJson(read))), Is.EqualTo(results));

        static double[] Solve(AnalysisCase input)
        {
            Modes modes = ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions);
            SpectralResponse response = SpectralAnalysis.Solve(modes, input.Sea, input.SpectralOptions);
            return
            [
                modes[0].AngularFrequency,
                .. response.Of(input.Outputs.Select(output => output.Quantity)).Select(one => one.StandardDeviation),
            ];
        }
    }

    [Test]
    public void Parts_without_names_or_with_one_name_stay_apart()
    {
        Section[] sections =
        [
            new TubeSection(1, 0.1),
            new TubeSection(2, 0.1) { Name = "section-1" },
            new TubeSection(3, 0.1) { Name = "section-1" },
            new TubeSection(1, 0.1),
        ];
        var structure = new Structure
        {
            Joints = [new("a \"é\"\n", 0, 0, 0), new("A", 0.1 + 0.2, 1e-30, 12345678.9)],
            Members =
            [
                .. sections.Select(
                    (section, i) => new Member($"m{i}", "a \"é\"\n", "A", section, new Material(1e9 / 3, 0, i))
                ),
            ],
        };
        Structure read = CaseFile.Parse(CaseFile.ToJson(new AnalysisCase { Structure = structure })).Structure;
        Assert.That(read.Joints, Is.EqualTo(structure.Joints));
        Assert.That(
            read.Members.Select(member => ((TubeSection)member.Section).Diameter),
            Is.EqualTo(new[] { 1, 2, 3, 1 })
        );
        Assert.That(
            read.Members.Select(member => member.Material with { Name = null }),
            Is.EqualTo(structure.Members.Select(member => member.Material))
        );
        Assert.That(read.Members[3].Section, Is.SameAs(read.Members[0].Section));
    }

    [Test]
    public void A_joint_or_a_member_takes_one_line()
    {
        string[] lines = CaseFile.ToJson(CaseSamples.Parse(CaseSamples.EveryFeature)).Split('\n');
        Assert.That(lines, Has.Member("""      "footA": [0, 0, -30],"""));
        Assert.That(
            lines,
            Has.Member("""      "steel": {"youngsModulus": 2.05e11, "poissonRatio": 0.29, "density": 7800},""")
        );
        Assert.That(
            lines,
            Has.One.StartsWith("""      "brace": {"from": "footD",""").And.EndsWith("""["momentY", "momentZ"]},""")
        );
    }

    [Test]
    public void A_name_used_twice_is_not_written()
    {
        AnalysisCase pile = CaseFile.Parse(CaseSamples.Pile);
        Structure doubled = pile.Structure with { Joints = [.. pile.Structure.Joints, new("top", 1, 1, 1)] };
        Assert.That(
            () => CaseFile.ToJson(pile with { Structure = doubled }),
            Throws.TypeOf<InputException>().With.Message.Contains("'top'")
        );
        Assert.That(
            () => pile with { Outputs = [pile.Outputs[0], pile.Outputs[0]] },
            Throws.TypeOf<InputException>().With.Message.Contains("'topX'")
        );
    }

    /// <summary>Every property of everything that a case holds, by reflection and so independently of the writer.</summary>
    private static List<(PropertyInfo Property, string Value)> Properties(AnalysisCase input)
    {
        var all = new List<(PropertyInfo, string)>();
        Visit(input);
        return all;

        string Visit(object? value) =>
            value switch
            {
                WaveClimate climate => Visit(
                    climate.States.Select(state => Open(state with { Cell = null, Time = null })).ToList()
                ),
                WaveSpectrum spectrum => Visit(spectrum.Description),
                Spreading spreading => Visit(spreading.Description),
                // How a file was read is the reader's account, as its warnings are, and is not written.
                IEnumerable<ColumnUse> => "",
                SecantLoad load => $"{load.Kind} {Open(load)}",
                FoundationMatrix matrix => Visit(matrix.Entries.ToArray()),
                Hydrodynamics.AxisPair pair => pair.Y == pair.Z ? Show(pair.Y) : Open(pair),
                Soils.LayerValue inLayer => inLayer.ToString(),
                IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object>().Select(Visit))}]",
                not (null or Enum) when value.GetType().Namespace.StartsWith("Offshore", StringComparison.Ordinal) =>
                    Open(value),
                _ => Show(value),
            };

        string Open(object value)
        {
            const BindingFlags Public = BindingFlags.Instance | BindingFlags.Public;
            IEnumerable<PropertyInfo> properties = value
                .GetType()
                .GetProperties(value is Quantity ? Public | BindingFlags.NonPublic : Public);
            (PropertyInfo Property, string Value)[] own =
            [
                .. properties.Select(property => (property, Visit(property.GetValue(value)))),
            ];
            all.AddRange(own);
            return $"{value.GetType().Name}({string.Join(", ", own.Select(one => one.Value))})";
        }
    }

    private static string Show(object? value) =>
        value is null ? "null" : Convert.ToString(value, CultureInfo.InvariantCulture);
}
