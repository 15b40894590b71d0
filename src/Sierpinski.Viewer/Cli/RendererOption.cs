using System.CommandLine;
using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

/// <summary>--renderer, for the commands that draw pixels.</summary>
internal sealed class RendererOption
{
    public RendererOption(Command command) => command.Add(Option);

    public Option Option { get; } = Verb.Valued(
        "--renderer", "NAME", "auto, gpu or software. Auto, the default, takes gpu on a graphics card, and falls back to software.");

    public RendererChoice Read(Call call) => call.Value(Option, text => Values.Choice<RendererChoice>("renderer", text), RendererChoice.Auto);
}
