using System.Buffers;
using System.Text.RegularExpressions;

namespace Sierpinski.Scenes;

/// <summary>What stands between a pair of brackets of any kind: text, and further lists.</summary>
internal sealed partial class BracketList
{
    private static readonly SearchValues<char> Brackets = SearchValues.Create("[]{}()");

    private const int MaxDepth = 32;
    private const int MaxLists = 50_000;
    private const int NameReach = 80;

    private BracketList(int line, string? name, string text, List<BracketList> items, bool isClosed = true)
    {
        Line = line;
        Name = name;
        Text = text;
        Items = items;
        IsClosed = isClosed;
        NumberCount = items.Count > 0 ? items.Sum(item => item.NumberCount) : Words(text).Count(TableNumber.IsNumber);
    }

    public int Line { get; }

    /// <summary>The variable or key that it is assigned to.</summary>
    public string? Name { get; }

    /// <summary>All of a list that holds no other; otherwise empty.</summary>
    public string Text { get; }

    /// <summary>The inner lists, and the stretches of text between them.</summary>
    public List<BracketList> Items { get; }

    /// <summary>Whether this is such a stretch of text, with no brackets of its own.</summary>
    public bool IsBare { get; private init; }

    public bool IsClosed { get; }

    public int NumberCount { get; }

    /// <summary>The whole text as one list. It must have no comments left.</summary>
    public static BracketList Parse(string text) => new Parser(text).Read(name: null, depth: 0);

    /// <summary>The values of a stretch of text, without their keys. A string keeps its quotes, unless it holds a number.</summary>
    public static IEnumerable<string> Words(string text) =>
        Word().Matches(text).Take(2 * MapRows.MaxNumbers).Where(word => !word.Groups["key"].Success)
            .Select(word => word.Value.Trim('"', '\'') is var inner && TableNumber.IsNumber(inner) ? inner : word.Value);

    [GeneratedRegex(@"(?<key>(?:""[^""\n]{0,200}""|'[^'\n]{0,200}'|\w{1,80}) {0,4}[:=])|""[^""\n]{0,200}""|'[^'\n]{0,200}'|[^\s,;]+")]
    private static partial Regex Word();

    /// <summary>Passes over what may stand between a name and its list: sizes, as in a[4] =, and a call, as in = np.array.</summary>
    [GeneratedRegex(@"(\w+)[""']?(?:\[\w*\])*\s*(?::?=|:|<-)\s*(?:new )?[\w.]*(?:\[,?\])*\s*$", RegexOptions.RightToLeft)]
    private static partial Regex Assignment();

    private sealed class Parser(string text)
    {
        private int at;
        private int line = 1;
        private int lists;

        public BracketList Read(string? name, int depth)
        {
            if (depth > MaxDepth || ++lists > MaxLists)
                throw depth > MaxDepth ? new(line, "has brackets nested too deeply.") : TableException.TooManyMaps(line);
            int firstLine = line;
            var items = new List<BracketList>();
            while (true)
            {
                int stretchLine = line;
                string stretch = ReadToBracket();
                bool isClosed = at < text.Length;
                bool opens = isClosed && text[at] is ('[' or '{' or '(');
                bool ends = !opens && (depth > 0 || !isClosed);
                if (ends && items.Count == 0 && depth > 0)
                {
                    at++;
                    return new(firstLine, name, stretch, items, isClosed);
                }

                items.Add(new(stretchLine, null, stretch, []) { IsBare = true });
                string? inner = opens ? NameBefore(at) : null;
                at++;
                if (ends)
                    return new(firstLine, name, "", items, isClosed);
                if (opens)
                    items.Add(Read(inner, depth + 1));
                else if (++lists > MaxLists)
                    throw TableException.TooManyMaps(line);
            }
        }

        private string ReadToBracket()
        {
            at = Math.Min(at, text.Length);
            int length = text.AsSpan(at).IndexOfAny(Brackets);
            string stretch = length < 0 ? text[at..] : text.Substring(at, length);
            at += stretch.Length;
            line += stretch.AsSpan().Count('\n');
            return stretch;
        }

        private string? NameBefore(int bracket) =>
            Assignment().Match(text[Math.Max(0, bracket - NameReach)..bracket]) is { Success: true } match ? match.Groups[1].Value : null;
    }
}
