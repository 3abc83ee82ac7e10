#:project ../../src/Offshore.Dynamics
#:property PublishAot=false

// What added mass, flooding and marine growth do to a jacket's natural frequencies.
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

Structure jacket = ReadyMadeStructures.Jacket(waterDepth: 70, new() { TopMass = 1000e3 });
Structure Flooded(string prefix) =>
    jacket with
    {
        Members =
        [
            .. jacket.Members.Select(member =>
                member with
                {
                    Flooded = member.Name.StartsWith(prefix, StringComparison.Ordinal),
                }
            ),
        ],
    };
WetModel Wet(Structure structure, double growth) =>
    WetModel.Create(
        structure,
        new Water(70),
        new LoadModel(new MorisonCoefficients(1, 2)) { MarineGrowth = [new(top: 0, bottom: -70, growth)] }
    );

(string Name, StructuralModel Model)[] models =
[
    ("In air", DryModel.Create(jacket)),
    ("In water, nothing flooded", Wet(Flooded("none"), 0)),
    ("Legs flooded", Wet(Flooded("leg"), 0)),
    ("All members flooded", Wet(Flooded(""), 0)),
    ("Legs flooded, 50 mm of growth", Wet(Flooded("leg"), 0.05)),
    ("Legs flooded, 100 mm of growth", Wet(Flooded("leg"), 0.1)),
];
Console.WriteLine("| Jacket | Mode 1, Hz | Mode 3, Hz | Mode 6, Hz |\n|---|--:|--:|--:|");
foreach ((string name, StructuralModel model) in models)
{
    Modes modes = ModalAnalysis.Solve(model, count: 6);
    Console.WriteLine(
        $"| {name} | {modes[0].FrequencyHz:F3} | {modes[2].FrequencyHz:F3} | {modes[5].FrequencyHz:F3} |"
    );
}
