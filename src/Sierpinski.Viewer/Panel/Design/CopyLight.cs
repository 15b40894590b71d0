using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Lights one map's copy of the fractal, by laying a chaos game of that copy alone over the picture.</summary>
internal sealed class CopyLight(Workspace work, Ink ink, OverlayRenderer textures)
{
    private const int MaxPoints = 150_000;
    private const int MaxSide = 640;

    /// <summary>Under a rule, only the points that the map itself has just placed belong to its copy.</summary>
    private const int MaxJumpsUnderRule = 4 * MaxPoints;

    private (SceneSettings?, PixelRect, int) lit;
    private nint texture;

    public void Draw(int index, CopyOutline outline, Rgba color)
    {
        var area = AreaOf(outline, work.Editor.Canvas);
        if (area is not { Width: > 0, Height: > 0 } || index >= work.Editor.Scene.Fractal.Maps.Count)
            return;
        if (lit != (work.Editor.Scene, area, index))
        {
            lit = (work.Editor.Scene, area, index);
            textures.RemoveTexture(texture);
            texture = textures.AddTexture(Mask(work.Editor.Scene, work.Editor.Canvas, area, index));
        }
        ink.Stencil(Box.Of(area with { Left = area.Left + work.Regions.PanelWidth }), texture, color);
    }

    private static PixelRect AreaOf(CopyOutline outline, PixelSize canvas)
    {
        double left = canvas.Width, top = canvas.Height, right = 0, bottom = 0;
        foreach (var corner in outline.Corners)
        {
            left = Math.Min(left, corner.X);
            top = Math.Min(top, corner.Y);
            right = Math.Max(right, corner.X);
            bottom = Math.Max(bottom, corner.Y);
        }
        var around = new PixelRect((int)left - 1, (int)top - 1, (int)(right - left) + 3, (int)(bottom - top) + 3);
        return around.Intersect(PixelRect.All(canvas));
    }

    /// <summary>White, and opaque where a point of the copy falls.</summary>
    private static Image Mask(SceneSettings scene, PixelSize canvas, PixelRect area, int index)
    {
        double shrink = Math.Min(1, (double)MaxSide / Math.Max(area.Width, area.Height));
        int width = (int)Math.Ceiling(area.Width * shrink), height = (int)Math.Ceiling(area.Height * shrink);
        byte[] pixels = new byte[4 * width * height];
        for (int i = 0; i < pixels.Length; i++)
            pixels[i] = i % 4 == 3 ? byte.MinValue : byte.MaxValue;

        var view = new View(scene, canvas);
        var toView = view.FromModel * scene.Fractal.Placements[0];
        foreach (var point in PointsOf(scene.Fractal, index))
        {
            var seen = toView.Apply(point);
            var pixel = view.Project(seen);
            double x = (pixel.X - area.Left) * shrink, y = (pixel.Y - area.Top) * shrink;
            if (x >= 0 && x < width && y >= 0 && y < height)
                pixels[4 * ((int)y * width + (int)x) + 3] = byte.MaxValue;
        }
        return new(width, height, pixels);
    }

    private static IEnumerable<Vec3> PointsOf(Fractal fractal, int index)
    {
        bool hasRule = fractal.Chain.Picks.StateCount > 1;
        var walk = new ChaosWalk(fractal, fractal.Reach.Center, seed: 0);
        for (int jump = -fractal.SettleSteps; jump < (hasRule ? MaxJumpsUnderRule : MaxPoints); jump++)
        {
            int pick = walk.Jump();
            if (jump >= 0 && (pick == index || !hasRule))
                yield return hasRule ? walk.Point : fractal.Maps[index].Apply(walk.Point);
        }
    }
}
