using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>The scenes and the software rasteriser together: turns settings into frames, with no OpenGL.</summary>
/// <param name="dotsAsDust">Rasterises dots too, for a driver that is slow at points.</param>
public sealed class FrameBuilder(IGenerator generator, Func<string, Image> loadTexture, bool dotsAsDust = false)
{
    /// <summary>What the latest <see cref="Build"/> made.</summary>
    public Frame Frame => Rasterizer.Frame;

    internal SceneHost Scenes { get; } = new(generator, loadTexture);

    internal SoftwareRasterizer Rasterizer { get; init; } = new(dotsAsDust, Environment.ProcessorCount);

    /// <summary>Lets go of the points and the exposure that the next frame would otherwise build on.</summary>
    public void Forget() => Rasterizer.Forget();

    /// <exception cref="Geometry.InputException">The texture cannot be read.</exception>
    public void Build(in FrameRequest request, CancellationToken cancel = default) => Rasterizer.Draw(Scenes.Build(request, cancel), cancel);
}
