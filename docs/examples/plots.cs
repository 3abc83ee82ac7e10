#:project ../../src/Offshore.Dynamics.Reports
#:property PublishAot=false

// Draws the OC4 jacket, its sway in a storm and its fatigue lives in a made-up climate, side by side in ../images/oc4.svg.
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Waves;

string folder = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
AnalysisCase oc4 = CaseFile.Read(Path.Combine(folder, "oc4-jacket.json"));
Modes modes = ModalAnalysis.Solve(oc4.CreateWetModel());
NonlinearResponse storm = NonlinearAnalysis.Solve(modes, oc4.Sea!, [oc4.Outputs[0].Quantity]);
WaveClimate climate = WaveClimate.FromScatterDiagram(
    ScatterFile.Read(Path.Combine(folder, "made-up-scatter.csv")),
    new ScatterSeaOptions { Headings = [(Heading.FromDegrees(0), 0.6), (Heading.FromDegrees(45), 0.4)] }
);
FatigueResult fatigue = FatigueAnalysis.Solve(modes, climate);

Plot lives = Plots.FatigueLife(fatigue, new() { Title = "OC4 jacket: fatigue life in a made-up climate" });
Plot sway = Plots.Spectrum(storm.Statistics[0], new() { Title = "Deck sway in a storm" });
Plot damage = Plots.FatigueDamage(fatigue, options: new() { Title = "The seas that wear the worst weld" });
string picture = $"""
    <svg xmlns="http://www.w3.org/2000/svg" width="1090" height="665" viewBox="0 0 1090 665">
    <rect width="100%" height="100%" fill="#fff"/>
    <g transform="translate(5 6) scale(1.25)">{lives.ToSvg()}</g>
    <g transform="translate(605 10)">{sway.ToSvg()}</g>
    <g transform="translate(605 315)">{damage.ToSvg()}</g>
    </svg>
    """;
File.WriteAllText(Path.Combine(folder, "../images/oc4.svg"), picture + "\n");
Console.WriteLine($"Drew {storm.Statistics[0]}; {fatigue}");
