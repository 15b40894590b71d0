using System.Diagnostics;

namespace Sierpinski.Tests.Support;

internal sealed record Outcome(int Status, string Output, string Error);

/// <summary>Runs our executable, or an outside tool, as a user would.</summary>
internal static class Run
{
    public static string Executable { get; } = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "sierpinski.exe" : "sierpinski");

    public static Outcome Sierpinski(params string[] arguments) => Tool(Executable, arguments);

    public static Outcome Tool(string program, params string[] arguments) => Finish(Start(program, arguments));

    /// <summary>A null value in <paramref name="environment"/> unsets the variable.</summary>
    public static Process Start(string program, IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in environment)
        {
            if (value is null)
                start.Environment.Remove(name);
            else
                start.Environment[name] = value;
        }
        return Process.Start(start);
    }

    public static Outcome Finish(Process process)
    {
        using (process)
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail($"{process.StartInfo.FileName} {string.Join(' ', process.StartInfo.ArgumentList)} did not end");
            }
            return new(process.ExitCode, output.Result, error.Result);
        }
    }
}
