using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

/// <summary>Tests that every renderer must pass. Each class of them has a subclass for each renderer.</summary>
public abstract class PictureTests(bool onGpu)
{
    private protected RendererChoice Renderer => onGpu ? RendererChoice.Gpu : RendererChoice.Software;

    private protected Picture Render(SceneSettings scene, PixelSize? size = null) => Screen.Render(scene, size, Renderer);

    private protected Picture Render(SceneSettings scene, PixelSize size, int largestSide, int maxSamples = 4) =>
        Screen.Render(scene, size, Renderer, largestSide, maxSamples);
}
