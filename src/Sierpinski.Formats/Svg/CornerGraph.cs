using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Numbered corners and the edges between them, in which figures that meet are joined.</summary>
internal abstract class CornerGraph
{
    private readonly Dictionary<SvgPoint, int> numbers = [];

    protected List<SvgPoint> Corners { get; } = [];

    /// <summary>For each corner, the corners that its edges lead to.</summary>
    protected List<List<int>> Onward { get; } = [];

    /// <summary>Two cells may round their common corner differently, so the next point over counts as the same.</summary>
    protected int NumberOf(PixelPoint point)
    {
        var rounded = SvgPoint.Of(point);
        if (numbers.TryGetValue(rounded, out int number))
            return number;
        for (int i = 0; i < 9; i++)
        {
            if (numbers.TryGetValue(new(rounded.X + i % 3 - 1, rounded.Y + i / 3 - 1), out number))
                return number;
        }
        numbers[rounded] = Corners.Count;
        Corners.Add(rounded);
        Onward.Add([]);
        return Corners.Count - 1;
    }
}
