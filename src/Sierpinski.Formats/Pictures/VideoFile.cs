using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>An .mp4 or .webm film, written by piping frames to the user's ffmpeg as they arrive.</summary>
internal sealed record VideoFile(string Path, PixelSize Size, double FramesPerSecond, bool HasAlpha)
{
    /// <summary>A frame is held whole, and few players take more.</summary>
    public const int LongestSide = 8192;

    public static IReadOnlyList<string> Extensions { get; } = [".mp4", ".webm"];

    /// <summary>Says where the film will fall short of its frames.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (IsMp4 && HasAlpha)
                yield return "an .mp4 has no transparency, so the background is black. A .webm keeps it.";
            if (IsMp4 && IsOdd)
                yield return "many players cannot show an .mp4 of odd width or height. Choose an even size, or a .webm.";
        }
    }

    private bool IsMp4 => Path.EndsWith(".mp4", StringComparison.OrdinalIgnoreCase);

    private bool IsOdd => Size.Width % 2 == 1 || Size.Height % 2 == 1;

    /// <summary>Why no film can be written on this computer, or null.</summary>
    public static string? WhyNot() => FindFfmpeg() is not null ? null
        : $"an .mp4 or .webm needs ffmpeg, which is not on the PATH. Install it with {InstallCommand()}, or from ffmpeg.org. A .gif and .png frames need nothing.";

    /// <summary>Refuses a film that cannot be written, before any work is spent on it.</summary>
    /// <exception cref="InputException">It is too large, or ffmpeg is missing.</exception>
    public void Check()
    {
        if (Math.Max(Size.Width, Size.Height) > LongestSide)
            throw new InputException($"a video may be at most {LongestSide} pixels each way. For a larger one, write .png frames.");
        if (WhyNot() is { } reason)
            throw new InputException(reason);
    }

    /// <inheritdoc cref="SafeFile.Write"/>
    public void Write(IEnumerable<Image> frames, CancellationToken cancel) => SafeFile.Write(Path, stream =>
    {
        if (stream is not FileStream { CanSeek: true } draft)
            throw new InputException($"cannot write {Path}: a video needs an ordinary file, not a pipe.");
        // ffmpeg goes back to write an index, so it must have the draft itself.
        draft.Dispose();
        Encode(frames, draft.Name, cancel);
        using var written = new FileStream(draft.Name, FileMode.Open, FileAccess.Write);
        written.Flush(flushToDisk: true);
    });

    private static string InstallCommand() =>
        OperatingSystem.IsWindows() ? "\"winget install Gyan.FFmpeg\""
        : OperatingSystem.IsMacOS() ? "\"brew install ffmpeg\""
        : "your package manager, as in \"sudo apt install ffmpeg\"";

    /// <summary>Left to itself, .NET would also run an ffmpeg that lies in the current folder.</summary>
    private static string? FindFfmpeg() => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(System.IO.Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => System.IO.Path.Combine(folder.Trim('"'), OperatingSystem.IsWindows() ? "ffmpeg.exe" : "ffmpeg"))
        .FirstOrDefault(File.Exists);

    private static Process Start(IEnumerable<string> arguments)
    {
        string program = FindFfmpeg() ?? throw new InputException(WhyNot()!);
        try
        {
            return Process.Start(new ProcessStartInfo(program, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardError = true,
                CreateNoWindow = true,
            })!;
        }
        catch (Win32Exception error)
        {
            throw new IOException($"{program} does not start: {new Win32Exception(error.NativeErrorCode).Message}");
        }
    }

    /// <returns>False where ffmpeg stopped reading.</returns>
    private static bool Succeeds(Action write)
    {
        try
        {
            write();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private void Encode(IEnumerable<Image> frames, string draft, CancellationToken cancel)
    {
        using var ffmpeg = Start(Arguments(draft));
        var complaints = ffmpeg.StandardError.ReadToEndAsync(CancellationToken.None);
        var pipe = ffmpeg.StandardInput.BaseStream;
        bool isWhole;
        try
        {
            using var stopping = cancel.Register(() => ffmpeg.Kill(entireProcessTree: true));
            isWhole = frames.All(frame => Succeeds(() => pipe.Write(frame.Pixels))) && Succeeds(pipe.Close);
            ffmpeg.WaitForExit();
        }
        finally
        {
            // The draft cannot be deleted everywhere while ffmpeg has it open.
            ffmpeg.Kill(entireProcessTree: true);
            ffmpeg.WaitForExit();
        }
        cancel.ThrowIfCancellationRequested();
        if (isWhole && ffmpeg.ExitCode == 0)
            return;

        string[] lines = complaints.GetAwaiter().GetResult().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string said = lines.FirstOrDefault()?.Replace($"file:{draft}", Path, StringComparison.Ordinal) ?? $"status {ffmpeg.ExitCode}";
        throw new IOException($"ffmpeg failed: {said}");
    }

    private string[] Arguments(string draft)
    {
        string rate = FramesPerSecond.ToString(CultureInfo.InvariantCulture);
        string input = $"-f rawvideo -pixel_format rgba -video_size {Size.Width}x{Size.Height} -framerate {rate} -i pipe:0";

        // Players take a video for BT.709, and ffmpeg would convert by BT.601. The frames' colours are sRGB.
        string filters = (IsMp4 && HasAlpha ? "premultiply=inplace=1," : "") + "scale=out_color_matrix=bt709";
        string colors = $"-vf {filters} -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";

        // H.264 can halve the colours' resolution only at an even size.
        string output = IsMp4
            ? $"-c:v libx264 -crf 18 -pix_fmt {(IsOdd ? "yuv444p" : "yuv420p")} -movflags +faststart -f mp4"
            : $"-c:v libvpx-vp9 -crf 24 -b:v 0 -cpu-used 4 -row-mt 1 -pix_fmt {(HasAlpha ? "yuva420p" : "yuv420p")} -f webm";

        // With "file:" before it, no name can be read as an option or a protocol.
        return [.. $"-loglevel error -xerror -y {input} {colors} {output}".Split(' '), $"file:{draft}"];
    }
}
