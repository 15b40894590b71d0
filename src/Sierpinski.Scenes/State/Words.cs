using System.Globalization;
using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>How settings are put into words, in the title, the panel and the command line alike.</summary>
public static class Words
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>A choice as users spell it.</summary>
    public static string Of<T>(T choice) where T : struct, Enum => choice.ToString().ToLowerInvariant();

    public static string Title(Settings settings, PixelSize canvas)
    {
        var scene = settings.Current;
        List<string> parts = ["Sierpinski", Of(scene.Kind), scene.Fractal.Name];
        if (scene.Kind == SceneKind.Chaos)
        {
            string points = Count(Detail.Points(scene, canvas), "point");
            parts.Add(scene.AutoPoints ? $"{points} (auto)" : points);
        }
        else
        {
            int depth = Detail.DepthShown(scene, canvas);
            parts.Add(scene.Depth is null ? $"depth {depth} (auto)" : $"depth {depth}");
            parts.Add(Counted(CellCount(scene.Fractal, depth), scene.Definition is LSystemDefinition ? "segment" : "cell"));
        }
        if (Zoom(scene.Camera.Zoom) is not "1" and var zoom)
            parts.Add($"zoom {zoom}");
        if (Fit.StyleShown(scene) is not (Style.Dots or Style.Cells) and var style)
            parts.Add(Of(style));

        (bool On, string Word)[] toggles =
        [
            (scene.Strip && scene.Kind != SceneKind.Chaos, "strip"),
            (scene.Wireframe && scene.Kind != SceneKind.Chaos, "wireframe"),
            (scene.Rotating && scene.Fractal.Is3D, "rotating"),
            (scene.Playing, "playing"),
            (!scene.Playing && scene.Played is { } played && played < Detail.Points(scene, canvas), "paused"),
            (scene.Growth is not null, "growing"),
            (scene.Tracing, "tracing"),
            (scene.Diving, "diving"),
        ];
        foreach (var (on, word) in toggles)
        {
            if (on)
                parts.Add(word);
        }
        return string.Join(" · ", parts);
    }

    public static string Zoom(double zoom) => zoom.ToString(zoom < 10 ? "0.##" : zoom < 1e6 ? "#,0" : "0.#e0", Invariant);

    /// <summary>The true count: in full while short, else as a power.</summary>
    public static string CellCount(Fractal fractal, int depth)
    {
        var count = fractal.CellCount(depth);
        if (count < 1_000_000_000_000_000)
            return ((long)count).ToString("N0", Invariant);

        var growth = fractal.CellCount(depth - 1) is { IsZero: false } before ? count / before : 0;
        for (int exponent = depth; growth > 1 && exponent >= depth - 2; exponent--)
        {
            var (factor, rest) = BigInteger.DivRem(count, BigInteger.Pow(growth, exponent));
            if (rest.IsZero && factor < 10_000)
                return factor.IsOne ? $"{growth}^{exponent}" : $"{factor}×{growth}^{exponent}";
        }
        double digits = BigInteger.Log10(count);
        return string.Create(Invariant, $"about {Math.Pow(10, digits % 1):0.00}×10^{(int)digits}");
    }

    internal static string Count(long number, string noun) => Counted(number.ToString("N0", Invariant), noun);

    private static string Counted(string number, string noun) => number == "1" ? $"1 {noun}" : $"{number} {noun}s";
}
