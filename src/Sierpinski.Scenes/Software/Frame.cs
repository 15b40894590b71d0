namespace Sierpinski.Scenes;

/// <summary>What the software rasteriser made of a draw list. It is filled again for each picture, so steady frames allocate nothing.</summary>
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

    /// <summary>The shadows of the panes that have any.</summary>
    internal Dictionary<PaneLook, ShadowMap> Shadows { get; } = [];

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
        Shadows.Clear();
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
