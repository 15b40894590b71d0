using System.Text.RegularExpressions;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>A file that is one table of maps, and not a collection of named entries.</summary>
internal static partial class TableFile
{
    /// <summary>Whether the braces that the scanner found are Fractint's, and not those of a program or a remark.</summary>
    public static bool IsCollection(List<IfsBlock> blocks, string text, string path)
    {
        if (blocks.Exists(block => block is { HasRows: true, HasName: true } && IsPlainName(block.Name)))
            return true;
        bool isIfs = path.EndsWith(".ifs", StringComparison.OrdinalIgnoreCase);
        return blocks.Exists(block => block.HasRows || isIfs || block.Body.Span.Count('\n') >= MapRows.Width2D) && !ListInBraces().IsMatch(text);
    }

    /// <summary>The table as an entry that is named after the file.</summary>
    /// <exception cref="InputException">There is no table, or it cannot be drawn.</exception>
    public static IfsEntry Read(string text, string path)
    {
        var warnings = new List<string>();
        string Located(int line, string what) => $"{path}:{line}: the table {what}";
        ParsedMaps maps;
        try
        {
            maps = MapTableReader.Read(text, TableSource.File, (line, warning) => warnings.Add(Located(line, warning)))
                ?? throw new InputException($"{path}: there is no entry and no table of maps in this. A map is a row of six numbers: a b c d e f.");
        }
        catch (TableException error)
        {
            throw new InputException(Located(error.Line, error.Message));
        }

        string stem = string.Concat(Path.GetFileNameWithoutExtension(path).Select(letter => char.IsControl(letter) ? ' ' : letter));
        var definition = maps.Named(IfsScanner.NameIn(stem) is { Length: > 0 } name ? name : "unnamed");
        try
        {
            definition.Build();
        }
        catch (InputException error)
        {
            throw new InputException(string.Join(' ', warnings.Prepend($"{path}: the table cannot be drawn: {error.Message}")));
        }
        return new(path, definition, warnings);
    }

    /// <exception cref="InputException">The text is of a kind that holds no maps.</exception>
    public static void RefuseForeign(string text, string path)
    {
        if (ForeignFormats.Describe(text) is { } kind)
            throw new InputException($"{path}: this is {kind}");
    }

    private static bool IsPlainName(string name) => char.IsLetterOrDigit(name[0])
        && !name.AsSpan().ContainsAny("=\"") && name[^1] is not (',' or '[' or '(' or ']');

    /// <summary>A brace in a brace, after an assignment or a comma, before a key, or straight after a list on one line.</summary>
    [GeneratedRegex(@"\{(?>\s*)[{""']|[=\[(,](?>\s*)\{|,[^{}\n,]{1,40}\}(?>\s*)\{")]
    private static partial Regex ListInBraces();
}
