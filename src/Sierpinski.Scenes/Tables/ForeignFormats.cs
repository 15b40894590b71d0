using System.Text.RegularExpressions;

namespace Sierpinski.Scenes;

/// <summary>Knows the text files that people mistake for tables of maps.</summary>
internal static partial class ForeignFormats
{
    private const int HeadLength = 4096;

    /// <summary>What the text is instead, worded to follow "this is"; or null.</summary>
    public static string? Describe(string text)
    {
        string head = text[..Math.Min(text.Length, HeadLength)];
        if (Flame().IsMatch(head))
            return "a fractal flame, whose maps have nonlinear variations. Open it in flam3 or Apophysis; only affine maps can be drawn here.";
        if (Markup().IsMatch(head))
            return "a web page or other XML, not a table of maps. Copy the table from a browser, and paste it.";
        if (Mesh().IsMatch(head))
            return "a 3D model, not a table of maps.";
        if (CornerHeader().IsMatch(head))
            return "a list of cells or segments by their corners, not of the maps that make them.";
        return PointHeader().IsMatch(head) || PointLines().IsMatch(head) ? "a list of points, not of the maps that make them." : null;
    }

    [GeneratedRegex(@"<(flames?|xform)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Flame();

    [GeneratedRegex(@"\A\s*<(\?xml|!doctype|html|svg|table)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\Aply\s+format |^ *facet normal |^v( +[-+.0-9e]+){3} *\nv ", RegexOptions.Multiline)]
    private static partial Regex Mesh();

    [GeneratedRegex(@"^\W{0,8}x1\W{1,8}y1\W{1,8}(z1\W{1,8})?x2\b", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CornerHeader();

    [GeneratedRegex(@"\A\W{0,8}x\W{1,8}y(\W{1,8}z)?[ ""]*\n", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PointHeader();

    /// <summary>More lines of two or three numbers than a table has coefficients.</summary>
    [GeneratedRegex(@"\A\s*(?>(?>[-+.0-9eE]+)(?>[ \t,]+[-+.0-9eE]+){1,2} *\n){50}")]
    private static partial Regex PointLines();
}
