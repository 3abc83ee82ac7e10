using System.Diagnostics;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli;

/// <summary>One line that says what long work is at, rewritten in place and wiped at the end. Quick work shows nothing.</summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private readonly TextWriter terminal;
    private readonly Timer? timer;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private string? stage;
    private double fraction;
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
            if (stage is not null)
                Show(Invariant($"{stage}{(fraction > 0 ? Bar(fraction) : "")}, {clock.Elapsed.TotalSeconds:F0} s"));
        }
    }

    private static string Bar(double done) =>
        Invariant($" [{new string('#', (int)(20 * Math.Min(done, 1))), -20}] {100 * done:F0} %");

    private void Show(string text)
    {
        terminal.Write($"\r{text.PadRight(shown)}\r");
        shown = text.Length;
    }
}
