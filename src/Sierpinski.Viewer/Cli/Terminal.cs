using System.Text;

namespace Sierpinski.Viewer.Cli;

/// <summary>Where results and messages go. Tests put string writers here.</summary>
/// <param name="ShowsProgress">Whether a person is watching standard error.</param>
/// <param name="Cancel">Until a command asks for this, Ctrl+C simply ends the process.</param>
internal sealed record Terminal(Lazy<TextWriter> Output, Lazy<TextWriter> Error, Func<bool> ShowsProgress, Lazy<CancellationToken> Cancel)
{
    /// <summary>Opens standard input, for the FILE "-".</summary>
    public Func<Stream> OpenInput { get; init; } = Console.OpenStandardInput;

    /// <summary>Opened on first use, since a command that says nothing should not pay for the console.</summary>
    public static Terminal OfConsole() => new(
        new(() => Console.IsOutputRedirected ? Utf8(Console.OpenStandardOutput()) : Screen(() => Console.Out)),
        new(() => Console.IsErrorRedirected ? Utf8(Console.OpenStandardError()) : Screen(() => Console.Error)),
        () => !Console.IsErrorRedirected,
        new(Interrupt.Listen));

    /// <summary>Writes one line to standard error. It may quote a file, so control characters, which a terminal would obey, are blanked.</summary>
    public void Tell(string message)
    {
        try
        {
            Error.Value.WriteLine(string.Concat(message.Select(letter => char.IsControl(letter) ? ' ' : letter)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so; the exit status still tells.
        }
    }

    /// <summary>Files and pipes get UTF-8 whatever the locale or code page, as JSON requires.</summary>
    private static TextWriter Utf8(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true });

    private static TextWriter Screen(Func<TextWriter> writer)
    {
        // This makes .NET write UTF-16 straight to the console, and unlike UTF-8 leaves its code page alone.
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.Unicode;
        return writer();
    }
}
