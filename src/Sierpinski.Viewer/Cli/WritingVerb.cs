using System.CommandLine;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Cli;

/// <summary>A command that writes the file that -o names.</summary>
internal abstract class WritingVerb : Verb
{
    private readonly IReadOnlyList<string> extensions;
    private readonly Option output;

    protected WritingVerb(string name, string description, IReadOnlyList<string> extensions, string edgeHelp) : base(name, description)
    {
        this.extensions = extensions;
        output = Valued("--output", "OUT", $"The file to write. Its ending names the format: {string.Join(' ', extensions)}.");
        output.Aliases.Add("-o");
        Edge = Valued("--edge", "MM", edgeHelp);
        Add(output);
        Add(Edge);
    }

    protected Option Edge { get; }

    public static void WarnOfIgnored(Call call, Option option, bool isUsed, string need)
    {
        if (!isUsed && call.Text(option) is not null)
            call.Warn($"{option.Name} has no effect here: it needs {need}.");
    }

    protected static void Write(Call call, ExportRequest request, DeviceChoice device)
    {
        DataReport report;
        using (var bar = new ProgressBar(call.Terminal))
        using (var generator = ComputeDevice.Open(device, notice => { bar.Clear(); call.Warn(notice); }))
            report = Exports.Write(request, generator, SdlHost.OpenHidden, bar, call.Cancel);
        foreach (string note in report.Notes)
            call.Output.WriteLine(note);
        foreach (string warning in report.Warnings)
            call.Warn(warning);
        bool holdsCells = request.Scene.Kind != SceneKind.Chaos && request.Extension is not (".json" or ".ifs" or ".l");
        if (holdsCells && SceneAdvice.WhyNotCells(request.Scene.Fractal) is { } reason)
            call.Warn($"{reason} The chaos game draws it: use --scene chaos.");
    }

    /// <summary>The request as far as -o and --edge go.</summary>
    /// <exception cref="InputException">There is no path, or this command does not write its format.</exception>
    protected ExportRequest Begin(Call call)
    {
        string path = call.Text(output)
            ?? throw new InputException($"{Name} needs a file to write, as in: sierpinski {Name} -o fractal{extensions[0]}");
        var request = new ExportRequest(Settings.Default, path)
        {
            Edge = call.Value<double?>(Edge, text => Values.Number(text, DataRequest.EdgeRange), null),
        };
        if (extensions.Contains(request.Extension))
            return request;
        throw new InputException($"-o {Names.Shorten(path)}: " + (
            Exports.PictureExtensions.Contains(request.Extension) ? $"a {request.Extension} file is a picture; use sierpinski render."
            : Exports.DataExtensions.Contains(request.Extension) ? $"a {request.Extension} file holds data; use sierpinski export."
            : $"the name must end in one of {string.Join(' ', extensions)}."));
    }
}
