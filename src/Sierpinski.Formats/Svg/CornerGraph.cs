using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Numbered corners and the edges between them, in which figures that meet are joined.</summary>
internal abstract class CornerGraph
{
    private readonly Dictionary<Spot, int> numbers = [];

    protected List<Spot> Corners { get; } = [];

    /// <summary>For each corner, the corners that its edges lead to.</summary>
    protected List<List<int>> Onward { get; } = [];

    /// <summary>Two cells may round their common corner differently, so the next spot over counts as the same.</summary>
    protected int NumberOf(PixelPoint point)
    {
        var spot = Spot.Of(point);
        if (numbers.TryGetValue(spot, out int number))
            return number;
        for (int i = 0; i < 9; i++)
        {
            if (numbers.TryGetValue(new(spot.X + i % 3 - 1, spot.Y + i / 3 - 1), out number))
                return number;
        }
        numbers[spot] = Corners.Count;
        Corners.Add(spot);
        Onward.Add([]);
        return Corners.Count - 1;
    }
}
