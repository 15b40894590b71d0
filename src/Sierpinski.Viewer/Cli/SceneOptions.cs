using System.CommandLine;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

/// <summary>FILE and the options that say what to show. A command adds them to itself, and reads them into <see cref="Settings"/>.</summary>
internal sealed class SceneOptions
{
    private readonly Argument<string> file = FileArgument(
        "An .ifs or .l collection, a table of maps (.txt, .csv, .tsv), a .json scene, or a .png that sierpinski wrote; - is standard input. Options override it.");
    private readonly Option scene = Verb.Valued("--scene", "NAME",
        "chaos, subdivision or solid. Default chaos; solid for a 3D fractal or a mesh; subdivision for an L-system or a tiling.");
    private readonly Option entry = Verb.Valued("--entry", "NAME", "An entry of an .ifs or .l FILE. Default the first.");
    private readonly Option size = Verb.Valued("--size", "WxH", "In pixels, up to 16384x16384. Default 1280x720.");
    private readonly Option device = Verb.Valued("--device", "NAME", "auto, cpu, cuda or opencl. Only auto, the default, falls back to the CPU.");
    private readonly Dictionary<Field, Option> fields = [];

    /// <param name="offers">Which fields the command takes; all where null.</param>
    /// <param name="draws">Whether it takes --size and --device.</param>
    public SceneOptions(Command command, Func<Field, bool>? offers = null, bool draws = true)
    {
        command.Add(file);
        foreach (var field in Fields.All.Where(offers ?? (_ => true)))
            fields[field] = field.Hint is null ? Verb.Switch($"--{field.Name}", field.Help) : Verb.Valued($"--{field.Name}", field.Hint, field.Help);
        foreach (var option in (Option[])[scene, entry, .. draws ? [size, device] : (Option[])[], .. fields.Values])
            command.Add(option);
    }

    public static Argument<string> FileArgument(string help) => new("FILE") { Description = help, Arity = ArgumentArity.ZeroOrOne };

    public bool IsGiven(Call call, string field) => fields.Any(pair => pair.Key.Name == field && call.Text(pair.Value) is not null);

    /// <exception cref="InputException">An option or the file is wrong, or they do not go together.</exception>
    public Request Read(Call call, Purpose purpose = Purpose.Picture, Look usualLook = Look.Classic)
    {
        var values = new Dictionary<string, string>();
        foreach (var (field, option) in fields)
        {
            if (call.Text(option) is { } text)
                values[field.Name] = text;
        }

        // Reading a field has no way to warn, so the table is read once more for its doubts.
        if (values.ContainsKey(FractalFields.Maps.Name))
            call.Value(fields[FractalFields.Maps], text => DefinitionText.Maps(text, doubt => call.Warn($"--maps: {doubt}")), null);

        string? path = call.Parsed.GetValue(file), name = call.Text(entry);
        if (path is null && name is not null)
            throw new InputException("--entry chooses from an .ifs or .l file, and none is given. For the catalogue, use --fractal.");
        var document = path is null ? null : call.OpenDocument(path);
        if (purpose == Purpose.Window && document?.Collection?.Entries is [{ Error: { } error }, ..] entries
            && name is null && entries.FirstOrDefault(other => other.Error is null) is { } sound)
        {
            call.Warn(error);
            name = sound.Name;
        }

        var opened = document?.Show(Settings.Default, name, call.Warn) ?? Settings.Default;
        if (document?.Collection is not null && purpose is Purpose.Picture or Purpose.Window)
            opened = opened.DeepEnough();
        var kind = call.Value<SceneKind?>(scene, text => Values.Choice<SceneKind>("scene", text), null);
        var settings = new Implications(values, document, purpose) { UsualLook = usualLook }.Apply(opened, kind);
        if (Orders.Remark(settings.Current) is { } remark)
            call.Warn(remark);
        return new(settings, values)
        {
            File = path == Call.StandardInput ? null : path,
            Document = document,
            Size = call.Value<PixelSize?>(size, text => Values.Size(text), purpose == Purpose.Window ? null : document?.Size),
            Device = call.Value(device, text => Values.Choice<DeviceChoice>("device", text), DeviceChoice.Auto),
        };
    }
}
