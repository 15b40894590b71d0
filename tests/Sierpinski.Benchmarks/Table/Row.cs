namespace Sierpinski.Benchmarks.Table;

/// <summary>Our time, and on a processor with AVX-512 also the time without it.</summary>
internal readonly record struct Times(double Widest, double? Avx2 = null)
{
    public static implicit operator Times(double milliseconds) => new(milliseconds);
}

/// <summary>A line of the table, in Markdown.</summary>
internal sealed record Row(string Work, string Ours, string Baseline, string Ratio, string Avx2, string Target)
{
    public const string Heading = "| work | Sierpinski | baseline | ratio | with AVX2 only | target |\n|---|--:|---|--:|--:|---|";

    public static Row Faster(string work, Times ours, string baseline, double theirs, double target) => Of(
        work, ours, baseline, theirs, time => $"{Figure(theirs / time)}× faster", Verdict($"{target}× faster", theirs / ours.Widest >= target));

    public static Row Within(string work, Times ours, string baseline, double theirs, double? target, string unit = "ms") => Of(
        work, ours, baseline, theirs, time => $"{time / theirs:0.00}× the time", target is null ? "" : Verdict($"within {target}×", ours.Widest / theirs <= target), unit);

    public static Row Memory(string work, double megabytes, int limit) =>
        new($"{work}, peak memory", $"{megabytes:0} MB", "", "", "", Verdict($"under {limit:N0} MB", megabytes < limit));

    public static Row Rate(string work, double perSecond, int least) => new(work, $"{perSecond:0} frames/s", "", "", "", Verdict($"{least} frames/s", perSecond >= least));

    public static Row AtMost(string work, double value, int limit, string unit = "") =>
        new(work, $"{value:#,0.##} {unit}".TrimEnd(), "", "", "", Verdict($"at most {limit:N0} {unit}".TrimEnd(), value <= limit));

    public static string Verdict(string target, bool isMet) => isMet ? target : $"{target}: **missed**";

    public override string ToString() => $"| {Work} | {Ours} | {Baseline} | {Ratio} | {Avx2} | {Target} |";

    private static Row Of(string work, Times ours, string baseline, double theirs, Func<double, string> ratio, string target, string unit = "ms") =>
        new(work, $"{Figure(ours.Widest)} {unit}", $"{baseline}, {Figure(theirs)} {unit}", ratio(ours.Widest), ours.Avx2 is { } narrow ? ratio(narrow) : "", target);

    private static string Figure(double value) => value < 1 ? $"{value:0.00}" : value < 100 ? $"{value:0.0}" : $"{value:N0}";
}
