using System.Diagnostics;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli;

/// <summary>
/// One line that says what long work is at, rewritten in place and wiped at the end. Quick work shows nothing.
/// </summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private readonly TextWriter terminal;
    private readonly Timer? timer;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private string? stage;
    private double fraction;
    private TimeSpan begun;
    private int shown;

    public ProgressLine(TextWriter terminal)
    {
        this.terminal = terminal;
        timer = terminal == TextWriter.Null ? null : new Timer(_ => Draw(), null, dueTime: 700, period: 200);
    }

    /// <summary>Names the work from now on; null wipes the line, so that results can be printed.</summary>
    public void Begin(string? name)
    {
        lock (gate)
        {
            stage = name;
            fraction = 0;
            begun = clock.Elapsed;
            if (name is null && shown > 0)
                Show("");
        }
    }

    public void Report(double value) => Volatile.Write(ref fraction, value);

    public void Dispose()
    {
        timer?.Dispose();
        Begin(null);
    }

    internal void Draw()
    {
        lock (gate)
        {
            if (stage is null)
                return;
            string left = TimeLeft(fraction, (clock.Elapsed - begun).TotalSeconds);
            Show(Invariant($"{stage}{(fraction > 0 ? Bar(fraction) : "")}, {clock.Elapsed.TotalSeconds:F0} s{left}"));
        }
    }

    /// <summary>
    /// Says how long a stage will still take at its pace so far, once it has gone on long enough to tell.
    /// </summary>
    internal static string TimeLeft(double done, double seconds)
    {
        if (seconds < 3 || done is < 0.002 or >= 1)
            return "";
        double left = seconds * (1 - done) / done;
        return left switch
        {
            < 100 => Invariant($", about {Math.Ceiling(left):F0} s left"),
            < 6000 => Invariant($", about {left / 60:F0} min left"),
            _ => Invariant($", about {left / 3600:F1} h left"),
        };
    }

    private static string Bar(double done) =>
        Invariant($" [{new string('#', (int)(20 * Math.Min(done, 1))), -20}] {100 * done:F0} %");

    private void Show(string text)
    {
        terminal.Write($"\r{text.PadRight(shown)}\r");
        shown = text.Length;
    }
}
