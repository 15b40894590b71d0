using System.Text.RegularExpressions;

namespace Sierpinski.Geometry;

/// <summary>The "A has B:" before a map: part A holds a copy of part B under that map.</summary>
internal sealed partial record PartLink(string Owner, string Held)
{
    /// <summary>The link that a row's label spells, without its colon. Null for any other label.</summary>
    public static PartLink? Parse(string? label) =>
        label is not null && Words().Match(label) is { Success: true } match ? new(match.Groups[1].Value, match.Groups[2].Value) : null;

    public override string ToString() => $"{Owner} has {Held}";

    [GeneratedRegex(@"^\s*(\S+)\s+has\s+(\S+)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Words();
}
