using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>An entry as found, its numbers still unread.</summary>
/// <param name="Body">The text between the braces, which starts on <paramref name="BodyLine"/>.</param>
/// <param name="Fault">What is wrong with its braces.</param>
/// <param name="StrayLine">Where a row of numbers follows the closing brace.</param>
internal sealed record IfsBlock(
    string Name, int Line, bool Is3D, ReadOnlyMemory<char> Body, int BodyLine, string? Fault = null, int? StrayLine = null)
{
    /// <summary>From the name to just past the closing brace. Without that brace, it ends where the next entry opens.</summary>
    public Range Span { get; init; }

    public bool HasRows { get; init; }

    public bool HasName { get; init; }
}

/// <summary>Cuts an .ifs file into entries. It finds its feet again after a missing brace, and passes over prose between entries.</summary>
internal sealed class IfsScanner(string text, string path)
{
    public const int MaxEntries = 250_000;

    private const int LongestName = 200;
    private const string Unclosed = "has no closing brace; add } after its last row.";

    private readonly List<IfsBlock> blocks = [];
    private IfsBlock? open;
    private int bodyStart;
    private bool bodyHasRows;
    private int line = 1;

    // The latest text that could name an entry, and the first row of numbers seen outside one.
    private (Range Text, int Line)? heading;
    private int? strayLine;
    private int? markedBelow;

    public static List<IfsBlock> Scan(string text, string path) => new IfsScanner(text, path).Scan();

    /// <summary>A heading without its (3D) mark, and with single spaces.</summary>
    public static string NameIn(ReadOnlySpan<char> heading)
    {
        heading = heading[..(MarkAt(heading, '3') ?? MarkAt(heading, '2') ?? heading.Length)].Trim();
        string name = heading[..Math.Min(heading.Length, LongestName)].ToString();
        return string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    public static bool HasMark(string heading) => (MarkAt(heading, '3') ?? MarkAt(heading, '2')) is not null;

    private List<IfsBlock> Scan()
    {
        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            at = Next(at, "\n;{}");
            Note(start..at, beforeBrace: at < text.Length && text[at] == '{');
            if (at < text.Length && text[at] == ';')
                at = Next(at, "\n");
            switch (at < text.Length ? text[at] : '\n')
            {
                case '{':
                    Open(at);
                    break;
                case '}':
                    Close(at);
                    break;
                default:
                    line++;
                    break;
            }
        }
        if (open is not null)
            Add(open with { Fault = Unclosed }, text.Length);
        BlameStrayRow();
        return blocks;
    }

    private int Next(int from, string marks) => text.AsSpan(from).IndexOfAny(marks) is >= 0 and var offset ? from + offset : text.Length;

    private void Note(Range range, bool beforeBrace)
    {
        var words = text.AsSpan(range).Trim();
        if (words.IsEmpty)
            return;
        if (!beforeBrace && IsRow(words))
        {
            bodyHasRows = true;
            strayLine ??= open is null ? line : null;
        }
        else if (heading is { } above && MarkAt(words, '3') == 0)
        {
            // The mark may stand on a line of its own, or before a brace on the next line.
            markedBelow = above.Line;
        }
        else
        {
            heading = (range, line);
        }
    }

    private void Open(int at)
    {
        if (open is not null)
            Add(open with { Fault = Unclosed }, at);
        BlameStrayRow();
        open = Headed(at);
        (bodyStart, bodyHasRows) = (at + 1, false);
    }

    private void Close(int at)
    {
        if (open is not null)
            Add(open with { Body = text.AsMemory(bodyStart..at) }, at + 1);
        else if (strayLine is not null && heading?.Line < strayLine)
        {
            strayLine = null;
            Add(Headed(at) with { Fault = "has no opening brace; add { after its name." }, at + 1);
        }
        (open, heading) = (null, null);
    }

    private IfsBlock Headed(int brace)
    {
        var (range, at) = heading ?? (brace..brace, line);
        var words = text.AsSpan(range);
        bool is3D = MarkAt(words, '3') is not null || markedBelow == at;
        (heading, markedBelow) = (null, null);
        int start = range.End.Value - words.TrimStart().Length;
        return new(NameIn(words), at, is3D, default, line) { Span = start..brace };
    }

    private void Add(IfsBlock block, int end)
    {
        // Fractint's files keep notes in blocks that have no name, or the name "comment".
        if (!bodyHasRows && (block.Name == "" || block.Name.Equals("comment", StringComparison.OrdinalIgnoreCase)))
            return;
        if (blocks.Count == MaxEntries)
            throw new InputException($"{path}:{block.Line}: an .ifs file may have at most 250,000 entries. Split it.");
        bool hasName = block.Name != "";
        blocks.Add(block with { Name = hasName ? block.Name : "unnamed", HasName = hasName, HasRows = bodyHasRows, Span = block.Span.Start..end });
    }

    private void BlameStrayRow()
    {
        if (strayLine is not null && blocks.Count > 0)
            blocks[^1] = blocks[^1] with { StrayLine = strayLine };
        strayLine = null;
    }

    /// <summary>Three or more words that all look like numbers. Fewer may be a name, such as "2001".</summary>
    private static bool IsRow(ReadOnlySpan<char> words)
    {
        int count = 0;
        foreach (var range in words.SplitAny(" ,\t"))
        {
            if (words[range].IsEmpty)
                continue;
            if (words[range][^1] is not ((>= '0' and <= '9') or '.') || char.IsLetter(words[range][0]))
                return false;
            if (++count == 3)
                return true;
        }
        return false;
    }

    /// <summary>Where "(3D)" starts, in either case and with any spaces inside.</summary>
    private static int? MarkAt(ReadOnlySpan<char> heading, char digit)
    {
        heading = heading.TrimEnd();
        int at = heading.LastIndexOf('(');
        return at >= 0 && heading[^1] == ')' && heading[(at + 1)..^1].Trim() is [var first, 'd' or 'D'] && first == digit ? at : null;
    }
}
