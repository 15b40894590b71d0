using System.Text.RegularExpressions;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Which coefficient each column holds.</summary>
internal sealed partial class TableHeader
{
    public const string Weight = "p";

    private const string RunningTotal = "cumulative";
    private const int MinKnownNames = 4;
    private const int MaxNameLength = 40;

    private static readonly string[] Matrix2D = ["a", "b", "c", "d", "e", "f"];
    private static readonly string[] Matrix3D = [.. Matrix2D, "g", "h", "i", "j", "k", "l"];
    private static readonly string[] ScaleAndRotation = ["r", "s", "theta", "phi", "e", "f"];

    private readonly string[] form;

    private TableHeader(int line, string[] cells, string?[] names, string[] form)
    {
        Line = line;
        Cells = cells;
        this.form = form;
        string? weight = Array.Find([Weight, RunningTotal], names.Contains);
        HasWeights = weight is not null;
        HasRunningTotals = weight == RunningTotal;
        string[] wanted = weight is null ? form : [.. form, weight];
        Columns = Array.ConvertAll(wanted, name => Array.IndexOf(names, name));
        if (Array.Find(wanted, name => names.Count(other => other == name) > 1) is { } twice)
            throw new TableException(line, $"names {twice} twice.");
        if (IsScaleAndRotation && Array.Exists(cells, cell => Radians().IsMatch(cell)))
            throw new TableException(line, "gives its angles in radians. Write them in degrees.");
    }

    public int Line { get; }

    public string[] Cells { get; }

    /// <summary>Where each coefficient stands among <see cref="Cells"/>, in the usual order and with any weight last.</summary>
    public int[] Columns { get; }

    public bool HasWeights { get; }

    public bool HasRunningTotals { get; }

    public bool IsScaleAndRotation => form == ScaleAndRotation;

    /// <summary>Whether the cells are mostly names of coefficients. A sentence that mentions some is no header.</summary>
    public static bool IsHeader(string[] cells, bool isDelimited = false)
    {
        int known = cells.Select(NameOf).OfType<string>().Distinct().Count();
        bool isSentence = !isDelimited && cells.Length > 2 * known;
        return known >= MinKnownNames && !isSentence && cells.Count(TableNumber.IsNumber) < MinKnownNames;
    }

    /// <exception cref="TableException">A coefficient is missing, or named twice.</exception>
    public static TableHeader Of(int line, string[] cells)
    {
        string?[] names = Array.ConvertAll(cells, NameOf);
        // Books call the maps themselves w, in the first column.
        if (Plain(cells[0]) == "w")
            names[0] = null;
        string[][] forms = names.Contains("g") && names.Contains("h") ? [Matrix3D] : [Matrix2D, ScaleAndRotation];
        string[] form = forms.MinBy(candidate => candidate.Except(names).Count())!;
        if (form.Except(names).FirstOrDefault() is { } missing)
            throw new TableException(line, $"names no {missing}. A map needs {string.Join(' ', form)}.");
        return new(line, cells, names, form);
    }

    /// <summary>The usual name of the coefficient that a cell names, or null.</summary>
    public static string? NameOf(string cell)
    {
        if (cell.Length > MaxNameLength)
            return null;
        return Plain(cell) switch
        {
            [(>= 'a' and <= 'l') or 'r' or 's'] and var letter => letter,
            "a11" or "m11" => "a",
            "a12" or "m12" => "b",
            "a21" or "m21" => "c",
            "a22" or "m22" => "d",
            "tx" or "dx" => "e",
            "ty" or "dy" => "f",
            "theta" or "θ" or "ϑ" => "theta",
            "phi" or "φ" or "ϕ" => "phi",
            "p" or "w" or "pr" or "prob" or "probs" or "probability" or "probabilities" or "weight" or "weights" or "chance" => Weight,
            ['c', 'u', 'm', ..] => RunningTotal,
            _ => null,
        };
    }

    public bool HasSameForm(TableHeader other) => form == other.form && HasWeights == other.HasWeights;

    /// <summary>Turns numbers in the order of <see cref="Columns"/> into a matrix, a shift and any weight.</summary>
    public Real[] ToMatrixRow(Real[] numbers)
    {
        if (!IsScaleAndRotation)
            return numbers;
        var map = ScaleRotation.ToExact(numbers[0], numbers[1], numbers[2], numbers[3], new(numbers[4], numbers[5]));
        return [.. map.ToRow(is3D: false), .. numbers[form.Length..]];
    }

    private static string Plain(string cell) => Decoration().Replace(cell.ToLowerInvariant(), "");

    /// <summary>A unit in brackets, a subscript i, and the marks of Markdown and LaTeX.</summary>
    [GeneratedRegex(@"(?<=.)[(\[].*|_\{?[in]\}?|ᵢ|[\s*`$\\_'"":.°%]")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"[(\[_ ]rad(ians?)?\b")]
    private static partial Regex Radians();
}
