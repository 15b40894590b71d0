using System.Globalization;
using System.Numerics;
using System.Text;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>One export under way: what every writer needs, and what it has to tell the user.</summary>
internal sealed class ExportJob(DataRequest request, string path, IProgress<double>? progress, CancellationToken cancel)
{
    /// <summary>Stops an endless export where the disk does not say how much room it has.</summary>
    private const long MaxBytes = 1L << 50;

    public DataRequest Request => request;

    public string Path => path;

    public Fractal Fractal { get; } = request.Scene.Fractal;

    public CancellationToken Cancel => cancel;

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>How much earlier stages have done. <see cref="Report"/> tells of the rest.</summary>
    public double ShareDone { get; set; }

    public string Title => TitleOf(Fractal);

    /// <summary>The fractal's name on one line and with no control characters, so that it cannot leave a comment.</summary>
    public static string TitleOf(Fractal fractal) => string.Concat(fractal.Name.EnumerateRunes().Select(rune =>
        Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())).Trim();

    public static string CountText(BigInteger count) => count.ToString(count < 1_000_000_000_000_000 ? "N0" : "0.#e0", CultureInfo.InvariantCulture);

    /// <summary>The depth for a writer of cells.</summary>
    public int UseDepth()
    {
        if (request.Scene.Depth is null && Fractal.LSystem is null)
            Warnings.Add($"depth auto has no meaning without pixels, so the file has depth {request.Depth}.");
        return request.Depth;
    }

    public void Report(double share)
    {
        cancel.ThrowIfCancellationRequested();
        progress?.Report(ShareDone + (1 - ShareDone) * share);
    }

    public InputException TooLarge(BigInteger bytes, string limit) =>
        new($"cannot write {path}: it would take about {SafeFile.SizeText(bytes)}, and {limit}. Lower the depth.");

    /// <summary>Writes the file, unless <paramref name="bytes"/> would not fit.</summary>
    public void Write(BigInteger bytes, Action<Stream> write)
    {
        SafeFile.EnsureRoom(path, bytes);
        if (bytes > MaxBytes)
            throw TooLarge(bytes, "no disk holds that");
        Report(0);
        SafeFile.Write(path, stream =>
        {
            write(stream);
            cancel.ThrowIfCancellationRequested();
        });
    }
}
