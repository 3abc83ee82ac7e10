using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Waves;
using OxyPlot;
using static System.FormattableString;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports;

/// <summary>
/// Draws structures, seas and results. Each method throws <see cref="InputException"/> if an argument is missing.
/// </summary>
public static partial class Plots
{
    private const int SceneHeight = 520;

    /// <summary>
    /// Plots a structure in three dimensions, with its supports, masses and rigid links, and with the surface and the
    /// sea bed if it is in water.
    /// </summary>
    /// <exception cref="InputException">The structure's names do not fit together.</exception>
    public static Plot Structure(Structure structure, Water? water = null, PlotOptions? options = null)
    {
        var frame = new Frame(structure);
        var scene = new Scene(frame, water);
        foreach (MemberLine line in frame.Lines)
            scene.Add(line, 0, 1, new([], Palette.Steel) { Fades = true });
        scene.AddLinks(scene.Position, Palette.Muted);
        scene.AddPlatesAndOffsets(Palette.Muted);
        scene.Dots.AddRange(
            structure.Masses.Select(mass => new Dot(scene.Position(mass.Joint) + mass.Offset, Palette.Lines[1], 5))
        );
        string note =
            $"{Count(structure.Members.Count, "member")}, from z = {Number(frame.Low.Z, 4)} to {Number(frame.High.Z, 4)} m"
            + (structure.Plates.Count > 0 ? $"; {Count(structure.Plates.Count, "plate")}" : "")
            + (structure.Masses.Count > 0 ? "; dots are masses" : "")
            + (structure.RigidLinks.Count > 0 ? "; dashes are rigid links" : "");
        return Figure.Draw(options?.Title ?? "Structure", note, Figure.Half, SceneHeight, canvas =>
            scene.Draw(canvas, options ?? new())
        );
    }

    /// <summary>Plots a model's structure, in its water if it has any.</summary>
    public static Plot Structure(StructuralModel model, PlotOptions? options = null) =>
        Structure(Require.Given(model, "the model").Structure, (model as WetModel)?.Water, options);

    /// <summary>
    /// Plots a mode shape over the structure at rest. Its largest displacement is drawn as 7 % of the structure's size.
    /// </summary>
    public static Plot ModeShape(Mode mode, PlotOptions? options = null)
    {
        Modes modes = Require.Given(mode, "the mode").Modes;
        int index = mode.Index;
        Frame frame = modes.Model.Frame;
        var motion = new ModeMotion(modes, index);
        int steps = 2 * Math.Clamp(500 / Math.Max(frame.Lines.Length, 1), 1, 40);
        Vector3D[][] shifts =
        [
            .. frame.Lines.Select(
                (_, member) =>
                    Enumerable
                        .Range(0, steps + 1)
                        .Select(step => motion.OfMember(member, (double)step / steps))
                        .ToArray()
            ),
        ];
        double largest = shifts
            .SelectMany(member => member)
            .Concat(frame.Structure.RigidLinks.SelectMany(link => new[] { link.From, link.To }).Select(motion.OfJoint))
            .Concat(frame.Plates.SelectMany(plate => plate.Points).Select(motion.OfPoint))
            .Max(shift => shift.Length);

        bool twists = motion.OnlyTwists(largest);
        double gain = twists ? 0 : 0.07 * frame.Size / largest;
        var scene = new Scene(frame, (modes.Model as WetModel)?.Water);
        foreach ((MemberLine line, Vector3D[] shift) in frame.Lines.Zip(shifts))
        {
            scene.Add(line, 0, 1, new([], Palette.Faint) { Behind = true, Rank = -1 });
            Vector3D[] curve = [.. shift.Select((by, step) => line.At((double)step / steps) + gain * by)];
            scene.Strokes.Add(
                new(curve, Palette.Lines[0], Scene.Diameter(line) / 2, shift.Max(by => by.Length))
                {
                    Fades = true,
                    LeastPixels = 1.1,
                }
            );
        }
        scene.AddLinks(joint => scene.Position(joint) + gain * motion.OfJoint(joint), Palette.Lines[0]);

        scene.AddPlatesAndOffsets(Palette.Lines[0], point => gain * motion.OfPoint(point));

        // Motion toward the eye cannot be seen.
        bool alongY = shifts.Sum(member => member.Sum(by => by.Y * by.Y - 1.5 * by.X * by.X)) > 0;
        PlotOptions view = (options ?? new()) with
        {
            AzimuthDegrees = options?.AzimuthDegrees ?? (alongY ? -25 : null),
        };
        string note =
            $"{Number(mode.FrequencyHz, 4)} Hz, {Number(mode.AngularFrequency, 4)} rad/s, {Number(mode.Period, 4)} s"
            + (twists ? "; twist only" : "");
        return Figure.Draw(options?.Title ?? Invariant($"Mode {index + 1}"), note, Figure.Third, 380, canvas =>
            scene.Draw(canvas, view)
        );
    }

