using Sierpinski.Geometry;
using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

/// <summary>Whatever settings are accepted must draw, with no error from OpenGL, and the same however they are drawn.</summary>
public sealed class AnySceneTests
{
    private static readonly string[] Fractals =
    [
        .. Catalogue.Entries.Select(entry => $"--fractal {entry.Name}"),
        "--anchors '0,0 1,1 2,2'", "--anchors '0,0 0,0 1,0 0,1'", "--vertices 32 --rule two-back", "--vertices 3 --ratio 0.01", "--vertices 4 --ratio 0.99",
        "--maps '.5 0 0 .5 0 0'", "--maps '0 0 0 0 1 1; 0 0 0 0 2 1'", "--maps '-1 0 0 -1 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1'",
        "--maps '1.2 0 0 .3 0 0 .3; .2 0 0 .4 1 1 .7'", "--maps '.5 0 0 .5 1e8 0; .5 0 0 .5 1e8 1e-8; .5 0 0 .5 0 0'",
        "--maps '.5 0 0 0 .5 0 0 0 0 0 0 0; .5 0 0 0 .5 0 0 0 0 1 0 0; .5 0 0 0 .5 0 0 0 0 0 1 0'", "--maps '.9 0 0 0 .9 0 0 0 .9 0 0 0; 0 .8 0 0 0 .8 .8 0 0 1 0 0'",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 75)];

    public static TheoryData<int> SystemSeeds => [.. Enumerable.Range(0, 15)];

    [SkippableTheory, MemberData(nameof(Seeds))]
    public void Random_settings_draw_alike_on_any_threads_and_renderer(int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var definition = Views.Of(Fractals[seed % Fractals.Length]).Definition;
        var kind = Any(SceneKind.Chaos, definition.Build().Is3D ? SceneKind.Solid : SceneKind.Subdivision, definition.Build().Is3D ? SceneKind.Solid : SceneKind.Subdivision);
        kind = definition is LSystemDefinition ? SceneKind.Subdivision : kind;
        var size = Any<PixelSize>(new(1, 1), new(1, 300), new(300, 2), new(96, 64), new(96, 64));
        var scene = new SceneSettings(kind, definition)
        {
            Depth = Any<int?>(0, 1, 6, 40, 10_000, null),
            Points = Any(1, 999, 200_000),
            Style = Any([.. Fit.Styles(kind)]),
            Color = Any(Enum.GetValues<ColorMode>()),
            Wireframe = Any(true, false, false),
            Strip = Any(true, false, false, false),
            Growth = Any<double?>(0.5, 3.7, null, null, null),
            Played = Any<double?>(0, 3, 500, null, null),
            Start = Any<Vec3?>(new Vec3(1e15, -1e15), null),
            DotSize = Any(0.5, 2, 64),
            Camera = new() { Zoom = Any(0.01, 1, 1, 7, 1e6, 1e30, 1e300), Center = Any<ExactPoint?>(ExactPoint.From(new(1e15, 0)), default(ExactPoint), null, null) },
        };
        scene = scene.Camera.Zoom < 1e100 ? Tour.Start(scene, size) : scene;
        scene = new Navigation().ZoomAt(scene, size, new(0.5, 0.5), 1.25);

        var picture = Screen.RenderOnThreads(scene, size, threads: 1);
        Assert.All(picture.Pixels, pixel => Assert.Equal(255, picture[pixel.X, pixel.Y].A));
        Assert.Equal(picture.Image.Pixels, Screen.RenderOnThreads(scene, size, threads: 8).Image.Pixels);

        // Past the limit each renderer keeps what its own budget allows.
        if (picture.Notice != DrawList.LimitReached && Screen.Render(scene, size, RendererChoice.Gpu) is { Notice: not DrawList.LimitReached } gpu)
            Assert.InRange(gpu.Ink, 0.8 * picture.Ink - 2, 1.25 * picture.Ink + 2);
    }

    [SkippableTheory, MemberData(nameof(SystemSeeds))]
    public void One_thread_and_eight_draw_a_random_system_alike(int seed)
    {
        var random = new Random(seed);
        bool is3D = seed % 2 == 0;
        int maps = random.Next(3, 24), axes = is3D ? 3 : 2;
        // Copies of about this size neither vanish nor drown in each other.
        double ratio = 0.9 * Math.Pow(maps, -1.0 / axes);
        string Row() => string.Join(' ', Enumerable.Range(0, axes * axes + axes).Select(i =>
        {
            double noise = random.NextDouble() - 0.5;
            return Values.Text(Math.Round(i >= axes * axes ? 2 * noise : ratio * (i % (axes + 1) == 0 ? 1 : 0.3 * noise * (seed % 3)), 3));
        }));
        string rows = string.Join("; ", Enumerable.Range(0, maps).Select(_ => Row()));
        string detail = seed % 5 == 4 ? "--scene chaos --points 700k" : $"--scene {(is3D ? "solid" : "subdivision")} --depth {random.Next(2, 7)}";
        var scene = Views.Of($"--maps '{rows}' {detail} --look {(seed % 3 == 0 ? "studio" : "classic")} --color address");

        var alone = Screen.RenderOnThreads(scene, new(560, 300), threads: 1);
        Assert.True(alone.Pixels.Count(pixel => alone.Brightness(pixel.X, pixel.Y) > 0.25) > 300);
        Assert.Equal(alone.Image.Pixels, Screen.RenderOnThreads(scene, new(560, 300), threads: 8).Image.Pixels);
    }

    /// <summary>With 21 copies, a tile's task makes a job large enough for the generator to want the threads too.</summary>
    [SkippableTheory, InlineData(2), InlineData(8)]
    public void A_crowded_sponge_shows_whole_on_any_number_of_threads(int threads)
    {
        var cubes = Enumerable.Range(0, 27).Select(i => (X: i % 3, Y: i / 3 % 3, Z: i / 9)).Where(cube => cube.X % 2 + cube.Y % 2 + cube.Z % 2 != 2);
        string maps = string.Join("; ", cubes.Select(cube => $"1/3 0 0 0 1/3 0 0 0 1/3 {cube.X} {cube.Y} {cube.Z}"));
        var scene = Views.Of($"--maps '{maps}' --scene solid --depth 3");
        var size = new PixelSize(640, 520);
        Assert.InRange(Screen.RenderOnThreads(scene with { Depth = 0 }, size, 1).ShareFarFrom(Screen.RenderOnThreads(scene, size, threads)), 0, 0.02);
    }
}
