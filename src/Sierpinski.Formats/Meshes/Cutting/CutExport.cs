using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>Writes a flat fractal for a cutter or a plotter, and says what it is.</summary>
internal static class CutExport
{
    /// <summary>About what a point takes in the wordier format.</summary>
    private const int BytesPerPoint = 28;

    /// <summary>Sheet stuff narrower than this, in millimetres, seldom survives a cutter.</summary>
    private const double Fragile = 0.4;

    public static IReadOnlyList<string> Extensions { get; } = [".svg", ".dxf"];

    /// <summary>Writes a DXF where the path ends so, and else an SVG.</summary>
    /// <inheritdoc cref="DataExport.Write"/>
    public static DataReport Write(DataRequest request, string path, IProgress<double>? progress, CancellationToken cancel)
    {
        request.Validate();
        SafeFile.EnsureRoom(path, 0);
        var job = new ExportJob(request, path, progress, cancel);
        var plan = Prepare(job);
        long bytes = plan.Strokes.Sum(stroke => (long)stroke.Points.Length) * BytesPerPoint;
        Joining.EnsureRoom(job, bytes, plan.Cells.Count, SafeFile.FreeBytes(path));
        job.Write(bytes, stream =>
        {
            var output = new ByteWriter(stream);
            if (path.EndsWith(".dxf", StringComparison.OrdinalIgnoreCase))
                CutDxf.Write(plan, output);
            else
                CutSvg.Write(plan, new(request.Scene), job.Title, output);
            output.Flush();
        });
        progress?.Report(1);
        return new(job.Notes, job.Warnings);
    }

    /// <summary>What the file will hold. The job gets its notes and warnings.</summary>
    /// <exception cref="InputException">The fractal is 3D, or has too many cells.</exception>
    public static CutPlan Prepare(ExportJob job)
    {
        if (job.Fractal.Is3D)
            throw new InputException($"a cutter's file holds 2D fractals, and {job.Title} is 3D. Print it instead, as an .stl or .3mf.");
        var request = job.Request;
        var pens = new Pens(request.Scene);
        var plan = Joining.Run(job, request.Making.ToOptions(request), (frame, options, work) =>
            request.Printable ? CutPlan.OnePiece(frame, options, work) : CutPlan.AsDrawn(frame, options, pens.LayerOf, work));
        Describe(job, plan);
        return plan;
    }

    /// <summary>A length to a ten-thousandth of a millimetre, or finer on a small page. As a decimal it never has an exponent.</summary>
    public static decimal Rounded(double millimetres, CutPlan plan) =>
        (decimal)Math.Round(millimetres, Math.Clamp(6 - (int)Math.Log10(Math.Max(plan.Size.X, plan.Size.Y)), 4, 9));

    private static void Describe(ExportJob job, CutPlan plan)
    {
        List<string> contents = [];
        if (plan.Pieces > 0)
            contents.Add($"{Joining.Counted(plan.Pieces, "piece")} with {Joining.Counted(plan.Holes, "hole")}");
        Stroke[] curves = [.. plan.Strokes.Where(stroke => stroke.Layer != Stroke.Outline)];
        if (curves.Length > 0)
            contents.Add(
                $"{Joining.Counted(curves.Length, "stroke")} in {Joining.Counted(curves.DistinctBy(curve => curve.Layer).Count(), "layer")}");
        job.Notes.Insert(0, Invariant($"{plan.Size.X:0.##} x {plan.Size.Y:0.##} mm, {string.Join(" and ", contents)}."));
        job.Notes.Insert(1, Invariant($"Length of the cuts: {plan.Length:0.#} mm, with {plan.Travel:0.#} mm of travel between them."));
        Joining.DescribeCells(job, plan.Cells.Count, plan.Cells.StoppedAt);

        if (plan.Narrowest is { } narrowest)
        {
            Joining.DescribeRepairs(job, narrowest, plan.IsThickened, plan.Struts);
            string advice = job.Request.Printable ? "Raise the minimum width." : "Make it printable to thicken it.";
            if (narrowest < Fragile)
                job.Warnings.Add(Invariant($"a place {narrowest:0.####} mm wide is likely to break. {advice}"));
        }
        if (plan.Pieces > 1)
            job.Warnings.Add($"it will fall into {Joining.Counted(plan.Pieces, "piece")}. Make it printable to keep it in one.");
        if (plan.HolesLost > 0)
            job.Warnings.Add($"the kerf is too wide for {Joining.Counted(plan.HolesLost, "hole")}, which will not be cut.");
        if (plan.Pieces == 0 && job.Request.Making.Kerf > 0)
            job.Warnings.Add("the kerf moves outlines, and a bare curve has none. Fill it, or make it printable.");
    }
}
