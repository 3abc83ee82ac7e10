using OxyPlot;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>A parallel projection that fits some points into a frame, at the same scale across and up.</summary>
internal sealed class Camera
{
    private readonly Vector3D right;
    private readonly Vector3D up;
    private readonly Vector3D away;
    private readonly ScreenPoint origin;

    public Camera(PlotOptions view, IReadOnlyCollection<Vector3D> points, OxyRect frame)
    {
        (double sin, double cos) = double.SinCosPi((view.AzimuthDegrees ?? -65) / 180);
        (double rise, double run) = double.SinCosPi(view.ElevationDegrees / 180);
        right = new(-sin, cos, 0);
        away = new(-cos * run, -sin * run, -rise);
        up = right.Cross(away);
        double left = points.Min(right.Dot);
        double far = points.Max(right.Dot);
        double bottom = points.Min(up.Dot);
        double top = points.Max(up.Dot);
        PixelsPerMetre = Math.Min(Math.Min(frame.Width / (far - left), frame.Height / (top - bottom)), 1e6);
        origin = new(
            frame.Center.X - PixelsPerMetre * (left + far) / 2,
            frame.Center.Y + PixelsPerMetre * (bottom + top) / 2
        );
    }

    public double PixelsPerMetre { get; }

    public ScreenPoint Project(Vector3D point) => origin + Direction(point) * PixelsPerMetre;

    public ScreenVector Direction(Vector3D vector) => new(right.Dot(vector), -up.Dot(vector));

    /// <summary>Level, and rising away from the eye, m.</summary>
    public double Distance(Vector3D point) => away.Dot(point with { Z = 0 });
}
