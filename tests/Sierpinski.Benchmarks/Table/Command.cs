using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.Intrinsics.X86;
using System.Text.Json;

namespace Sierpinski.Benchmarks.Table;

internal sealed class CommandException(string message) : Exception(message);

/// <summary>A program to run, and the ways to measure it.</summary>
internal sealed record Command(string Program, params string[] Arguments)
{
    /// <summary>A null value unsets the variable.</summary>
    private (string Name, string? Value)[] Variables { get; init; } = [];

    /// <summary>Takes a fifth of the rounds, and at least one: a rough table, sooner.</summary>
    public static bool IsQuick { get; set; }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }

    /// <summary>The median of each measure, taken in turns so that a busy spell of the machine falls on all alike.</summary>
    public static double[] InTurns(int rounds, params Func<double>[] measures)
    {
        if (IsQuick)
            rounds = Math.Max(1, rounds / 5);
        double[][] taken = [.. Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(measures, measure => measure()))];
        return [.. measures.Select((_, i) => Median(taken.Select(round => round[i])))];
    }

    public Command With(string name, string? value) => this with { Variables = [.. Variables, (name, value)] };

    /// <summary>Measures this at each vector width, in turns with its baselines.</summary>
    public (Times Ours, double[] Theirs) Against(int rounds, Func<Command, double> measure, params Command[] baselines)
    {
        Command[] ours = Avx512F.IsSupported ? [this, With("DOTNET_EnableAVX512", "0")] : [this];
        double[] times = InTurns(rounds, [.. ours.Concat(baselines).Select(command => (Func<double>)(() => measure(command)))]);
        return (new(times[0], ours.Length > 1 ? times[1] : null), times[ours.Length..]);
    }

    public JsonElement Json() => JsonElement.Parse(Run().Output);

    /// <summary>The time that the program reports of itself.</summary>
    public double ReportedTime() => Json().GetProperty("median_ms").GetDouble();

    /// <summary>The milliseconds from starting the process to its end.</summary>
    public double WholeTime()
    {
        long started = Stopwatch.GetTimestamp();
        Run();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    /// <summary>The program's output, and the most memory that it held in MB, as GNU time tells it.</summary>
    public (string Output, double Megabytes) RunWatchingMemory()
    {
        var (output, error) = (this with { Program = "time", Arguments = ["-f", "\n%M", Program, .. Arguments] }).Run();
        return (output, double.Parse(error.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) * 1024 / 1e6);
    }

    public (string Output, string Error) Run()
    {
        using var process = Start();
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (output, error.Result)
            : throw new CommandException($"`{Program} {string.Join(' ', Arguments)}` ended with status {process.ExitCode}.\n{output}{error.Result}".TrimEnd());
    }

    public Process Start()
    {
        var start = new ProcessStartInfo(Program, Arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in Variables)
        {
            if (value is null)
                start.Environment.Remove(name);
            else
                start.Environment[name] = value;
        }
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new CommandException($"{Program} is not installed; docs/performance.md lists what the table needs.");
        }
    }
}
