using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using static Offshore.Dynamics.Cli.Tests.Surface.PublicSurface;

namespace Offshore.Dynamics.Cli.Tests.Surface;

/// <summary>Calls every public entry with good arguments, and then with one bad one at a time.</summary>
public class BadInputTests
{
    /// <summary>Plain numbers in a struct, which whatever takes them checks; and the exception itself.</summary>
    private static readonly Type[] Unchecked =
    [
        typeof(Vector3D),
        typeof(RainflowCycle),
        typeof(Resultant),
        typeof(ForceRatio),
        typeof(CyclePeak),
        typeof(InputException),
        // It needs a case and parts on disk, so LibraryParityTests gives it its bad arguments.
        typeof(Files.CampaignParts),
        // It is made only from a file, and LoadsSectionTests gives it bad ones.
        typeof(Files.LoadTable),
    ];

    /// <summary>Coordinates, angles and signed values: a name, or a type and a name.</summary>
    private static readonly string[] MayBeNegative =
    [
        "x",
        "y",
        "z",
        "top",
        "bottom",
        "time",
        "level",
        "gap",
        "loadFactor",
        "speed",
        "profile",
        "stillWaterLevel",
        "seaBedLevel",
        "mean",
        "skewness",
        "standardNormal",
        "degrees",
        "radians",
        "angleDegrees",
        "phaseDegrees",
        "phasesDegrees",
        "scale",
        "rollDegrees",
        "startTime",
        "endTime",
        "azimuthDegrees",
        "offsetDegrees",
        "offsetRadians",
        "ForceHistory.values",
        "GroundMotion.accelerations",
        "series",
        "samples",
        "elevations",
        "initialModalDisplacements",
        "initialModalVelocities",
        "current",
        "firstCurrent",
        "secondCurrent",
    ];

    private static IEnumerable<Type> Checked => Exported.Except(Unchecked).Where(type => Entries(type).Any());

    [TestCaseSource(nameof(Checked))]
    public void A_bad_argument_is_refused(Type type)
    {
        using var folder = new ScratchFolder();
        List<string> faults = [];
        foreach (MethodBase entry in Entries(type))
        {
            object target = entry.IsStatic || entry.IsConstructor ? null : GoodValues.Of(type);
            object[] good =
            [
                .. GoodValues
                    .For(entry)
                    .Zip(entry.GetParameters(), (value, its) => its.Name == "path" ? folder["file"] : value),
            ];

            // The readers' own tests give them good files.
            if (!entry.Name.StartsWith("Read", StringComparison.Ordinal) && Outcome(entry, target, good) is { } refusal)
                faults.Add($"{entry.Name} refuses good arguments: {refusal.Message}");
            foreach (ParameterInfo parameter in entry.GetParameters())
            {
                foreach ((string what, object bad) in BadFor(parameter))
                {
                    object[] arguments = [.. good.Select((value, i) => i == parameter.Position ? bad : value)];
                    if (Outcome(entry, target, arguments) is not InputException and var other)
                        faults.Add(
                            $"{entry.Name}({NameOf(parameter)}: {what}) gives {other?.GetType().Name ?? "no error"}"
                        );
                }
            }
        }
        Assert.That(faults, Is.Empty, string.Join('\n', faults));
    }

    [Test]
    public void The_default_of_a_struct_is_all_zeros_and_can_be_printed()
    {
        foreach (Type type in Exported.Where(type => type.IsValueType))
        {
            object blank = Activator.CreateInstance(type);
            Assert.That(
                type.GetProperties().Select(property => property.GetValue(blank)),
                Has.None.Null.And.None.EqualTo(double.NaN)
            );
            Assert.That(blank.ToString(), Is.Not.Empty.And.Not.Contains("NaN"));
        }
    }

    private static Exception Outcome(MethodBase entry, object target, object[] arguments)
    {
        try
        {
            // A setter is called on a copy, as a 'with' does.
            bool sets = entry.Name.StartsWith("set_", StringComparison.Ordinal);
            Call(entry, sets ? target.GetType().GetMethod("<Clone>$").Invoke(target, null) : target, arguments);
            return null;
        }
        catch (Exception fault)
        {
            return fault;
        }
    }

    private static IEnumerable<(string What, object Value)> BadFor(ParameterInfo parameter)
    {
        string name = NameOf(parameter);
        Type type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        bool mayBeNull = new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.Nullable;
        return Spoilt(
                type,
                () => GoodValues.Given(parameter),
                MayBeNegative.Intersect([name, $"{parameter.Member.DeclaringType.Name}.{name}"]).Any()
            )
            .Where(bad => bad.Value is not null || !mayBeNull);
    }

    /// <summary>A list is spoilt in its first item, and a tuple in each of its parts.</summary>
    private static IEnumerable<(string What, object Value)> Spoilt(Type type, Func<object> good, bool signed)
    {
        object[] plain =
            type == typeof(double)
                ?
                [
                    double.NaN,
                    double.PositiveInfinity,
                    double.NegativeInfinity,
                    .. signed ? Array.Empty<object>() : [-3.0],
                ]
            : type == typeof(int) ? [-3, int.MinValue]
            : type == typeof(TimeSpan) ? [TimeSpan.FromSeconds(-3)]
            : type == typeof(Vector3D) ? [new Vector3D(double.NaN, 0, 0), new Vector3D(0, 0, double.PositiveInfinity)]
            : type == typeof(RainflowCycle) ? [new RainflowCycle(double.NaN, 0, 1), new RainflowCycle(1, 0, -1)]
            : type == typeof(IReadOnlyDictionary<string, ForceModel>)
                ? [null, new Dictionary<string, ForceModel> { ["a"] = (ForceModel)99 }]
            : type.IsEnum ? [Enum.ToObject(type, 99)]
            : type.IsValueType ? []
            : [null];
        IEnumerable<(string, object)> bad = plain.Select(value => ($"{value ?? "null"}", value));
        if (ItemOf(type) is { } item)
        {
            object[] items = [.. ((IEnumerable)good()).Cast<object>()];
            return bad.Concat(
                Spoilt(item, () => items[0], signed)
                    .Select(first =>
                        (
                            $"[{first.What}]",
                            (object)ListOf(item.IsInterface ? typeof(double[]) : item, [first.Value, .. items[1..]])
                        )
                    )
            );
        }
        if (type.IsAssignableTo(typeof(ITuple)) && good() is ITuple tuple)
        {
            return from part in type.GenericTypeArguments.Index()
                from one in Spoilt(part.Item, () => tuple[part.Index], signed)
                select (
                    one.What,
                    Activator.CreateInstance(
                        type,
                        [.. Enumerable.Range(0, tuple.Length).Select(i => i == part.Index ? one.Value : tuple[i])]
                    )
                );
        }
        return bad;
    }
}
