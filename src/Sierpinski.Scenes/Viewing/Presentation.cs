namespace Sierpinski.Scenes;

/// <summary>What the window draws for a scene, and what makes a file of any size look like that.</summary>
internal static class Presentation
{
    /// <summary>A played game's dots start this large, so that each can be seen from the back of a room.</summary>
    private const double FirstDotSize = 7;

    /// <summary>Dots keep their first size for this many jumps, and then shrink by the cube root of their number.</summary>
    private const double JumpsAtFirstSize = 400;

    /// <summary>Until this many jumps, single hits are too faint and too few for density.</summary>
    private const double JumpsBeforeDensity = 30_000;

    /// <summary>The scene as the window draws it: the first points of a played game are large dots.</summary>
    public static SceneSettings InWindow(SceneSettings scene)
    {
        if (scene is not { Kind: SceneKind.Chaos, Played: { } played and < JumpsBeforeDensity } || (played >= scene.Points && !scene.AutoPoints))
            return scene;
        // In steps of half a pixel, since each change of size draws all the dots again.
        double size = Math.Floor(2 * FirstDotSize * Math.Cbrt(JumpsAtFirstSize / Math.Max(played, JumpsAtFirstSize))) / 2;
        return scene with { Style = Style.Dots, DotSize = Math.Max(scene.DotSize, size) };
    }

    /// <summary>A vector file has no pixels to count hits on, or to decide how many points are enough.</summary>
    public static SceneSettings AsVectors(SceneSettings scene) => scene.IsDensity
        ? scene with { Style = Style.Dots, AutoPoints = false, Points = SceneSettings.DefaultPoints }
        : scene with { AutoPoints = false };

    /// <summary>The scene for a picture of another size than the canvas, in which dots and lines take the same share.</summary>
    /// <param name="displayScale">How much the display widens dots and lines. A file has no such scale.</param>
    public static SceneSettings Resized(SceneSettings scene, PixelSize canvas, double displayScale, PixelSize size)
    {
        scene = InWindow(scene);
        double factor = (double)Math.Min(size.Width, size.Height) / Math.Min(canvas.Width, canvas.Height);
        if (scene.Kind != SceneKind.Chaos)
            return scene with { LineWidth = Limits.LineWidth.Clamp(Math.Round(scene.LineWidth * displayScale * factor, 2)) };
        if (scene.IsDensity)
            return scene.AutoPoints ? scene : scene with { Points = (long)Limits.Points.Clamp(scene.Points * factor * factor) };

        // Auto points grow in number, so their dots can grow less and show more.
        double widening = scene is { AutoPoints: true, Played: null } && factor > 1 ? Math.Sqrt(factor) : factor;
        return scene with { DotSize = Limits.DotSize.Clamp(Math.Round(scene.DotSize * displayScale * widening, 2)) };
    }
}
