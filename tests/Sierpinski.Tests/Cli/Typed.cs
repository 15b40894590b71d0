using System.Text.Json;
using System.Text.RegularExpressions;
using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Cli;
using Outcome = Sierpinski.Tests.Support.Outcome;

namespace Sierpinski.Tests.Cli;

/// <summary>Runs command lines inside the test process, which is some twenty times quicker than starting one.</summary>
internal static partial class Typed
{
    /// <summary>Splits a line as a shell would, as far as spaces and quotes go.</summary>
    public static string[] Words(string line) =>
        [.. Word().Matches(line).Select(word => word.Value is ['\'', .. var inner, '\''] ? inner : word.Value.Replace("\"", "", StringComparison.Ordinal))];

    /// <param name="more">Further arguments, such as paths, taken as they are.</param>
    public static Outcome Enter(string line, params string[] more) => Enter([.. Words(line), .. more], CancellationToken.None);

    public static Outcome Enter(string[] arguments, CancellationToken cancel)
    {
        using StringWriter output = new(), error = new();
        int status = CommandLine.Run(arguments, new(new(output), new(error), () => false, new(cancel)));
        return new(status, output.ToString(), error.ToString());
    }

    public static Outcome Succeeds(string line, params string[] more)
    {
        var outcome = Enter(line, more);
        Assert.True(outcome.Status == 0, $"{line}: {outcome.Error}");
        return outcome;
    }

    /// <summary>Checks for status 2 with one line on standard error and nothing else, and gives that line.</summary>
    public static string Refusal(string line, params string[] more)
    {
        var outcome = Enter(line, more);
        Assert.True(outcome.Status == 2, $"{line}: status {outcome.Status}: {outcome.Error}");
        Assert.Equal("", outcome.Output);
        return Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    public static JsonElement Json(string line, params string[] more) => JsonElement.Parse(Succeeds(line, [.. more, "--json"]).Output);

    /// <summary>The settings that some options come to.</summary>
    public static Settings SettingsOf(string options, params string[] more)
    {
        using var scratch = new Scratch();
        Succeeds($"export {options}", [.. more, "-o", scratch["scene.json"]]);
        return Opened(scratch["scene.json"]);
    }

    public static Settings Opened(string path) => Document.Open(path).Show(Settings.Default, entry: null, warn: Assert.Fail);

    [GeneratedRegex("""'[^']*'|(?:"[^"]*"|\S)+""")]
    private static partial Regex Word();
}
