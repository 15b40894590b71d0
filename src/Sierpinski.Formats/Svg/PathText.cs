using System.Globalization;
using System.Text;

namespace Sierpinski.Formats;

/// <summary>Builds the data of an SVG path. Steps are relative, which halves the text.</summary>
internal sealed class PathText
{
    private readonly StringBuilder text = new();

    /// <summary>Where an open stroke ends, or null.</summary>
    private SvgPoint? pen;

    public void Loop(IReadOnlyList<SvgPoint> corners)
    {
        Pair('M', corners[0]);
        for (int i = 1; i < corners.Count; i++)
            Pair('l', corners[i] - corners[i - 1]);
        Close();
    }

    /// <summary>A segment that starts where the last one ended carries its stroke on.</summary>
    /// <param name="slack">How far apart rounding may have put the two.</param>
    public void Line(SvgPoint from, SvgPoint to, int slack = 0)
    {
        if (pen is { } end && Math.Abs(end.X - from.X) <= slack && Math.Abs(end.Y - from.Y) <= slack)
            from = end;
        else
            Pair('M', from);
        Pair('l', to - from);
        pen = to;
    }

    public void Disc(SvgPoint centre, long radius)
    {
        Pair('M', centre - new SvgPoint(radius, 0));
        foreach (long across in (ReadOnlySpan<long>)[2 * radius, -2 * radius])
        {
            Pair('a', new(radius, radius));
            text.Append(" 0 0 1");
            Pair(' ', new(across, 0));
        }
        Close();
    }

    public override string ToString() => text.ToString();

    private void Close()
    {
        text.Append('z');
        pen = null;
    }

    private void Pair(char command, SvgPoint pair) =>
        text.Append(CultureInfo.InvariantCulture, $"{command}{(decimal)pair.X / SvgPoint.PerPixel} {(decimal)pair.Y / SvgPoint.PerPixel}");
}
