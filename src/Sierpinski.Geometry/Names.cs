namespace Sierpinski.Geometry;

/// <summary>Answers a misspelt name with the nearest right one.</summary>
public static class Names
{
    private const int MaxListed = 20;
    private const int LongestCompared = 80;

    public static InputException Unknown(string kind, string name, IEnumerable<string> known)
    {
        string[] choices = [.. known];
        name = Shorten(name);
        string hint = Nearest(name, choices) is { } nearest ? $" Did you mean \"{nearest}\"?" : "";
        string list = string.Join(", ", choices.Take(MaxListed)) + (choices.Length > MaxListed ? ", ..." : "");
        return new InputException($"there is no {kind} \"{name}\".{hint} Choose from: {list}.");
    }

    public static string? Nearest(string name, IEnumerable<string> known)
    {
        int Distance(string other) => name.Length >= 3 && other.Contains(name, StringComparison.OrdinalIgnoreCase)
            ? 1
            : EditDistance(Shorten(name).ToUpperInvariant(), Shorten(other).ToUpperInvariant());

        string? best = known.MinBy(Distance);
        return best is not null && Distance(best) <= Math.Max(2, name.Length / 3) ? best : null;
    }

    /// <summary>Cuts text that is about to be quoted in a message.</summary>
    public static string Shorten(string text) => text.Length > LongestCompared ? text[..LongestCompared] + "..." : text;

    private static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int best = Math.Min(diagonal + (a[i] == b[j] ? 0 : 1), Math.Min(row[j], row[j + 1]) + 1);
                (diagonal, row[j + 1]) = (row[j + 1], best);
            }
        }
        return row[b.Length];
    }
}
