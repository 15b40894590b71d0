using System.CommandLine;
using System.CommandLine.Parsing;
using System.Reflection;
using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Viewer.Cli.Bench;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Cli;

/// <summary>Parses the arguments, runs the command, and ends every failure in one message and an exit status.</summary>
internal sealed class CommandLine
{
    private const int Done = 0, Failed = 1, BadInput = 2;

    private readonly Option help = new Option<bool>("--help", "-h", "-?") { Description = "Shows this help.", Recursive = true };
    private readonly Option version = Verb.Switch("--version", "Shows the version.");

    public CommandLine()
    {
        Root = new ViewVerb { new RenderVerb(), new ExportVerb(), new InfoVerb(), new ListVerb(), new DevicesVerb(), new BenchCommand() };
        Root.Add(version);
        Root.Add(help);
    }

    public Verb Root { get; }

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            new CommandLine().Dispatch(arguments, terminal);
            return Done;
        }
        catch (Exception thrown)
        {
            var error = thrown is AggregateException several ? several.Flatten().InnerExceptions[0] : thrown;
            terminal.Tell("sierpinski: " + error switch
            {
                InputException or HostException or GraphicsException or DeviceException or IOException or UnauthorizedAccessException =>
                    error.Message,
                OperationCanceledException => "cancelled.",
                OutOfMemoryException => "out of memory. Ask for a smaller picture, fewer points or less depth.",
                _ => $"internal error ({error.GetType().Name} in {error.TargetSite?.DeclaringType?.Name}.{error.TargetSite?.Name}): {error.Message}",
            });
            return error is InputException ? BadInput : Failed;
        }
    }

    /// <exception cref="InputException">The arguments do not parse.</exception>
    public ParseResult Parse(IReadOnlyList<string> arguments)
    {
        string[] words = arguments is ["help", ..] ? [.. arguments.Skip(1), help.Name] : [.. arguments];
        var parsed = CommandLineParser.Parse(Root, words, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.GetResult(help) is not { Implicit: false })
            Mistakes.Check(parsed);
        return parsed;
    }

    private void Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var call = new Call(Parse(arguments), terminal);
        var command = call.Parsed.CommandResult.Command;
        if (call.IsOn(help))
            Help.Write(command, call.Output);
        else if (call.IsOn(version))
            call.Output.WriteLine($"sierpinski {Assembly.GetExecutingAssembly().GetName().Version?.ToString(3)}");
        else if (command is Verb chosen)
            chosen.Run(call);
        else
            throw new InputException($"{command.Name} needs one of: {string.Join(", ", command.Subcommands.Select(verb => verb.Name))}.");
    }
}
