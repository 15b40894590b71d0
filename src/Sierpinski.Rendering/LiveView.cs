using System.Diagnostics;
using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>
/// The picture in a window. Frames are built on another thread and drawn here a slice at a time, into a spare framebuffer,
/// so the window always has a finished picture to show and never waits long.
/// </summary>
public sealed class LiveView : IDisposable
{
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(24);

    private readonly Graphics graphics;
    private readonly FramePipeline pipeline;
    private readonly FrameThread worker;
    private readonly Pacing pacing = new();
    private readonly Action<string> warn;
    private Framebuffer shown, spare;
    private PixelSize shownSize;
    private bool isPainting, isShownOpaque;
    private TimeSpan paintTime;

    /// <param name="wake">Called from another thread when <see cref="Update"/> has something to draw.</param>
    public LiveView(Graphics graphics, IGenerator generator, Func<string, Image> loadTexture, Action wake)
        : this(graphics, generator, loadTexture, wake, RendererChoice.Auto, warn: _ => { })
    {
    }

    /// <param name="warn">Told when the GPU renderer gives way to the software one.</param>
    internal LiveView(Graphics graphics, IGenerator generator, Func<string, Image> loadTexture,
        Action wake, RendererChoice choice, Action<string> warn)
    {
        this.graphics = graphics;
        this.warn = warn;
        pipeline = new(graphics, new(generator, loadTexture, dotsAsDust: graphics.IsSoftware), choice);
        worker = new(pipeline.Prepare, wake);
        shown = new(graphics, Texel.Rgba8);
        spare = new(graphics, Texel.Rgba8);
        TakeRenderer();
    }

    /// <summary>The renderer of the latest picture.</summary>
    internal RendererChoice Renderer { get; private set; }

    private GL Gl => graphics.Gl;

    /// <summary>Whether <see cref="Update"/> has more to draw now.</summary>
    public bool IsBusy => isPainting || worker.HasFinished;

    /// <summary>Whether the picture is the last one asked for, at full detail.</summary>
    public bool IsSettled => pacing.IsSettled;

    /// <summary>What the latest picture took to build and to draw.</summary>
    public TimeSpan FrameTime { get; private set; }

    /// <summary>The share of the chaos points that the picture has.</summary>
    public double Progress { get; private set; } = 1;

    /// <summary>Says where the picture falls short of the settings.</summary>
    public string? Notice { get; private set; }

    /// <summary>Says what is wanted. It replaces any earlier request that has not been met.</summary>
    /// <param name="interacting">Trades detail for a steady frame rate.</param>
    public void Show(SceneSettings scene, PixelSize canvas, double pixelScale, bool interacting)
    {
        canvas = new(Math.Max(1, canvas.Width), Math.Max(1, canvas.Height));
        if (pacing.Want(scene, canvas, pixelScale, interacting, pipeline.MaxWindowSide))
        {
            worker.Cancel();
            isPainting = false;
        }
        StartNext();
        if (shown.Capacity == default)
            RehearsePresenting();
    }

    /// <summary>Draws for a short while.</summary>
    /// <returns>Whether there is a new picture to present.</returns>
    public bool Update()
    {
        long start = Stopwatch.GetTimestamp();
        if (!isPainting && worker.TryCollect(out var outcome))
        {
            (isPainting, paintTime) = (outcome is { IsCancelled: false, Problem: null }, default);
            if (outcome.Problem is not null)
                Fail(outcome.Problem);
        }
        bool isDone = isPainting && Paint(start);
        StartNext();
        return isDone;
    }

    /// <summary>Lays the latest finished picture over what the window holds.</summary>
    public void Present(PixelRect where, PixelSize framebuffer)
    {
        graphics.SetState(Blending.Over);
        // A window's rows count from the bottom.
        var flipped = new PixelRect(where.Left, framebuffer.Height - where.Top, where.Width, -where.Height);
        if (shownSize != default && isShownOpaque)
            shown.CopyTo(0, PixelRect.All(shownSize), flipped);
        Gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        if (shownSize != default && !isShownOpaque)
            Blend(flipped);
    }

    public void Dispose()
    {
        worker.Dispose();
        pipeline.Dispose();
        shown.Dispose();
        spare.Dispose();
    }

    /// <summary>A driver may compile a shader for its first copy. It can do that while the first frame is being built.</summary>
    private void RehearsePresenting()
    {
        shown.Reserve(new(2, 2));
        shown.CopyTo(0, PixelRect.All(shown.Capacity), new(0, 2, 2, -2));
    }

    private bool Paint(long start)
    {
        try
        {
            // Drivers queue their work, so the clock means something only after waiting for them now and then.
            for (int step = 1; (isPainting = pipeline.Step(spare)) && Stopwatch.GetElapsedTime(start) < Slice; step++)
            {
                if (step % 4 == 0)
                    Gl.Finish();
            }
        }
        catch (GraphicsException problem)
        {
            isPainting = false;
            if (pipeline.TryFallBack(problem) is { } notice)
            {
                warn(notice);
                TakeRenderer();
                pacing.Retry();
            }
            else
            {
                Fail(problem.Message);
            }
            return false;
        }
        if (!isPainting)
            spare.Pad(pipeline.WindowSize);
        Gl.Finish();
        Gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        paintTime += Stopwatch.GetElapsedTime(start);
        if (isPainting)
            return false;

        (shown, spare) = (spare, shown);
        shownSize = pipeline.WindowSize;
        isShownOpaque = pipeline.IsOpaque;
        FrameTime = worker.BuildTime + paintTime;
        Progress = pipeline.Progress;
        Notice = pipeline.Notice;
        TakeRenderer();
        pacing.Finished(FrameTime, isComplete: Progress == 1);
        return true;
    }

    private void TakeRenderer()
    {
        Renderer = pipeline.Renderer;
        pacing.Budget = Renderer == RendererChoice.Gpu ? DraftBudget.Gpu : DraftBudget.Software;
    }

    /// <summary>A copy would ignore the picture's alpha.</summary>
    private void Blend(PixelRect flipped)
    {
        Gl.Viewport(flipped.Left, flipped.Bottom, (uint)flipped.Width, (uint)-flipped.Height);
        var scale = new Vector2(shownSize.Width, shownSize.Height) / new Vector2(flipped.Width, flipped.Height)
            / new Vector2(shown.Capacity.Width, shown.Capacity.Height);
        var program = pipeline.Shading.Use("fullscreen.vert", "copy.frag");
        program.Set("picture", shown.Color!, TextureSlot.Source);
        program.Set("placement", new Vector4(scale, -scale.X * flipped.Left, -scale.Y * flipped.Top));
        pipeline.Shading.FillViewport();
    }

    /// <summary>Keeps the last picture, and does not try the same settings again.</summary>
    private void Fail(string problem)
    {
        (isPainting, Notice, Progress) = (false, problem, 1);
        pacing.GiveUp();
    }

    private void StartNext()
    {
        if (!isPainting && worker.IsFree && pacing.TryNext(out var request))
            worker.Start(request);
    }
}
