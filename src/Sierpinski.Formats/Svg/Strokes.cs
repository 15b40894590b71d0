using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Puts a curve's segments, which come in any order and direction, into an order that keeps a plotter's pen down.</summary>
internal sealed class Strokes : CornerGraph
{
    public void Add(PixelPoint from, PixelPoint to)
    {
        int start = NumberOf(from), end = NumberOf(to);
        Onward[start].Add(end);
        Onward[end].Add(start);
    }

    /// <summary>Each segment once, by Hierholzer's walk, so that a curve which touches itself is still one stroke. This uses them up.</summary>
    public IEnumerable<(SvgPoint From, SvgPoint To)> Segments()
    {
        // An open stroke must begin at one of its ends, where an odd number of segments meet.
        foreach (int start in Enumerable.Range(0, Corners.Count).OrderBy(corner => Onward[corner].Count % 2 == 0))
        {
            for (var trail = new Stack<int>([start]); trail.TryPeek(out int at);)
            {
                if (Onward[at] is [.., var next] ways)
                {
                    ways.RemoveAt(ways.Count - 1);
                    Onward[next].Remove(at);
                    trail.Push(next);
                    continue;
                }
                trail.Pop();
                if (trail.TryPeek(out int before))
                    yield return (Corners[at], Corners[before]);
            }
        }
    }
}
