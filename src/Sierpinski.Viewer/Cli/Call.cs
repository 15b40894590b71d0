using System.Buffers;
using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Sierpinski.Formats;
using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Cli;

/// <summary>One run of a command: what was typed, where to answer, and whether to stop.</summary>
internal sealed record Call(ParseResult Parsed, Terminal Terminal)
{
    /// <summary>The FILE that stands for standard input.</summary>
    public const string StandardInput = "-";

    public TextWriter Output => Terminal.Output.Value;

    public CancellationToken Cancel => Terminal.Cancel.Value;

    public void Warn(string message) => Terminal.Tell($"warning: {message}");

    /// <inheritdoc cref="Document.Open"/>
    public Document OpenDocument(string path)
    {
        if (path != StandardInput)
            return Document.Open(path);
        using var input = Terminal.OpenInput();
        return Document.Parse("stdin", InputFile.UpTo(input, IfsFile.MaxBytes));
    }

    /// <summary>The text given for an option, "true" for a bare switch, or null. Of several, the last counts.</summary>
    public string? Text(Option option) =>
        Parsed.GetResult(option) is { Implicit: false } result ? result.Tokens is [.., var last] ? last.Value : "true" : null;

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
        // What the writer flushes goes straight out, so a long list is never held whole.
        using (var json = new Utf8JsonWriter(new TextSink(Output), new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(json);
        Output.WriteLine();
    }

    /// <summary>Passes UTF-8 on as text. The JSON writer hands over whole tokens, so no character is ever split.</summary>
    private sealed class TextSink(TextWriter output) : IBufferWriter<byte>
    {
        private byte[] buffer = new byte[1 << 16];

        public void Advance(int count) => output.Write(Encoding.UTF8.GetString(buffer, 0, count));

        public Memory<byte> GetMemory(int sizeHint = 0) => buffer = sizeHint > buffer.Length ? new byte[sizeHint] : buffer;

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    }
}
