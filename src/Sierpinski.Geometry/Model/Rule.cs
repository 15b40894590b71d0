using System.Globalization;

namespace Sierpinski.Geometry;

/// <summary>
/// Forbids some picks. The offsets count clockwise from p, the previous pick, and from q, the one before it.
/// </summary>
public sealed record Rule(string Name, int LeastMaps, ValueList<int> FromP, ValueList<int> FromQ, bool ForbidsOpposite = false)
{
    public static Rule Vanilla { get; } = new("vanilla", 1, [], []);

    public static IReadOnlyList<Rule> All { get; } =
    [
        Vanilla,
        new("no-duplicates", 3, [0], []),
        new("clockwise", 4, [0, 1], []),
        new("no-adjacent", 5, [-1, 0, 1], []),
        new("no-adjacent-ex", 4, [-1, 1], []),
        new("no-opposite", 4, [], [], ForbidsOpposite: true),
        new("two-back", 4, [1], [-1]),
    ];

    /// <summary>How many earlier picks the rule looks at.</summary>
    internal int Memory => FromQ.Count > 0 ? 2 : FromP.Count > 0 || ForbidsOpposite ? 1 : 0;

    /// <summary>The user's own rule. Its name lists what it forbids, as in "p,p+1,q-1".</summary>
    public static Rule Forbidding(IEnumerable<int> fromP, IEnumerable<int> fromQ)
    {
        ValueList<int> p = [.. fromP.Distinct().Order()], q = [.. fromQ.Distinct().Order()];
        static string Term(char pick, int offset) => pick + offset.ToString("+0;-0;''", CultureInfo.InvariantCulture);
        string name = string.Join(',', p.Select(offset => Term('p', offset)).Concat(q.Select(offset => Term('q', offset))));
        return name.Length == 0 ? Vanilla : new(name, 1, p, q);
    }

    /// <summary>Reads any <see cref="Name"/>.</summary>
    public static Rule Parse(string name)
    {
        if (All.FirstOrDefault(rule => rule.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } named)
            return named;

        List<int> p = [], q = [];
        foreach (string term in name.Replace(" ", "", StringComparison.Ordinal).Split(','))
        {
            short offset = 0;
            if (term is not ['p' or 'q', ..] || (term.Length > 1 && !short.TryParse(term.AsSpan(1), CultureInfo.InvariantCulture, out offset)))
                throw new InputException(Names.Unknown("rule", name, All.Select(rule => rule.Name)).Message
                    + " Or list what to forbid, as in p,p+1,q-1.");
            (term[0] == 'p' ? p : q).Add(offset);
        }
        return Forbidding(p, q);
    }

    /// <summary>Whether the pick <paramref name="offset"/> places clockwise of p is forbidden, among <paramref name="count"/> maps.</summary>
    public bool ForbidsFromP(int offset, int count) =>
        Holds(FromP, offset, count) || (ForbidsOpposite && Math.Abs(2 * Wrap(offset, count) - count) <= 1);

    public bool ForbidsFromQ(int offset, int count) => Holds(FromQ, offset, count);

    private static bool Holds(ValueList<int> offsets, int offset, int count) => offsets.Any(other => Wrap(other - offset, count) == 0);

    private static int Wrap(int offset, int count) => (offset % count + count) % count;
}
