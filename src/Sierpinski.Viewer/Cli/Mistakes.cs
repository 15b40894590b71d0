using System.CommandLine;
using System.CommandLine.Parsing;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Cli;

/// <summary>Says what is wrong with a command line that does not parse, and what was likely meant.</summary>
internal static class Mistakes
{
    /// <exception cref="InputException">There is a mistake.</exception>
    public static void Check(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string[] files = [.. Results(parsed).OfType<ArgumentResult>().SelectMany(file => file.Tokens).Select(token => token.Value)];
        string[] loose = [.. files, .. parsed.UnmatchedTokens];

        if (loose is [var first, ..] && command.Subcommands.Count > 0 && LooksLikeCommand(first))
            throw UnknownWord(first, command);
        // The parser takes any word that it does not know for the file.
        if (Array.Find(loose, word => word is ['-', _, ..] && !File.Exists(word)) is { } option)
            throw UnknownOption(option.Split('=')[0], command);
        foreach (var result in Results(parsed).OfType<OptionResult>().Where(result => !result.Implicit))
        {
            if (!result.Option.Recursive && !command.Options.Contains(result.Option))
                throw new InputException($"put the command first, as in: {Help.FullName(command)} {result.Option.Name} ...");
            bool lacksValue = result.Tokens.Count < result.IdentifierTokenCount
                || result.Tokens.Any(token => token.Value.StartsWith("--", StringComparison.Ordinal));
            if (lacksValue && result.Option.HelpName is { } hint)
                throw new InputException($"{result.Option.Name} needs a value: {result.Option.Name} {hint}");
        }
        if (files.Length > 0 && parsed.CommandResult.Children.OfType<ArgumentResult>().All(file => file.Tokens.Count == 0))
            throw new InputException($"put the command first, as in: {Help.FullName(command)} {Names.Shorten(files[0])}");
        if (loose.Length > command.Arguments.Count)
            throw new InputException($"\"{Names.Shorten(loose[^1])}\" is one word too many. Put quotes around a value or a path that has spaces.");
        // A command that has subcommands may run without one, which the parser cannot know.
        if (parsed.Errors.FirstOrDefault(error => error.SymbolResult is not CommandResult) is { } other)
            throw new InputException(other.Message);
    }

    private static IEnumerable<SymbolResult> Results(ParseResult parsed)
    {
        for (SymbolResult? result = parsed.CommandResult; result is CommandResult command; result = result.Parent)
        {
            foreach (var child in command.Children)
                yield return child;
        }
    }

    private static bool LooksLikeCommand(string word) => word is not ['-', ..] && word.AsSpan().IndexOfAny("./\\") < 0 && !Path.Exists(word);

    private static InputException UnknownWord(string word, Command command) =>
        command.Arguments.Count > 0 && Catalogue.Entries.Any(entry => entry.Name == word)
            ? new($"there is no file or command \"{word}\". Did you mean --fractal {word}?")
            : Names.Unknown(command.Arguments.Count > 0 ? "file or command" : $"{command.Name} command",
                word, command.Subcommands.Select(verb => verb.Name));

    private static InputException UnknownOption(string name, Command command)
    {
        var root = command;
        while (root.Parents.FirstOrDefault() is Command parent)
            root = parent;
        string[] owners = [.. root.Subcommands
            .Where(verb => verb.Options.Any(option => option.Name == name || option.Aliases.Contains(name)))
            .Select(verb => verb.Name)];
        string hint = owners.Length > 0 ? $" It belongs to: {string.Join(", ", owners)}."
            : Names.Nearest(name, command.Options.Select(option => option.Name).Append("--help")) is { } nearest ? $" Did you mean {nearest}?"
            : "";
        return new($"there is no option {Names.Shorten(name)} here.{hint} See {Help.FullName(command)} --help.");
    }
}
