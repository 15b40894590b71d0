namespace Sierpinski.Formats;

/// <summary>What Fractint and its successor, Iterated Dynamics, cannot open.</summary>
internal static class FractintLimits
{
    private const int MaxMaps = 63;
    private const int MaxNameLength = 18;
    private const string Programs = "Fractint and Iterated Dynamics";

    /// <param name="earlierNames">The entries before it in the same file.</param>
    public static IEnumerable<string> Warnings(string name, int mapCount, IEnumerable<string> earlierNames, bool isWideText)
    {
        if (mapCount > MaxMaps)
            yield return $"{Programs} cannot open this entry: it has {mapCount} maps, and they take at most {MaxMaps}.";
        if (isWideText)
            yield return $"{Programs} cannot read this file, since it is in UTF-16 or UTF-32.";

        string key = KeyOf(name);
        if (earlierNames.FirstOrDefault(other => KeyOf(other).Equals(key, StringComparison.OrdinalIgnoreCase)) is { } rival)
            yield return $"{Programs} cannot tell this entry from \"{rival}\": they keep only a name's first word, up to {MaxNameLength} letters.";
        else if (key != name)
            yield return $"{Programs} will list this entry as \"{key}\": they keep only a name's first word, up to {MaxNameLength} letters.";
    }

    private static string KeyOf(string name) => name.Split(' ')[0] is var word && word.Length > MaxNameLength ? word[..MaxNameLength] : word;
}
