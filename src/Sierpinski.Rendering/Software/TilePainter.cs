using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Draws a tile: its triangles, anti-aliased in a small framebuffer of its own, and then its splats over them.</summary>
internal sealed class TilePainter(Graphics graphics, Shading shading) : IDisposable
{
    private const int BlocksAcross = 8, BlockSide = Tile.Side / BlocksAcross;

    private readonly Texture splats = new(graphics, Texel.Rgba8), nearness = new(graphics, Texel.Float);
    private readonly Texture surroundings = new(graphics, Texel.FourFloats), shadow = new(graphics, Texel.FourFloats);
    private readonly Texture floorShadow = new(graphics, Texel.Float);
    private TriangleTarget? triangles;

    /// <summary>Call this before the first tile of a pane.</summary>
    public void UploadLightMaps(PaneLook look, ShadowMap? map)
    {
        if (look.Relief is { } relief)
            surroundings.Upload(relief.Size.Width, relief.Size.Height, relief.Texels);
        if (map is not null)
        {
            shadow.Upload(map.Side, map.Side, map.Nearness);
            floorShadow.Upload(map.FloorSide, map.FloorSide, map.Coverage);
        }
        shading.Maps = new(look.Relief is null ? null : surroundings, map is null ? null : shadow, map is null ? null : floorShadow);
    }

    /// <param name="window">The part of the canvas that <paramref name="target"/> holds.</param>
    public void Paint(Tile tile, Framebuffer target, PixelRect window)
    {
        if (tile.Triangles.Count > 0)
            DrawTriangles(tile, target, window);
        if (tile.HasDust)
            DrawSplats(tile, target, window);
    }

    public void Dispose()
    {
        triangles?.Dispose();
        foreach (var texture in (Texture[])[splats, nearness, surroundings, shadow, floorShadow])
            texture.Dispose();
    }

    private void DrawTriangles(Tile tile, Framebuffer target, PixelRect window)
    {
        triangles ??= new(graphics);
        triangles.Clear(tile.Area.Size, tile.Look, withDepth: tile.Look.View.Is3D);
        triangles.Bind(tile.Look.View.Is3D ? DepthFunction.Less : null);
        shading.UseForTriangles("triangles.vert", tile.Look, tile.Area, triangles.Scale).Set("clipFromView", tile.ClipFromView);
        triangles.Draw(CollectionsMarshal.AsSpan(tile.Triangles));
        triangles.ResolveTo(target, tile.Area.Within(window), tile.BoundsOfTriangles());
    }

    private void DrawSplats(Tile tile, Framebuffer target, PixelRect window)
    {
        var area = tile.Area.Within(window);
        splats.Upload<Rgba>(area.Width, area.Height, tile.Dust);
        if (tile.Look.Scene.Kind == SceneKind.Solid)
            nearness.Upload<float>(area.Width, area.Height, tile.Nearness);

        target.Bind(area);
        graphics.SetState(Blending.Over);
        var program = shading.Use("tile_blocks.vert", "tile_splats.frag", tile.Look, window);
        ulong occupied = OccupiedBlocks(tile);
        program.Set("occupied", (int)occupied, (int)(occupied >> 32));
        program.Set("blockSize", new Vector2(BlockSide) / new Vector2(area.Width, area.Height));
        program.Set("corner", new Vector2(area.Left, area.Top));
        program.Set("splats", splats, TextureSlot.Source);
        program.Set("nearness", nearness, TextureSlot.SecondSource);
        shading.DrawBare(PrimitiveType.Triangles, 0, 6 * BlocksAcross * BlocksAcross);
    }

    private static ulong OccupiedBlocks(Tile tile)
    {
        var (width, height) = tile.Area.Size;
        var pixels = MemoryMarshal.Cast<Rgba, uint>(tile.Dust);
        ulong occupied = 0;
        for (int row = 0; row < height; row++)
        {
            for (int left = 0; left < width; left += BlockSide)
            {
                ulong block = 1UL << (row / BlockSide * BlocksAcross + left / BlockSide);
                if ((occupied & block) == 0 && pixels.Slice(row * width + left, Math.Min(BlockSide, width - left)).ContainsAnyExcept(0u))
                    occupied |= block;
            }
        }
        return occupied;
    }
}
