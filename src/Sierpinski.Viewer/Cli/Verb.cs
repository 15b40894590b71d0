using System.CommandLine;

namespace Sierpinski.Viewer.Cli;

/// <summary>A command. Its options hold plain text, which <see cref="Call.Value"/> reads, so that all errors are worded alike.</summary>
internal abstract class Verb : Command
{
    protected Verb(string name, string description) : base(name, description)
    {
    }

    /// <summary>Whole command lines for the help.</summary>
    public virtual string[] Examples => [];

    public static Option Valued(string name, string hint, string help) =>
        new Option<string[]>(name) { HelpName = hint, Description = help, Arity = ArgumentArity.OneOrMore };

    public static Option Switch(string name, string help) => new Option<bool>(name) { Description = help };

    public static Option JsonSwitch() => Switch("--json", "Answers in JSON.");

    /// <summary>Does the work. <see cref="CommandLine"/> turns what it throws into a message and an exit status.</summary>
    public abstract void Run(Call call);
}
