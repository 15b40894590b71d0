using Sierpinski.Formats;
using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Exporting;

/// <summary>A file to write from the current scene. The path's extension names the format.</summary>
internal sealed record ExportRequest(Settings Settings, string Path)
{
    public static PixelSize DefaultSize => new(1280, 720);

    public PixelSize Size { get; init; } = DefaultSize;

    public RendererChoice Renderer { get; init; }

    /// <summary>Makes a .png into numbered frames. Null leaves it a still, and gives a .gif or a video the scene's own animation.</summary>
    public FilmKind? Film { get; init; }

    /// <summary>Null takes as many as the animation needs.</summary>
    public int? Frames { get; init; }

    /// <summary>Frames a second. Null is the format's usual rate.</summary>
    public double? FrameRate { get; init; }

    /// <summary>The scene on which a morph ends.</summary>
    public SceneSettings? MorphTarget { get; init; }

    /// <summary>The base shape's edge in millimetres. Null gives a solid the default, and leaves an .svg in pixels.</summary>
    public double? Edge { get; init; }

    public double Thickness { get; init; } = DataRequest.DefaultThickness;

    public bool Printable { get; init; }

    public double Overlap { get; init; } = DataRequest.DefaultOverlap;

    /// <inheritdoc cref="DataRequest.ReplacesEntry"/>
    public bool ReplacesEntry { get; init; }

    public Making Making { get; init; } = new();

    /// <summary>Makes an .svg a cutter's file, and no picture.</summary>
    public bool IsForCutting { get; init; }

    public bool IsCut => Extension == ".dxf" || (IsForCutting && Extension == ".svg");

    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    public bool IsVideo => VideoFile.Extensions.Contains(Extension);

    public double FramesPerSecond => FrameRate ?? (IsVideo ? 30 : 25);

    /// <summary>Whether the format holds an animation in one file.</summary>
    public bool IsMovie => IsVideo || Extension == ".gif";

    /// <summary>Numbered frames have four digits.</summary>
    public Limit FramesRange => new(1, IsVideo ? 1_000_000 : 9_999);

    /// <summary>Browsers slow down a GIF that asks for more than 50.</summary>
    public Limit FrameRateRange => new(0.1, Extension == ".gif" ? 50 : 120);

    /// <summary>The animation to write, or null for a still.</summary>
    public FilmPlan? FilmPlan => (Film ?? (IsMovie ? FilmOf(Scene) : null)) is not { } kind ? null : new(Motion.Stopped(Scene), kind, Size)
    {
        Count = Frames,
        FramesPerSecond = FramesPerSecond,
        IsVideo = IsVideo,
        Target = MorphTarget,
    };

    /// <summary>Whether the file will hold a solid. A .ply holds the chaos scene's points instead.</summary>
    public bool IsSolid => DataExport.IsSolid(Path) && (Printable || Extension != ".ply" || Settings.Active != SceneKind.Chaos);

    /// <summary>
    /// The scene that is written. The chaos scene has no cells, so its fractal takes its depth and colours from the scene
    /// that has.
    /// </summary>
    public SceneSettings Scene => (IsSolid || IsCut) && Settings.Active == SceneKind.Chaos
        ? (Settings.Chaos.Fractal.Is3D ? Settings.Solid : Settings.Subdivision) with { Definition = Settings.Chaos.Definition }
        : Settings.Current;

    /// <summary>The animation that is under way in a scene, or else the one that suits it.</summary>
    public static FilmKind FilmOf(SceneSettings scene) => scene switch
    {
        { Diving: true } => FilmKind.Dive,
        { Playing: true } => FilmKind.Chaos,
        { Growth: not null } => FilmKind.Depth,
        { Keys.Count: > 1 } => FilmKind.Keys,
        _ => Scenes.Film.DefaultFor(scene),
    };
}
