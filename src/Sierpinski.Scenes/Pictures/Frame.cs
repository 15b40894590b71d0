namespace Sierpinski.Scenes;

/// <summary>Where a density picture's exposure comes from. The windows of a large one are first all added, then all drawn with the sum kept.</summary>
public enum Metering { Own, Add, Keep }

/// <param name="Window">The part of the canvas that is wanted: all of it, unless the picture is too large to draw at once.</param>
/// <param name="PixelScale">Widens lines and dots on a high-DPI screen.</param>
public readonly record struct FrameRequest(SceneSettings Scene, PixelSize Canvas, PixelRect Window, double PixelScale = 1)
{
    /// <summary>The frame may stop after this many more chaos points. Asking again adds to them.</summary>
    public long MostPoints { get; init; } = long.MaxValue;

    /// <summary>The share of the usual budget that a fractal with overlapping copies may spend on cells.</summary>
    public double Effort { get; init; } = 1;

    public Metering Metering { get; init; }
}

/// <summary>All that the renderer needs to draw one picture. It is filled again for each, so steady frames allocate nothing.</summary>
public sealed class Frame
{
    public const string NothingInView = "Nothing of the fractal is in view.";

    private readonly List<Tile> tiles = [];

    public PixelRect Window { get; private set; }

    /// <summary>The look of the whole canvas, which the dots have.</summary>
    public PaneLook Look { get; } = new();

    public int TileCount { get; private set; }

    /// <summary>Where the frame has tiles, they already show these.</summary>
    public List<Dot> Dots { get; } = [];

    /// <summary>Discs over everything else, which show the latest jumps of a game.</summary>
    public List<Dot> Marks { get; } = [];

    /// <summary>The share of the chaos points that are in.</summary>
    public double Progress { get; internal set; }

    /// <summary>Says where the picture falls short of the settings.</summary>
    public string? Notice { get; internal set; }

    public Tile this[int index] => tiles[index];

    internal void Reset(in FrameRequest request)
    {
        // One heavy picture must not hold its memory for good.
        for (int i = 0; i < tiles.Count; i++)
        {
            if (tiles[i].Triangles is { Capacity: > 1 << 15 } kept && (i >= TileCount || kept.Count < kept.Capacity / 16))
            {
                kept.Clear();
                kept.TrimExcess();
            }
        }
        (Window, TileCount, Progress, Notice) = (request.Window, 0, 1, null);
        Look.Reset(request.Scene, PixelRect.All(request.Canvas));
        Marks.Clear();
    }

    /// <summary>Covers what the window shows of a pane with empty tiles.</summary>
    internal void AddTiles(PaneLook look)
    {
        var area = look.Pane.Intersect(Window);
        for (int top = area.Top; top < area.Bottom; top += Tile.Side)
        {
            for (int left = area.Left; left < area.Right; left += Tile.Side)
            {
                if (TileCount == tiles.Count)
                    tiles.Add(new());
                tiles[TileCount++].Reset(look, area.Intersect(new(left, top, Tile.Side, Tile.Side)));
            }
        }
    }
}
