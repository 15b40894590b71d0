using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Cli;

/// <summary>One run of a command: what was typed, where to answer, and whether to stop.</summary>
internal sealed record Call(ParseResult Parsed, Terminal Terminal)
{
    public TextWriter Output => Terminal.Output.Value;

    public CancellationToken Cancel => Terminal.Cancel.Value;

    public void Warn(string message) => Terminal.Tell($"warning: {message}");

    /// <summary>The text given for an option, "true" for a bare switch, or null. Of several, the last counts.</summary>
    public string? Text(Option option) => Parsed.GetResult(option) is { Implicit: false } result ? result.Tokens is [.., var last] ? last.Value : "true" : null;

    public bool IsOn(Option option) => Text(option) is { } text && !text.Equals("false", StringComparison.OrdinalIgnoreCase);

    /// <summary>An option's value, or <paramref name="otherwise"/> where it is not given. An error gets the option's name.</summary>
    public T Value<T>(Option option, Func<string, T> read, T otherwise)
    {
        try
        {
            return Text(option) is { } text ? read(text) : otherwise;
        }
        catch (InputException error)
        {
            throw new InputException($"{option.Name}: {error.Message}");
        }
    }

    public void WriteJson(Action<Utf8JsonWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(json);
        Output.WriteLine(Encoding.UTF8.GetString(bytes.ToArray()));
    }
}
