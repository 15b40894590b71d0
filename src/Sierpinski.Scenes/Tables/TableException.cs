using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>What is wrong on a line of a table, worded to follow the table's name: "has 5 numbers in this row".</summary>
internal sealed class TableException(int line, string message) : Exception(message)
{
    public int Line => line;

    public static TableException TooManyMaps(int line) =>
        new(line, $"has more than {Fractal.MostMaps} maps, the most that an entry may have.");

    public static TableException NotANumber(int line, string cell) =>
        new(line, $"has \"{Names.Shorten(cell)}\" where a finite number belongs.");

    public static TableException UnclearComma(int line, string cell) => new(line,
        $"has \"{Names.Shorten(cell)}\", which could be one number or two. Write a decimal point, or a space after the comma.");
}

/// <summary>Hears of something doubtful on a line, worded as a <see cref="TableException"/> is.</summary>
internal delegate void TableWarning(int line, string text);
