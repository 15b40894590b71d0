using System.CommandLine;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

/// <summary>A command's help: usage and examples first, then its options by topic.</summary>
internal static class Help
{
    private const int Width = 100, Indent = 27;

    public static string FullName(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{FullName(parent)} {command.Name}" : command.Name;

    public static void Write(Command command, TextWriter output)
    {
        List<string> lines = [command.Description ?? "", "", "Usage:"];
        foreach (var verb in command.Subcommands.Prepend(command).Where(verb => verb is Verb || verb != command))
            lines.Add($"  {Usage(verb)}");
        if (command is Verb { Examples: [_, ..] examples })
            lines.AddRange(["", "Examples:", .. examples.Select(example => $"  {example}")]);

        Section(lines, "Commands", command.Subcommands.Select(verb => (verb.Name, verb.Description)));
        Section(lines, "Arguments", command.Arguments.Select(argument => (argument.Name, argument.Description)));
        foreach (var topic in command.Options.GroupBy(GroupOf).OrderBy(topic => topic.Key))
            Section(lines, topic.Key?.ToString() ?? "Options", topic.Select(option =>
                ($"{string.Join(", ", option.Aliases.Append(option.Name))} {option.HelpName}", option.Description)));
        lines.AddRange(["", "Exit status: 0 done, 2 bad option or input file, 1 anything else."]);
        output.WriteLine(string.Join(Environment.NewLine, lines));
    }

    private static FieldGroup? GroupOf(Option option) => Fields.All.FirstOrDefault(field => option.Name == $"--{field.Name}")?.Group;

    private static string Usage(Command command) => string.Join(' ', (string[])
    [
        FullName(command),
        .. command.Parents.Any() && command.Subcommands.Count > 0 ? [string.Join('|', command.Subcommands.Select(verb => verb.Name))] : (string[])[],
        .. command.Arguments.Select(argument => $"[{argument.Name}]"),
        .. command.Options.Where(option => option.Aliases.Contains("-o")).Select(option => $"-o {option.HelpName}"),
        "[options]",
    ]);

    private static void Section(List<string> lines, string title, IEnumerable<(string Term, string? Meaning)> rows)
    {
        if (rows.Any())
            lines.AddRange(["", $"{title}:"]);
        foreach (var (term, meaning) in rows)
        {
            string line = $"  {term}".PadRight(Indent);
            foreach (string word in (meaning ?? "").Split(' '))
            {
                if (line.Length + word.Length >= Width)
                {
                    lines.Add(line);
                    line = new(' ', Indent);
                }
                line += $" {word}";
            }
            lines.Add(line);
        }
    }
}
