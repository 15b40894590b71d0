using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>
/// Cuts a Fractint .l file into entries. A brace may be a symbol of a word, so unlike <see cref="IfsScanner"/> this goes
/// by lines: one that has a { and is no statement opens an entry, and a } that starts or ends a line closes it.
/// </summary>
internal static partial class LScanner
{
    private const string Unclosed = "has no closing brace; add } after its last production.";

    /// <summary>By the name of the file, or where that says nothing, by an axiom within braces.</summary>
    public static bool Recognises(string text, string path) =>
        path.EndsWith(".l", StringComparison.OrdinalIgnoreCase) || (text.Contains('{') && AxiomLine().IsMatch(text));

    /// <exception cref="InputException">There are too many entries.</exception>
    public static List<IfsBlock> Scan(string text, string path)
    {
        List<IfsBlock> blocks = [];
        IfsBlock? open = null;
        (Range Text, int Line)? heading = null;
        int number = 0, bodyStart = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            number++;
            int start = range.Start.Value;
            var line = WithoutComment(text.AsSpan(range));
            if (line.IndexOf('{') is >= 0 and var brace && (open is null || !IsStatement(line.TrimStart())))
            {
                if (open is not null)
                    blocks.Add(open with { Fault = Unclosed, Span = open.Span.Start..start });
                // The name may stand on the line above its brace.
                open = Opened(text, line[..brace].IsWhiteSpace() && heading is { } above ? above : (start..(start + brace), number), number);
                start = bodyStart = start + brace + 1;
                line = line[(brace + 1)..];
            }

            if (!line.IsWhiteSpace())
                heading = IsStatement(line.TrimStart()) ? null : (start..(start + line.Length), number);
            if (open is not null && ClosingBrace(line) is { } close)
            {
                blocks.Add(open with { Body = text.AsMemory(bodyStart..(start + close)), Span = open.Span.Start..(start + close + 1) });
                (open, heading) = (null, null);
            }
            if (blocks.Count > IfsScanner.MaxEntries)
                throw new InputException($"{path}: a file may have at most {IfsScanner.MaxEntries} entries. Split it.");
        }
        return open is null ? blocks : [.. blocks, open with { Fault = Unclosed, Span = open.Span.Start..text.Length }];
    }

    public static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> line) => line.IndexOf(';') is >= 0 and var comment ? line[..comment] : line;

    private static IfsBlock Opened(string text, (Range Text, int Line) heading, int bodyLine)
    {
        string name = IfsScanner.NameIn(text.AsSpan(heading.Text));
        return new(name.Length > 0 ? name : "unnamed", heading.Line, Is3D: false, Body: default, bodyLine) { Span = heading.Text };
    }

    private static bool IsStatement(ReadOnlySpan<char> line) => (line.Length > 1 && line[1..].TrimStart() is ['=', ..]) || AxiomLine().IsMatch(line);

    private static int? ClosingBrace(ReadOnlySpan<char> line)
    {
        if (line.TrimStart() is ['}', ..] && !IsStatement(line.TrimStart()))
            return line.IndexOf('}');
        return line.TrimEnd() is [.., '}'] && !line.Contains('{') ? line.LastIndexOf('}') : null;
    }

    [GeneratedRegex(@"(^|\{)(?>[ \t]*)axiom[ \t=]", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex AxiomLine();
}
