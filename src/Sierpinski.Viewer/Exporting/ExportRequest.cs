using Sierpinski.Formats;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Exporting;

/// <summary>A file to write from the current scene. The path's extension names the format.</summary>
internal sealed record ExportRequest(Settings Settings, string Path)
{
    public static PixelSize DefaultSize => new(1280, 720);

    public static Limit FramesRange => new(1, 9_999);

    /// <summary>Browsers slow down a GIF that asks for more than 50.</summary>
    public static Limit FrameRateRange => new(0.1, 50);

    public PixelSize Size { get; init; } = DefaultSize;

    /// <summary>Makes a .png into numbered frames. Null leaves it a still, and gives a .gif the scene's own animation.</summary>
    public FilmKind? Film { get; init; }

    public int Frames { get; init; } = 100;

    /// <summary>Frames a second, in a .gif.</summary>
    public double FrameRate { get; init; } = 25;

    /// <summary>The base shape's edge in millimetres. Null gives a solid the default, and leaves an .svg in pixels.</summary>
    public double? Edge { get; init; }

    public double Thickness { get; init; } = DataRequest.DefaultThickness;

    public bool Printable { get; init; }

    public double Overlap { get; init; } = DataRequest.DefaultOverlap;

    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <summary>Whether the file will hold a solid. A .ply holds the chaos scene's points instead.</summary>
    public bool IsSolid => DataExport.IsSolid(Path) && (Printable || Extension != ".ply" || Settings.Active != SceneKind.Chaos);

    /// <summary>The scene that is written. The chaos scene has no cells, so its fractal takes its depth and colours from the scene that has.</summary>
    public SceneSettings Scene => IsSolid && Settings.Active == SceneKind.Chaos
        ? (Settings.Chaos.Fractal.Is3D ? Settings.Solid : Settings.Subdivision) with { Definition = Settings.Chaos.Definition }
        : Settings.Current;

    /// <summary>The animation that is under way in a scene, or else the one that suits it.</summary>
    public static FilmKind FilmOf(SceneSettings scene) => scene.Diving ? FilmKind.Dive
        : scene.Playing ? FilmKind.Chaos
        : scene.Growth is not null ? FilmKind.Depth
        : Scenes.Film.DefaultFor(scene);
}
