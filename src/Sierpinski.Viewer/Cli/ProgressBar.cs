using System.Diagnostics;
using System.Globalization;

namespace Sierpinski.Viewer.Cli;

/// <summary>A bar on standard error for work that turns out long. It shows only on a terminal, and leaves nothing behind.</summary>
internal sealed class ProgressBar(Terminal terminal) : IProgress<double>, IDisposable
{
    private const int Length = 30;
    private const double QuietSeconds = 0.5, SecondsBetweenUpdates = 0.1;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private double due = QuietSeconds;
    private int shown;

    public void Report(double value)
    {
        lock (gate)
        {
            double seconds = clock.Elapsed.TotalSeconds, share = Math.Clamp(value, 0, 1);
            if (seconds < due || !terminal.ShowsProgress())
                return;
            due = seconds + SecondsBetweenUpdates;
            string left = share > 0.01 ? string.Create(CultureInfo.InvariantCulture, $"  {Math.Ceiling(seconds / share - seconds):0} s left") : "";
            Show($"[{new string('#', (int)(share * Length)),-Length}] {(int)(share * 100),3}%{left}");
        }
    }

    /// <summary>Takes the bar away, as before a message.</summary>
    public void Clear()
    {
        lock (gate)
        {
            if (shown > 0)
                Show("");
        }
    }

    public void Dispose() => Clear();

    private void Show(string line)
    {
        terminal.Error.Value.Write($"\r{line.PadRight(shown)}\r");
        shown = line.Length;
    }
}
