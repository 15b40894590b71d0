using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// The <see cref="Effect"/> of each symbol at each level, where level k means after k rewritings. Each level follows from
/// the one below by walking every production once, so no string is ever expanded.
/// </summary>
internal sealed class EffectTable
{
    private readonly Grammar grammar;

    /// <summary>Fractint's | is no mirror image of itself, so a flipped turtle has effects of its own.</summary>
    private readonly int variants;

    private readonly List<Effect[]> levels = [];

    public EffectTable(Grammar grammar)
    {
        this.grammar = grammar;
        variants = grammar.Uses(CommandKind.Flip) ? 2 : 1;
        Directions = new(grammar);
        int symbolsInProductions = grammar.Symbols.Sum(symbol => symbol.Production?.Count(command => command.Kind == CommandKind.Symbol) ?? 0);
        int commandsInProductions = grammar.Symbols.Sum(symbol => symbol.Production?.Length ?? 1);
        // A turn costs far less than a symbol, but thousands of them must still count.
        WorkPerLevel = variants * Math.Max(symbolsInProductions, 1 + commandsInProductions / 16);
        bool[] grows = grammar.FindGrowing();
        Grows = grows.Contains(true);
        levels.Add(Level((symbol, flipped) => OfStep(grammar.Symbols[symbol], grows[symbol], flipped)));
    }

    /// <summary>Whether higher orders draw ever more segments.</summary>
    public bool Grows { get; }

    public DirectionTable Directions { get; }

    /// <summary>About how many edges each level adds to the graph.</summary>
    public int WorkPerLevel { get; }

    /// <summary>The highest level that has been worked out.</summary>
    public int TopLevel => levels.Count - 1;

    /// <exception cref="OverflowException">The step outgrows <see cref="BigComplex"/>.</exception>
    public Effect Of(int symbol, int level, bool flipped)
    {
        while (levels.Count <= level)
        {
            levels.Add(Level((index, isFlipped) => grammar.Symbols[index].Production is { } word
                ? OfWord(word, levels.Count - 1, isFlipped)
                : Of(index, 0, isFlipped)));
        }
        return levels[level][symbol * variants + (flipped ? 1 : 0)];
    }

    /// <summary>The effect of a word whose symbols stand at <paramref name="level"/>.</summary>
    public Effect OfWord(TurtleCommand[] word, int level, bool flipped)
    {
        List<Occurrence> occurrences = [];
        var end = Walk(word, level, Turtle.Start with { Flipped = flipped }, occurrences);
        var effect = new Effect(end, Headings.None, 0, double.NegativeInfinity, double.NegativeInfinity);
        foreach (var (_, turtle, inner, _) in occurrences)
        {
            double logStep = turtle.Step.Log2;
            effect = new(
                end,
                effect.Headings | inner.Headings,
                effect.Segments + inner.Segments,
                LogOfSum(effect.LogLength, logStep + inner.LogLength),
                Math.Max(effect.LogDetail, logStep + inner.LogDetail));
        }
        return effect;
    }

    /// <summary>Runs the turtle through a word, taking each symbol in one stride, and lists the symbols that it meets.</summary>
    public Turtle Walk(TurtleCommand[] word, int level, Turtle turtle, List<Occurrence> occurrences)
    {
        var saved = new Stack<Turtle>();
        foreach (var command in word)
        {
            switch (command.Kind)
            {
                case CommandKind.Symbol:
                    var effect = Of(command.Number, level, turtle.Flipped);
                    occurrences.Add(new(command.Number, turtle, effect, saved.Count));
                    turtle = After(turtle, effect.End);
                    break;
                case CommandKind.Push:
                    saved.Push(turtle);
                    break;
                case CommandKind.Pop:
                    turtle = saved.Pop();
                    break;
                default:
                    turtle = After(turtle, command);
                    break;
            }
        }
        return turtle;
    }

    /// <summary>The same heading, from 0 up to a full turn.</summary>
    public BigInteger Wrapped(BigInteger heading) => heading % grammar.FullTurn is var rest && rest.Sign < 0 ? rest + grammar.FullTurn : rest;

    private Effect[] Level(Func<int, bool, Effect> effectOf)
    {
        var level = new Effect[grammar.Symbols.Length * variants];
        for (int i = 0; i < level.Length; i++)
            level[i] = effectOf(i / variants, i % variants == 1);
        return level;
    }

    private static Effect OfStep(Symbol symbol, bool grows, bool flipped)
    {
        var heading = symbol.UsesSecondHeading ? Headings.Second : Headings.First;
        var headings = symbol.Step == StepKind.None ? Headings.None : heading;
        var end = new Turtle
        {
            AlongFirst = headings == Headings.First ? BigComplex.One : default,
            AlongSecond = headings == Headings.Second ? BigComplex.One : default,
            Flipped = flipped,
        };
        bool draws = symbol.Step == StepKind.Draw;
        return new(end, headings, draws ? 1 : 0, draws ? 0 : double.NegativeInfinity, grows ? 0 : double.NegativeInfinity);
    }

    private Turtle After(Turtle turtle, TurtleCommand command)
    {
        var left = turtle.Flipped ? -command.Angle : command.Angle;
        return command.Kind switch
        {
            CommandKind.Turn => turtle with { FirstHeading = Wrapped(turtle.FirstHeading + left) },
            CommandKind.TurnAround => turtle with { FirstHeading = Wrapped(turtle.FirstHeading + command.Angle) },
            CommandKind.TurnSecond => turtle with { SecondHeading = Wrapped(turtle.SecondHeading + left) },
            CommandKind.Flip => turtle with { Flipped = !turtle.Flipped },
            CommandKind.Scale => turtle with { Step = (turtle.Step * command.Factor).SnappedToOne() },
            CommandKind.SetPen => turtle with { Pen = command.Number, SetsPen = true },
            _ => turtle with { Pen = (turtle.Pen + command.Number) % Grammar.PenCount },
        };
    }

    private Turtle After(Turtle turtle, Turtle effect) => new()
    {
        AlongFirst = turtle.AlongFirst + Stride(turtle.Step, turtle.FirstHeading, effect.AlongFirst),
        AlongSecond = turtle.AlongSecond + Stride(turtle.Step, turtle.SecondHeading, effect.AlongSecond),
        FirstHeading = Wrapped(turtle.FirstHeading + effect.FirstHeading),
        SecondHeading = Wrapped(turtle.SecondHeading + effect.SecondHeading),
        Flipped = effect.Flipped,
        Step = (turtle.Step * effect.Step).SnappedToOne(),
        Pen = effect.SetsPen ? effect.Pen : (turtle.Pen + effect.Pen) % Grammar.PenCount,
        SetsPen = turtle.SetsPen || effect.SetsPen,
    };

    private BigComplex Stride(BigComplex step, BigInteger heading, BigComplex way) =>
        way.IsZero || step.IsZero ? default : step * Directions[heading] * way;

    private static double LogOfSum(double logA, double logB)
    {
        double larger = Math.Max(logA, logB);
        return double.IsFinite(larger) ? larger + Math.Log2(1 + double.Exp2(-Math.Abs(logA - logB))) : larger;
    }
}