    /// <summary>
    /// Plots the structure coloured by fatigue life: each half of a member by its worst weld, and each joint by its
    /// worst.
    /// </summary>
    public static Plot FatigueLife(FatigueResult fatigue, PlotOptions? options = null)
    {
        JointFatigue worst = Require.Given(fatigue, "the fatigue result").Joints[0];
        var lives = new MemberLives(fatigue);
        OxyColor Colour(double life) => Palette.Heat[^(lives.ClassOf(life) + 1)];

        var scene = new Scene(fatigue.Model.Frame, fatigue.Model.Water);
        foreach (MemberLine line in fatigue.Model.Frame.Lines)
        {
            foreach ((MemberEnd end, double from) in new[] { (MemberEnd.From, 0), (MemberEnd.To, 0.5) })
            {
                Stroke style = lives.Of(line, end) is { } life
                    ? new([], Colour(life), Rank: 1 / life)
                    : new([], Palette.Faint);
                scene.Add(line, from, from + 0.5, style with { LeastPixels = 1.5 });
            }
        }
        scene.AddLinks(scene.Position, Palette.Muted);
        scene.AddPlatesAndOffsets(Palette.Faint);
        bool damaged = double.IsFinite(worst.LifeYears);
        scene.Dots.AddRange(
            fatigue.Joints.Select(joint =>
                joint == worst && damaged
                    ? new Dot(joint.Position, Colour(joint.LifeYears), 6, double.MaxValue, joint.Name)
                    : new Dot(
                        joint.Position,
                        Colour(joint.LifeYears),
                        fatigue.Joints.Length > 300 ? 2 : 3.5,
                        1 / joint.LifeYears
                    )
            )
        );
        string note =
            (damaged ? $"Shortest {Number(worst.LifeYears)} years, after the design fatigue factor" : "No damage")
            + (fatigue.NotAssessed.IsEmpty ? "" : "; grey is not assessed");
        return Figure.Draw(options?.Title ?? "Fatigue life", note, Figure.Half, SceneHeight, canvas =>
        {
            scene.Draw(canvas, options ?? new(), Figure.Foot);
            Figure.Legend(canvas, "Years", Palette.Heat.Reverse().Zip(Figure.Classes(lives.Bounds)));
        });
    }

    /// <summary>Five steps of 1, 3, 10 and so on, the first just above the shortest life.</summary>
    internal static double[] LifeBounds(double shortest) =>
        [
            .. Enumerable
                .Range(-2, 14)
                .SelectMany(power => new[] { Math.Pow(10, power), 3 * Math.Pow(10, power) })
                .Where(bound => bound > Math.Min(shortest, 1e4))
                .Take(Palette.Heat.Length - 1),
        ];

    private static string Count(int count, string noun) => $"{Number(count, 9)} {noun}{(count == 1 ? "" : "s")}";
}
