using System.Reflection;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using static Offshore.Dynamics.Cli.Tests.Surface.PublicSurface;

namespace Offshore.Dynamics.Cli.Tests.Surface;

public class EqualityTests
{
    private static IEnumerable<Type> Records =>
        Exported.Where(type => type.GetMethod("<Clone>$") is not null && !type.IsAbstract);

    [TestCaseSource(nameof(Records))]
    public void A_record_compares_its_lists_by_their_items(Type type)
    {
        object first = GoodValues.Make(type);
        object second = GoodValues.Make(type);
        AssertEqual();
        foreach (
            PropertyInfo list in type.GetProperties()
                .Where(one => ItemOf(one.PropertyType) is not null && one.GetSetMethod() is not null)
        )
        {
            if (list.GetValue(first) is System.Collections.IEnumerable own && !own.Cast<object>().Any())
            {
                list.SetValue(first, ListOf(ItemOf(list.PropertyType)));
                AssertEqual();
            }
            list.SetValue(first, GoodValues.For(list.SetMethod)[0]);
            Assert.That(first.Equals(second), Is.False, list.Name);
            list.SetValue(second, GoodValues.For(list.SetMethod)[0]);
            AssertEqual();
        }

        void AssertEqual() =>
            Assert.That((first.Equals(second), first.GetHashCode()), Is.EqualTo((true, second.GetHashCode())));
    }

    [Test]
    public void Structures_and_options_that_are_built_alike_are_equal()
    {
        static TimeDomainOptions Options(ForceModel model) =>
            new() { ForceModelByMember = new Dictionary<string, ForceModel> { ["a"] = model } };
        Structure[] jackets =
        [
            ReadyMadeStructures.Jacket(50),
            ReadyMadeStructures.Jacket(50),
            ReadyMadeStructures.Jacket(51),
        ];
        TimeDomainOptions[] options =
        [
            Options(ForceModel.ByFlowRegime),
            Options(ForceModel.ByFlowRegime),
            Options(default),
            new(),
        ];
        Assert.That((jackets.Distinct().Count(), options.Distinct().Count()), Is.EqualTo((2, 3)));
    }
}
