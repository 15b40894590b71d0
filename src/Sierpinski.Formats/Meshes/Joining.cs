using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>What printing and cutting share: joining a job's cells in memory, and telling what was done to them.</summary>
internal static class Joining
{
    /// <summary>The share of the whole export that joining takes, roughly. The rest is writing.</summary>
    private const double Share = 0.8;

    /// <exception cref="InputException">The cells would not fit in memory.</exception>
    public static T Run<T>(ExportJob job, PrintOptions options, Func<PrintFrame, PrintOptions, Work, T> join)
    {
        var request = job.Request;
        var restored = RoundedMaps.Restored(request.Scene.Definition);
        bool isRestored = !ReferenceEquals(restored, request.Scene.Definition);
        try
        {
            job.Report(0);
            var frame = new PrintFrame(isRestored ? restored.Build() : job.Fractal, request.Edge, request.Thickness);
            var joined = join(frame, options, new(share => job.Report(Share * share), job.Cancel));
            job.ShareDone = Share;
            if (isRestored)
                job.Notes.Add("Rounded numbers in the maps were read as the fractions and roots that they stand for.");
            return joined;
        }
        catch (TooManyCellsException error)
        {
            string count = request.Scene.Depth is null && job.Fractal.LSystem is null
                ? "too many"
                : ExportJob.CountText(job.Fractal.CellCount(request.Depth));
            throw new InputException(
                $"{job.Title} has {count} cells at this depth, and there is memory to join {ExportJob.CountText(error.MaxCells)}. "
                + DepthAdvice(request.Depth, depth => job.Fractal.CellCount(depth) <= error.MaxCells));
        }
    }

    /// <summary>Names the greatest depth below the one that failed which passes a test.</summary>
    public static string DepthAdvice(int failed, Func<int, bool> fits)
    {
        int low = -1, high = failed;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (fits(middle))
                low = middle;
            else
                high = middle;
        }
        return low < 0 ? "No depth would fit." : $"Lower the depth: depth {low} would fit.";
    }

    /// <summary>Refuses a result that the disk has no room for. A smaller one is taken to need as much for each cell.</summary>
    public static void EnsureRoom(ExportJob job, BigInteger bytes, BigInteger cells, long? freeBytes)
    {
        if (freeBytes is { } free && bytes > free)
            throw NoRoom(job, bytes, $"the disk has {SafeFile.SizeText(free)} free", depth => job.Fractal.CellCount(depth) * bytes <= free * cells);
    }

    public static InputException NoRoom(ExportJob job, BigInteger bytes, string limit, Func<int, bool> fits) =>
        new($"cannot write {job.Path}: it would take about {SafeFile.SizeText(bytes)}, and {limit}. {DepthAdvice(job.Request.Depth, fits)}");

    public static void DescribeCells(ExportJob job, BigInteger count, double? stoppedAt)
    {
        if (stoppedAt is { } size)
            job.Notes.Add(Invariant($"Cells under {size:0.##} mm were not split further, since the minimum width would bury their detail."));
        else if (job.Request.Scene.Depth is null && job.Fractal.Graph.Height is null)
            job.Notes.Add($"Depth auto: {ExportJob.CountText(count)} cells, as fine as can be made.");
    }

    public static void DescribeRepairs(ExportJob job, double narrowest, bool isThickened, int struts)
    {
        job.Notes.Add(Invariant($"Narrowest place: {narrowest:0.###} mm{(isThickened ? ", after thickening" : "")}."));
        if (struts > 0)
            job.Notes.Add($"{Counted(struts, "strut")} {(struts == 1 ? "joins" : "join")} pieces that were apart.");
    }

    public static string Counted(int count, string noun) => $"{ExportJob.CountText(count)} {noun}{(count == 1 ? "" : "s")}";
}
