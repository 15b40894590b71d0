using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Takes colours from the part of a palette that stands out from the background.</summary>
/// <param name="IsOnLight">Whether that is the palette's dark part.</param>
/// <param name="IsShaded">Whether lighting will darken the colours, so that they must start lighter.</param>
internal readonly record struct ColorScheme(Palette Palette, bool IsClassic, bool IsOnLight, bool IsShaded)
{
    /// <summary>The golden angle, as a share of a turn: any few neighbours of this sequence lie far apart.</summary>
    private const double GoldenStep = 0.381966;

    /// <summary>The direction in which colours run across a fractal. It lies along no axis of the usual symmetries.</summary>
    public static Vec3 Diagonal { get; } = new Vec3(0.52, 0.8, 0.22).Unit();

    /// <inheritdoc cref="SceneSettings.Steadiness"/>
    public double Steadiness { get; private init; }

    private MorphLineage? Lineage { get; init; }

    public static ColorScheme Of(SceneSettings scene) =>
        new(scene.Palette, scene.Look == Look.Classic, IsLight(scene.Background), scene.Kind == SceneKind.Solid)
        {
            Lineage = (scene.Definition as PassingDefinition)?.Lineage,
            Steadiness = scene.Steadiness,
        };

    public static bool IsLight(Rgba color) => color.R + color.G + color.B > 1.5 * 255;

    /// <summary>The usable part of the palette, from 0 to 1.</summary>
    public Rgba At(double place) => Palette.At((IsOnLight, IsShaded) switch
    {
        (true, false) => double.Lerp(0.08, 0.58, place),
        (true, true) => double.Lerp(0.3, 0.8, place),
        (false, false) => double.Lerp(0.33, 0.96, place),
        (false, true) => double.Lerp(0.42, 0.96, place),
    });

    public Vector4 AtDepth(double depth)
    {
        if (IsClassic || !IsOnLight)
            return Palette.AtDepth(depth).ToVector();
        return At(0.85 * Math.Abs((depth / 10 + 1) % 2 - 1)).ToVector();
    }

    /// <summary>The colour of a density from 0 to 1: the densest is the furthest from the background.</summary>
    public Vector4 AtDensity(double level) =>
        Palette.At(IsOnLight && !IsClassic ? 0.8 - 0.76 * level : 0.14 + 0.86 * level).ToVector();

    /// <summary>A colour for each of a few kinds of tile.</summary>
    public Rgba Distinct(int number) => At(0.2 + 0.8 * ((0.7 + GoldenStep * number) % 1));

    /// <summary>Faces that look about the same way have about the same colour, and those that look up are the lightest.</summary>
    public Rgba OfFace(int face, Vec3 normal) => IsClassic ? OfNumberedFace(face) : At((IsOnLight ? 0.68 : 0.55) + 0.42 * normal.Dot(Diagonal));

    /// <summary>The colour of the hole that a gasket's cell of this level loses. It repeats after 14 levels.</summary>
    public Rgba OfHole(double level) =>
        Rgba.From(Palette.At(0.1 + 0.55 * Math.Abs((level / 7.0 + 1) % 2 - 1)).ToVector() * new Vector4(0.62f, 0.62f, 0.62f, 1));

    /// <summary>An L-system's colour number. The first 16 have the hues of the PC's text colours, and 15, the usual one, is plain ink.</summary>
    public Rgba OfPen(int number)
    {
        if (number >= 16)
            return At(Math.Abs((number / 12.0) % 2 - 1));
        if (number == 6)
            return new(176, 104, 40);

        var primaries = new Vector3((number >> 2) & 1, (number >> 1) & 1, number & 1);
        bool isBright = number >= 8;
        if (IsOnLight)
            return number == 15 ? new(24, 26, 34) : Rgba.From(new(primaries * 0.55f + new Vector3(isBright ? 0.2f : 0.05f), 1));
        return Rgba.From(new(primaries * (isBright ? 0.62f : 0.55f) + new Vector3(isBright ? 0.38f : 0.22f), 1));
    }

    private Rgba OfNumberedFace(int face) => Lineage is { } lineage && face < lineage.Faces.Length
        ? Rgba.Lerp(Rgba.OfFace(lineage.Faces[face].From), Rgba.OfFace(lineage.Faces[face].To), lineage.Share)
        : Rgba.OfFace(face);
}
