using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

/// <summary>Whatever settings are accepted must draw, with no error from OpenGL and no hole in an opaque picture.</summary>
public abstract class AnySceneTests(bool onGpu) : PictureTests(onGpu)
{
    public sealed class Software() : AnySceneTests(onGpu: false);

    public sealed class Gpu() : AnySceneTests(onGpu: true);

    private static readonly string[] Fractals =
    [
        .. Catalogue.Entries.Select(entry => $"--fractal {entry.Name}"),
        "--anchors '0,0 1,1 2,2'", "--anchors '0,0 0,0 1,0 0,1'", "--vertices 32 --rule two-back", "--vertices 3 --ratio 0.01", "--vertices 4 --ratio 0.99",
        "--maps '.5 0 0 .5 0 0'", "--maps '0 0 0 0 1 1; 0 0 0 0 2 1'", "--maps '-1 0 0 -1 0 0; .5 0 0 .5 1 0; .5 0 0 .5 0 1'",
        "--maps '1.2 0 0 .3 0 0 .3; .2 0 0 .4 1 1 .7'", "--maps '.5 0 0 .5 1e8 0; .5 0 0 .5 1e8 1e-8; .5 0 0 .5 0 0'",
        "--maps '.5 0 0 0 .5 0 0 0 0 0 0 0; .5 0 0 0 .5 0 0 0 0 1 0 0; .5 0 0 0 .5 0 0 0 0 0 1 0'", "--maps '.9 0 0 0 .9 0 0 0 .9 0 0 0; 0 .8 0 0 0 .8 .8 0 0 1 0 0'",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 75)];

    [SkippableTheory, MemberData(nameof(Seeds))]
    public void Random_settings_draw(int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var definition = Views.Of(Fractals[seed % Fractals.Length]).Definition;
        var kind = Any(SceneKind.Chaos, definition.Build().Is3D ? SceneKind.Solid : SceneKind.Subdivision, definition.Build().Is3D ? SceneKind.Solid : SceneKind.Subdivision);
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
        var picture = Render(new Navigation().ZoomAt(scene, size, new(0.5, 0.5), 1.25), size);
        Assert.All(picture.Pixels, pixel => Assert.Equal(255, picture[pixel.X, pixel.Y].A));
    }
}
