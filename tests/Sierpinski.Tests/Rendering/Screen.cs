using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Rendering;

/// <summary>One hidden OpenGL context for all the tests, on its own thread, with Mesa held to version 3.3. Any OpenGL error fails the test.</summary>
internal static class Screen
{
    private static readonly BlockingCollection<Task> Work = [];
    private static readonly Lazy<string> Problem = new(Open);
    private static readonly Dictionary<RendererChoice, StillRenderer> Renderers = [];
    private static readonly Dictionary<int, StillRenderer> RenderersByThreads = [];
    private static IContext context;
    private static Graphics graphics;

    public static PixelSize Usual => new(400, 300);

    /// <summary>The left half is red and the right half is blue.</summary>
    public static Image Texture(string path) => new(64, 1, [.. Enumerable.Range(0, 64).SelectMany(x => x < 32 ? new byte[] { 255, 0, 0, 255 } : [0, 0, 255, 255])]);

    public static Picture Render(SceneSettings scene, PixelSize? size = null, RendererChoice choice = RendererChoice.Software) => With(_ =>
    {
        if (!Renderers.TryGetValue(choice, out var renderer))
            Renderers[choice] = renderer = new(graphics, new CpuGenerator(), Texture, choice);
        return new Picture(renderer.Render(scene, size ?? Usual), renderer.Notice);
    });

    /// <summary>Renders as another driver would.</summary>
    public static Picture Render(SceneSettings scene, PixelSize size, RendererChoice choice, int largestSide, int maxSamples = 4, bool isSoftware = true) => With(_ =>
    {
        var lesser = new Graphics(context.GetProcAddress) { LargestSide = largestSide, MaxSamples = maxSamples, IsSoftware = isSoftware };
        using var own = new StillRenderer(lesser, new CpuGenerator(), Texture, choice);
        return new Picture(own.Render(scene, size), own.Notice);
    });

    /// <summary>Renders in software, as a machine with so many cores would.</summary>
    public static Picture RenderOnThreads(SceneSettings scene, PixelSize size, int threads) => With(_ =>
    {
        if (!RenderersByThreads.TryGetValue(threads, out var renderer))
        {
            var generator = new CpuGenerator(threads, Loops.Widest);
            var builder = new FrameBuilder(generator, Texture) { Rasterizer = new(rasterizesDots: true, threads) };
            RenderersByThreads[threads] = renderer = new(graphics, generator, Texture, RendererChoice.Software, builder);
        }
        return new Picture(renderer.Render(scene, size), renderer.Notice);
    });

    /// <summary>The same context, taken for a software driver's or a graphics card's.</summary>
    public static T WithDriver<T>(bool isSoftware, Func<Graphics, T> use) => With(_ => use(new(context.GetProcAddress) { IsSoftware = isSoftware }));

    public static T With<T>(Func<Graphics, T> use)
    {
        Needs.That(Problem.Value is null, Problem.Value);
        return OnThread(() =>
        {
            var result = use(graphics);
            graphics.CheckErrors();
            return result;
        });
    }

    private static T OnThread<T>(Func<T> job)
    {
        var task = new Task<T>(job, TaskCreationOptions.RunContinuationsAsynchronously);
        Work.Add(task);
        return task.GetAwaiter().GetResult();
    }

    private static string Open()
    {
        if (OperatingSystem.IsMacOS())
            return "macOS gives OpenGL contexts only to the main thread, which tests do not run on";
        if (OperatingSystem.IsLinux())
        {
            // .NET keeps its own copy of the environment, which Mesa never sees.
            Assert.Equal(0, setenv("MESA_GL_VERSION_OVERRIDE\0"u8.ToArray(), "3.3FC\0"u8.ToArray(), 1));
            Assert.Equal(0, setenv("MESA_GLSL_VERSION_OVERRIDE\0"u8.ToArray(), "330\0"u8.ToArray(), 1));
        }
        new Thread(() =>
        {
            foreach (var task in Work.GetConsumingEnumerable())
                task.RunSynchronously();
        })
        { IsBackground = true }.Start();

        return OnThread(() =>
        {
            try
            {
                context = SdlHost.OpenHidden();
                graphics = new(context.GetProcAddress);
                return null;
            }
            catch (HostException problem)
            {
                return problem.Message;
            }
        });
    }

    [DllImport("libc")]
    private static extern int setenv(byte[] name, byte[] value, int overwrite);
}
