using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;
using OxyPlot;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>
/// A line in space, drawn as thick as its diameter. Where strokes must be thinned, those of higher rank stay.
/// </summary>
internal sealed record Stroke(Vector3D[] Points, OxyColor Colour, double Diameter = 0, double Rank = 0)
{
    public double LeastPixels { get; init; } = 0.9;

    public bool Dashed { get; init; }

    /// <summary>Whether it is the outline of a plate, and so is filled with a tint of its colour.</summary>
    public bool Filled { get; init; }

    /// <summary>Whether it is drawn under all else, as a reference.</summary>
    public bool Behind { get; init; }

    /// <summary>Whether it pales with distance, which tells the near face from the far.</summary>
    public bool Fades { get; init; }
}

/// <summary>A dot of a radius in px, drawn over the strokes, the highest rank on top.</summary>
internal sealed record Dot(Vector3D Position, OxyColor Colour, double Radius, double Rank = 0, string? Label = null);

/// <summary>A structure's picture in three dimensions, with the still water and the sea bed.</summary>
internal sealed class Scene(Frame frame, Water? water)
{
    private const int MostStrokes = 5000;
    private const int MostDots = 1500;
    private const int Tones = 6;

    public List<Stroke> Strokes { get; } = [];

    public List<Dot> Dots { get; } = [];

    public static double Diameter(MemberLine line) =>
        line.Member.Section is ShapedSection shape ? shape.Depth : line.Member.SectionAt(0.5).Diameter;

    public Vector3D Position(string joint) => frame.Structure.Joints[frame.JointIndex(joint)].Position;

    /// <summary>Adds a straight part of a member, cut where it passes through the surface and the bed.</summary>
    public void Add(MemberLine line, double from, double to, Stroke style) =>
        Strokes.AddRange(
            line.Cut(from, to, water is null ? [] : [0, -water.Depth])
                .Select(piece =>
                    style with
                    {
                        Points = [line.At(piece.From), line.At(piece.To)],
                        Diameter = style.Behind ? 0 : Diameter(line),
                    }
                )
        );

    public void AddLinks(Func<string, Vector3D> position, OxyColor colour) =>
        Strokes.AddRange(
            frame.Structure.RigidLinks.Select(link => new Stroke([position(link.From), position(link.To)], colour)
            {
                Dashed = true,
            })
        );

    /// <summary>Adds the plates, and the offsets of members as dashes, each point moved as given.</summary>
    public void AddPlatesAndOffsets(OxyColor colour, Func<JointPoint, Vector3D>? shift = null)
    {
        foreach (PlacedPlate plate in frame.Plates)
            Strokes.Add(new Stroke([.. plate.Points.Select(At)], colour) { Filled = true });
        foreach (MemberLine line in frame.Members.Select(member => member.Whole))
        {
            foreach (
                JointPoint end in new JointPoint[]
                {
                    new(line.FromJoint, line.FromOffset),
                    new(line.ToJoint, line.ToOffset),
                }
            )
            {
                if (end.Offset != default)
                    Strokes.Add(new Stroke([At(new JointPoint(end.Joint)), At(end)], colour) { Dashed = true });
            }
        }

        Vector3D At(JointPoint point) =>
            frame.Joints[point.Joint].Position + point.Offset + (shift?.Invoke(point) ?? default);
    }

