namespace Sierpinski.Benchmarks.Table;

/// <param name="Program">The executable to measure, or null to pack and install the checkout.</param>
/// <param name="Released">The same for the released commit.</param>
/// <param name="Groups">Those to measure, or none for all.</param>
internal sealed record TableOptions(string? Program, string? Released, bool IsQuick, string[] Groups)
{
    public static TableOptions Parse(string[] arguments) => arguments switch
    {
        ["--program", var path, .. var rest] => Parse(rest) with { Program = Path.GetFullPath(path) },
        ["--released", var path, .. var rest] => Parse(rest) with { Released = Path.GetFullPath(path) },
        ["--quick", .. var rest] => Parse(rest) with { IsQuick = true },
        _ => new(Program: null, Released: null, IsQuick: false, arguments),
    };
}
