using System.Text.RegularExpressions;

namespace Sierpinski.Geometry;

/// <summary>The "A has B:" before a map: part A holds a copy of part B under that map.</summary>
internal sealed partial record PartLink(string Owner, string Held)
{
    /// <summary>Takes the link off the front of a row. Null where it has none.</summary>
    public static PartLink? Take(ref string row)
    {
        if (!row.Contains(':') || Prefix().Match(row) is not { Success: true } match)
            return null;
        row = row[match.Length..];
        return new(match.Groups[1].Value, match.Groups[2].Value);
    }

    public override string ToString() => $"{Owner} has {Held}:";

    [GeneratedRegex(@"^\s*([\w'-]{1,40})\s+has\s+([\w'-]{1,40})\s*:", RegexOptions.IgnoreCase)]
    private static partial Regex Prefix();
}
