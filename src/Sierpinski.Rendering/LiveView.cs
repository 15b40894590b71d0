using System.Diagnostics;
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

    private readonly GL gl;
    private readonly FrameWorker worker;
    private readonly FramePainter painter;
    private readonly Pacing pacing = new();
    private Framebuffer shown, spare;
    private PixelSize shownSize;
    private bool isPainting;
    private TimeSpan paintTime;

    /// <param name="wake">Called from another thread when <see cref="Update"/> has something to draw.</param>
    public LiveView(Graphics graphics, IGenerator generator, Func<string, Image> loadTexture, Action wake)
    {
        (gl, painter, shown, spare) = (graphics.Gl, new(graphics), new(graphics), new(graphics));
        worker = new(new(generator, loadTexture, dotsAsDust: graphics.IsSoftware), wake);
    }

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

    /// <summary>Says what is wanted. It replaces any earlier wish that has not been met.</summary>
    /// <param name="interacting">Trades detail for a steady frame rate.</param>
    public void Show(SceneSettings scene, PixelSize canvas, double pixelScale, bool interacting)
    {
        canvas = new(Math.Max(1, canvas.Width), Math.Max(1, canvas.Height));
        if (pacing.Want(scene, canvas, pixelScale, interacting, painter.LargestWindow))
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
            if (isPainting)
                painter.Begin(worker.Frame, spare);
            else if (outcome.Problem is not null)
                Fail(outcome.Problem);
        }
        bool isDone = isPainting && Paint(start);
        StartNext();
        return isDone;
    }

    /// <summary>Copies the latest finished picture into the window.</summary>
    public void Present(PixelRect where, PixelSize framebuffer)
    {
        gl.Disable(EnableCap.ScissorTest);
        // A window's rows count from the bottom.
        if (shownSize != default)
            shown.CopyTo(0, shownSize, new(where.Left, framebuffer.Height - where.Top, where.Width, -where.Height));
        gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
    }

    public void Dispose()
    {
        worker.Dispose();
        painter.Dispose();
        shown.Dispose();
        spare.Dispose();
    }

    /// <summary>A driver may compile a shader for its first copy. It can do that while the first frame is being built.</summary>
    private void RehearsePresenting()
    {
        shown.Reserve(new(2, 2));
        shown.CopyTo(0, shown.Capacity, new(0, 2, 2, -2));
    }

    private bool Paint(long start)
    {
        try
        {
            // Drivers queue their work, so the clock means something only after waiting for them now and then.
            for (int step = 1; (isPainting = painter.Step()) && Stopwatch.GetElapsedTime(start) < Slice; step++)
            {
                if (step % 4 == 0)
                    gl.Finish();
            }
        }
        catch (GraphicsException problem)
        {
            Fail(problem.Message);
            return false;
        }
        if (!isPainting)
            spare.Hem(worker.Frame.Window.Size);
        gl.Finish();
        gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        paintTime += Stopwatch.GetElapsedTime(start);
        if (isPainting)
            return false;

        var frame = worker.Frame;
        (shown, spare, shownSize) = (spare, shown, frame.Window.Size);
        (FrameTime, Progress, Notice) = (worker.BuildTime + paintTime, frame.Progress, frame.Notice);
        pacing.Finished(FrameTime, isComplete: frame.Progress == 1);
        return true;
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
