using System.CommandLine;
using System.Text.RegularExpressions;
using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Cli;

namespace Sierpinski.Tests.Cli;

/// <summary>Keeps the README, docs/ and the help true to the command line.</summary>
public sealed partial class DocumentedCommandTests
{
    private static IEnumerable<Command> Commands(Command command) => command.Subcommands.SelectMany(Commands).Prepend(command);

    private static IEnumerable<string> Pages => Directory.GetFiles(Checkout.Path("docs"), "*.md").Concat(Directory.GetFiles(Checkout.Path(""), "README.md"));

    [Fact]
    public void Every_command_shown_is_accepted()
    {
        string[] shown =
        [
            .. Pages.SelectMany(page => CommandShown().Matches(File.ReadAllText(page).Replace("\\\n", " ", StringComparison.Ordinal))).Select(match => match.Groups["arguments"].Value),
            .. Commands(new CommandLine().Root).OfType<Verb>().SelectMany(verb => verb.Examples).Select(example => example["sierpinski".Length..]),
        ];
        Assert.True(shown.Length > 40);
        Assert.All(shown.Distinct().Where(line => !Placeholder().IsMatch(line)), Try);
    }

    [Fact]
    public void The_reference_has_every_option_and_no_other()
    {
        var root = new CommandLine().Root;
        var real = root.Subcommands.Where(verb => verb.Name != "bench").Append(root).SelectMany(verb => verb.Options).Select(option => option.Name);
        var documented = OptionName().Matches(File.ReadAllText(Checkout.Path("docs/command-line.md"))).Select(match => match.Value);
        Assert.Equal(real.Distinct().Order(), documented.Distinct().Order());
    }

    [Fact]
    public void The_scene_file_shown_opens()
    {
        string json = Shown("json");
        Assert.Equal(("gasket", 1e40), SceneReader.Read(json, "shown.json", Assert.Fail).Current is var scene ? (scene.Fractal.Name, scene.Camera.Zoom) : default);
    }

    [Fact]
    public void The_ifs_file_shown_opens() => Assert.Equal(
        [("tall fern", false, 4), ("corner", true, 4)],
        Ifs.IfsReaderTests.Parse(Shown("ifs")).Entries.Select(entry => (entry.Name, entry.Open().Is3D, entry.Open().Rows.Count)));

    private static string Shown(string format) => File.ReadAllText(Checkout.Path("docs/formats.md")).Split($"```{format}")[1].Split("```")[0];

    /// <summary>Runs a command with Ctrl+C already pressed, which comes into force after all its options have been read and checked.</summary>
    private static void Try(string line)
    {
        using var scratch = new Scratch();
        string[] words = Typed.Words(line);
        // Prose names a command without its arguments.
        if (words is [var name] && new CommandLine().Root.Subcommands.Any(verb => verb.Name == name))
            return;
        var command = new CommandLine().Parse(words).CommandResult.Command;
        if (Help.FullName(command).Split(' ') is [_, "bench" or "devices", ..] || words is [.., "--help" or "--version"])
            return;

        string entry = words.SkipWhile(word => word != "--entry").ElementAtOrDefault(1) ?? "first";
        string[] arguments = [.. words.Select((word, i) => i > 0 && words[i - 1] is "-o" or "--output" ? scratch[Path.GetFileName(word)] : StandIn(word, entry, scratch))];
        // The viewer's options are info's too, and this machine may lack a named device.
        string[] withoutDevice = command.Options.Any(option => option.Name == "--device") ? [.. arguments, "--device", "cpu"] : arguments;
        var outcome = Typed.Enter(command is ViewVerb ? ["info", .. withoutDevice] : withoutDevice, new CancellationToken(canceled: true));
        Assert.True(outcome.Status == 0 || outcome.Error.Contains("sierpinski: cancelled.", StringComparison.Ordinal), outcome.Error);
        // Whether an option has any effect on a scene file depends on what the real one holds.
        Assert.True(!outcome.Error.Contains("warning", StringComparison.Ordinal) || Directory.GetFiles(scratch.Folder, "given.*").Length > 0, outcome.Error);
    }

    /// <summary>Makes a file for a word that names one.</summary>
    private static string StandIn(string word, string entry, Scratch scratch)
    {
        string extension = Path.GetExtension(word), path = scratch[$"given{extension}"];
        if (extension == ".ifs")
            File.WriteAllText(path, $"{entry} {{\n.5 0 0 .5 0 0\n.5 0 0 .5 1 0\n.5 0 0 .5 0 1\n}}\n");
        else if (extension == ".l")
            File.WriteAllText(path, $"{entry} {{\nAngle 6\nAxiom F\nF=F+F--F+F\n}}\n");
        else if (extension == ".json")
            SceneFile.Write(path, Settings.Default);
        else if (extension is ".png" or ".jpg")
            PngFile.Write(path, Settings.Default, new(1, 1), [new(1, 1, [0, 0, 0, 255])], default);
        return File.Exists(path) ? path : word;
    }

    [GeneratedRegex(@"(?m)(?:^\s*|`)(?:sierpinski|dotnet run --project src/Sierpinski\.Viewer -c Release --)(?<arguments> [^`\n]*?)(?:`|$| +# | \| | > )")]
    private static partial Regex CommandShown();

    [GeneratedRegex(@"\[|\.\.\.|\b(FILE|OUT|NAME)\b|\\\|")]
    private static partial Regex Placeholder();

    [GeneratedRegex("(?<![-\\w])--[a-z][a-z-]*")]
    private static partial Regex OptionName();
}