    public void Draw(SvgCanvas canvas, PlotOptions view, double foot = 0)
    {
        Vector3D[] surface = water is null ? [] : Level(0);
        Vector3D[] bed = water is null ? [] : Level(-water.Depth);
        Vector3D[] points = [.. Strokes.SelectMany(stroke => stroke.Points), .. Dots.Select(dot => dot.Position)];
        var camera = new Camera(
            view,
            [.. points, .. surface, .. bed],
            new(14, Figure.Head + 12, canvas.Width - 28, canvas.Height - Figure.Head - 24 - foot)
        );
        double near = points.Min(camera.Distance);
        double far = points.Max(camera.Distance) + 1e-9;

        // Seen from above, whatever is lower is painted first; within a level, whatever is further.
        ILookup<int, Stroke> levels = Thinning
            .Distinct(Strokes, Ends, stroke => stroke.Rank, MostStrokes)
            .OrderBy(stroke => (!stroke.Behind, -Tone(stroke), stroke.Rank, stroke.Diameter))
            .ToLookup(stroke =>
                water is null || Middle(stroke).Z > 0 ? 2
                : Middle(stroke).Z > -water.Depth ? 1
                : 0
            );
        Paint(levels[0]);
        Plane(bed, Palette.Sand, 150);
        Paint(levels[1]);
        Plane(surface, Palette.Water, 60);
        Paint(levels[2]);
        foreach (Support support in frame.Structure.Supports.Take(MostDots))
            Foot(support.Joint, Palette.Ink);
        foreach (Foundation foundation in frame.Structure.Foundations.Take(MostDots))
            Foot(foundation.Joint, OxyColors.White);
        foreach (
            Dot dot in Thinning
                .Distinct(Dots, dot => (camera.Project(dot.Position), default), dot => dot.Rank, MostDots)
                .OrderBy(dot => dot.Rank)
        )
        {
            ScreenPoint at = camera.Project(dot.Position);
            canvas.DrawCircle(at, dot.Radius, dot.Colour, Palette.Ink, 0.5, EdgeRenderingMode.Automatic);
            if (dot.Label is not null)
                Callout(canvas, at, dot.Label);
        }
        if (water is not null && canvas.Width > Figure.Third)
        {
            Name(surface, "still water");
            Name(bed, $"sea bed, {Markup.Number(-water.Depth, 5)} m");
        }
        Triad(canvas, camera, new(30, canvas.Height - foot - 22));

        (ScreenPoint, ScreenPoint) Ends(Stroke stroke) =>
            (camera.Project(stroke.Points[0]), camera.Project(stroke.Points[stroke.Filled ? 2 : ^1]));

        int Tone(Stroke stroke) => (int)(Tones * (camera.Distance(Middle(stroke)) - near) / (far - near));

        void Paint(IEnumerable<Stroke> strokes)
        {
            foreach (Stroke stroke in strokes)
            {
                OxyColor colour = stroke.Fades
                    ? OxyColor.Interpolate(stroke.Colour, OxyColors.White, 0.55 * Tone(stroke) / Tones)
                    : stroke.Colour;
                if (stroke.Filled)
                {
                    ScreenPoint[] corners = [.. stroke.Points.Select(camera.Project)];
                    canvas.DrawPolygon(
                        corners,
                        OxyColor.FromAColor(50, colour),
                        colour,
                        0.4,
                        EdgeRenderingMode.Automatic,
                        null,
                        LineJoin.Round
                    );
                    continue;
                }
                double thickness = Math.Clamp(stroke.Diameter * camera.PixelsPerMetre, stroke.LeastPixels, 14);
                canvas.Line(
                    [.. stroke.Points.Select(camera.Project)],
                    colour,
                    thickness,
                    stroke.Dashed ? [3, 3] : null
                );
            }
        }

        void Plane(Vector3D[] corners, OxyColor colour, byte opacity)
        {
            if (corners.Length > 0)
                canvas.DrawPolygon(
                    [.. corners.Select(camera.Project)],
                    OxyColor.FromAColor(opacity, colour),
                    colour,
                    1,
                    default,
                    null,
                    default
                );
        }

        void Foot(string joint, OxyColor fill)
        {
            ScreenPoint at = camera.Project(Position(joint));
            canvas.DrawPolygon(
                [at, new(at.X - 5, at.Y + 8), new(at.X + 5, at.Y + 8)],
                fill,
                Palette.Ink,
                1,
                default,
                null,
                default
            );
        }

        void Name(Vector3D[] corners, string name)
        {
            ScreenPoint corner = corners.Select(camera.Project).MaxBy(point => point.X);
            canvas.Text(
                Math.Min(corner.X + 6, canvas.Width - 4 - SvgCanvas.WidthOf(name, 11)),
                corner.Y,
                name,
                Palette.Muted,
                size: 11
            );
        }
    }

    private static Vector3D Middle(Stroke stroke) => (stroke.Points[0] + stroke.Points[^1]) / 2;

    private static void Callout(SvgCanvas canvas, ScreenPoint at, string label)
    {
        label = SvgCanvas.Fit(Markup.Clean(label), canvas.Width / 2.0, 11);
        bool right = at.X > canvas.Width / 2.0;
        double edge = right ? canvas.Width - 20 : 10;
        double y = Math.Min(at.Y + 36, canvas.Height - 90);
        canvas.Line(
            [at, new(edge + (right ? -1 : 1) * SvgCanvas.WidthOf(label, 11), y + 8), new(edge, y + 8)],
            Palette.Ink,
            0.7
        );
        canvas.Text(edge, y, label, Palette.Ink, right ? HorizontalAlignment.Right : HorizontalAlignment.Left, 11);
    }

    private static void Triad(SvgCanvas canvas, Camera camera, ScreenPoint origin)
    {
        foreach (
            (Vector3D axis, string name) in new[]
            {
                (Vector3D.UnitX, "x"),
                (Vector3D.UnitY, "y"),
                (Vector3D.UnitZ, "z"),
            }
        )
        {
            ScreenVector along = camera.Direction(axis);
            if (along.Length < 0.1)
                continue;
            ScreenPoint label = origin + along * (18 + 6 / along.Length);
            canvas.Line([origin, origin + along * 18], Palette.Muted, 1);
            canvas.Text(label.X, label.Y, name, Palette.Muted, HorizontalAlignment.Center, 11);
        }
    }

    private Vector3D[] Level(double z)
    {
        double margin = 0.12 * frame.Size;
        double west = frame.Low.X - margin;
        double east = frame.High.X + margin;
        double south = frame.Low.Y - margin;
        double north = frame.High.Y + margin;
        return [new(west, south, z), new(east, south, z), new(east, north, z), new(west, north, z)];
    }
}
