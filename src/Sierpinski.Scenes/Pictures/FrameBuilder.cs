using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>Turns settings into frames, with no OpenGL. It keeps its searches and buffers from one frame to the next.</summary>
/// <param name="dotsAsDust">For a driver that is slow at points.</param>
public sealed class FrameBuilder(IGenerator generator, Func<string, Image> loadTexture, bool dotsAsDust = false)
{
    private ChaosScene? chaos;
    private CellScene? cells;

    /// <summary>What the latest <see cref="Build"/> made.</summary>
    public Frame Frame { get; } = new();

    /// <summary>Lets go of the points and the exposure that the next frame would otherwise build on.</summary>
    public void Forget() => chaos?.Forget();

    /// <exception cref="Geometry.InputException">The texture cannot be read.</exception>
    public void Build(in FrameRequest request, CancellationToken cancel = default)
    {
        Frame.Reset(request);
        if (request.Scene.Kind == SceneKind.Chaos)
        {
            (chaos ??= new(generator, dotsAsDust)).Fill(Frame, request, cancel);
            return;
        }
        chaos = null;
        Frame.Dots.Clear();
        (cells ??= new(generator, loadTexture)).Fill(Frame, request, cancel);
    }
}
