using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>Builds the <see cref="Subcurve"/> of each symbol and level that an order needs, and keeps them for the next.</summary>
internal sealed class SubcurveTable(Grammar grammar, EffectTable effects)
{
    /// <summary>About 300 MB, and a few seconds to build.</summary>
    public const int MaxEdges = 200_000;

    /// <summary>What may be spent on top, where a symbol needs a curve for each angle between the two headings.</summary>
    private const int MaxEdgesForHeadings = 60_000;

    private const int Axiom = -1;

    private readonly Dictionary<Key, Subcurve> known = [];

    /// <summary>How many edges all the curves so far have.</summary>
    public int EdgeCount { get; private set; }

    /// <summary>The whole picture, whose children are the axiom's symbols. Null where it is empty.</summary>
    /// <exception cref="InputException">It would take too many edges.</exception>
    /// <exception cref="OverflowException">The step outgrows <see cref="BigComplex"/>.</exception>
    public Subcurve? Whole(int order)
    {
        var total = effects.OfWord(grammar.Axiom, order, flipped: false);
        if (total.Segments.IsZero)
            return null;
        if (EdgeCount > MaxEdges)
        {
            known.Clear();
            EdgeCount = 0;
        }

        // Orders go into the thousands, which is too deep to recurse.
        var whole = new Key(Axiom, order + 1, Flipped: false, HeadingGap: 0);
        if (total.Headings == Headings.Both)
            CheckSize(whole);
        for (var pending = new Stack<(Key Key, Walked? Word)>([(whole, null)]); pending.TryPop(out var next);)
        {
            if (known.ContainsKey(next.Key))
                continue;
            if (next.Key.Level == 0 || next.Word is not null)
            {
                known[next.Key] = next.Word is null ? new(KindOf(next.Key.Symbol)) : Build(next.Key, next.Word);
                continue;
            }
            var word = Walk(next.Key, BigComplex.One);
            pending.Push((next.Key, word));
            foreach (var occurrence in word.Drawing)
                pending.Push((KeyOf(occurrence, next.Key.Level - 1), null));
        }
        return known[whole];
    }

    /// <summary>Counts the new edges before any is built. A turtle whose step is 0 only turns, which is quick.</summary>
    private void CheckSize(Key whole)
    {
        int order = whole.Level - 1, room = order * effects.WorkPerLevel + MaxEdgesForHeadings;
        HashSet<Key> seen = [];
        for (var pending = new Stack<Key>([whole]); pending.TryPop(out var key);)
        {
            if (key.Level == 0 || known.ContainsKey(key) || !seen.Add(key))
                continue;
            foreach (var occurrence in Walk(key, step: default).Drawing)
            {
                pending.Push(KeyOf(occurrence, key.Level - 1));
                room--;
            }
            if (room < 0)
                throw new InputException(
                    $"order {order} is too much for this L-system: its two headings meet at too many different angles. Lower the depth.");
        }
    }

    private Walked Walk(Key key, BigComplex step)
    {
        var word = key.Symbol == Axiom ? grammar.Axiom : grammar.Symbols[key.Symbol].Production!;
        var start = new Turtle { Flipped = key.Flipped, SecondHeading = key.HeadingGap, Step = step };
        List<Occurrence> occurrences = [];
        var end = effects.Walk(word, key.Level - 1, start, occurrences);
        return new(occurrences.FindAll(occurrence => !occurrence.Effect.Segments.IsZero), end);
    }

    private Subcurve Build(Key key, Walked word)
    {
        var pieces = word.Drawing.ConvertAll(at =>
        {
            var heading = at.Effect.Headings == Headings.Second ? at.Turtle.SecondHeading : at.Turtle.FirstHeading;
            return new Subcurve.Placed(at, known[KeyOf(at, key.Level - 1)], at.Turtle.Step * effects.Directions[heading]);
        });
        EdgeCount += pieces.Count;
        return new(pieces, word.End.Position, key.Level, KindOf(key.Symbol));
    }

    private Key KeyOf(Occurrence at, int level)
    {
        if (level == 0 || grammar.Symbols[at.Symbol].Production is null)
            return new(at.Symbol, Level: 0, Flipped: false, HeadingGap: 0);
        bool usesBoth = at.Effect.Headings == Headings.Both;
        return new(at.Symbol, level, at.Turtle.Flipped, usesBoth ? effects.Wrapped(at.Turtle.SecondHeading - at.Turtle.FirstHeading) : 0);
    }

    /// <summary>Numbers the symbols that draw.</summary>
    private int KindOf(int symbol) => symbol != Axiom && grammar.Symbols[symbol].Step == StepKind.Draw
        ? grammar.Symbols.Take(symbol).Count(other => other.Step == StepKind.Draw)
        : 0;

    /// <param name="HeadingGap">From the first heading to the second. It shapes a curve that steps along both.</param>
    private readonly record struct Key(int Symbol, int Level, bool Flipped, BigInteger HeadingGap);

    private sealed record Walked(List<Occurrence> Drawing, Turtle End);
}
