using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Draws a tile: its triangles, anti-aliased in a small framebuffer of its own, and then its dust over them.</summary>
internal sealed class TilePainter : IDisposable
{
    private const int Samples = 4;

    private readonly GL gl;
    private readonly Shading shading;
    private readonly Framebuffer smooth;
    private readonly VertexBuffer<Vertex> triangles;
    private readonly VertexBuffer<byte> noVertices;
    private readonly Texture dust, nearness;
    private readonly int scale = 1;

    public TilePainter(Graphics graphics, Shading shading)
    {
        (gl, this.shading) = (graphics.Gl, shading);
        triangles = new(graphics, VertexField.Floats(3), VertexField.Color, new(4, VertexAttribPointerType.Byte), VertexField.Floats(2));
        (noVertices, dust, nearness) = (new(graphics), new(graphics), new(graphics, Texel.Float));

        smooth = new(graphics, Samples, withDepth: true);
        if (graphics.MostSamples < Samples || !smooth.TryReserve(new(Tile.Side, Tile.Side)))
        {
            // With no multisampling, drawing at twice the size and shrinking it gives four samples too.
            smooth.Dispose();
            (smooth, scale) = (new(graphics, samples: 0, withDepth: true), 2);
            smooth.Reserve(new(scale * Tile.Side, scale * Tile.Side));
        }
    }

    /// <param name="window">The part of the canvas that <paramref name="target"/> holds.</param>
    public void Paint(Tile tile, Framebuffer target, PixelRect window)
    {
        var area = tile.Area with { Left = tile.Area.Left - window.Left, Top = tile.Area.Top - window.Top };
        if (tile.Triangles.Count > 0)
        {
            DrawTriangles(tile);
            smooth.CopyTo(target.Handle, new(scale * area.Width, scale * area.Height), area);
        }
        if (tile.HasDust)
        {
            target.Bind();
            DrawDust(tile, area, window);
        }
    }

    public void Dispose()
    {
        foreach (var owned in (GlObject[])[smooth, triangles, noVertices, dust, nearness])
            owned.Dispose();
    }

    private void DrawTriangles(Tile tile)
    {
        var look = tile.Look;
        smooth.Bind();
        gl.Viewport(0, 0, (uint)(scale * tile.Area.Width), (uint)(scale * tile.Area.Height));
        gl.Clear(ClearBufferMask.ColorBufferBit | (look.View.Is3D ? ClearBufferMask.DepthBufferBit : 0));

        var program = shading.Use("cells.vert", look.Gasket is null ? "cells.frag" : "gasket.frag", look, tile.Area, scale);
        program.Set("clipFromView", tile.ClipFromView);
        if (look.Gasket is { } gasket)
        {
            program.Set("levels", gasket.Levels);
            program.Set("cornerColors", gasket.CornerColors);
        }
        gl.Disable(EnableCap.Blend);
        if (look.View.Is3D)
            gl.Enable(EnableCap.DepthTest);
        triangles.Draw(PrimitiveType.Triangles, CollectionsMarshal.AsSpan(tile.Triangles));
        gl.Disable(EnableCap.DepthTest);
    }

    private void DrawDust(Tile tile, PixelRect area, PixelRect window)
    {
        gl.Viewport(area.Left, area.Top, (uint)area.Width, (uint)area.Height);
        var program = shading.Use("tile.vert", "dust.frag", tile.Look, window);
        program.Set("corner", new Vector2(area.Left, area.Top));
        program.Set("dust", 0);
        program.Set("nearness", 1);
        dust.Upload<Rgba>(area.Width, area.Height, tile.Dust, unit: 0);
        if (tile.Look.Scene.Kind == SceneKind.Solid)
            nearness.Upload<float>(area.Width, area.Height, tile.Nearness, unit: 1);

        gl.Enable(EnableCap.Blend);
        noVertices.Bind();
        gl.DrawArrays(PrimitiveType.Triangles, 0, 3);
    }
}
