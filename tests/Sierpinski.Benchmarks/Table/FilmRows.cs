namespace Sierpinski.Benchmarks.Table;

/// <summary>Whether a film's length costs memory. The peak is that of our process, without ffmpeg's.</summary>
internal static class FilmRows
{
    private const int FewFrames = 100;

    /// <summary>The collector does not run at the same moments twice.</summary>
    private const double Allowance = 1.15;

    public static IEnumerable<Row> Measure(Workshop workshop)
    {
        foreach (var (film, file) in new[] { ("--animate loop", "loop.mp4"), ("--animate morph --to fern", "morph.webm") })
        {
            double Peak(int frames) =>
                workshop.Sierpinski($"render {film} --size 640x360 --frames {frames} -o", workshop[file]).RunWatchingMemory().Megabytes;

            double few = Peak(FewFrames), many = Peak(10 * FewFrames);
            yield return new(
                $"`{film}` as {Path.GetExtension(file)}, {10 * FewFrames:N0} frames, peak memory",
                $"{many:0} MB",
                $"{FewFrames} frames, {few:0} MB",
                $"{many / few:0.00}× the memory",
                "",
                $"within {Allowance}×{(many <= Allowance * few ? "" : ": **missed**")}");
        }
    }
}
