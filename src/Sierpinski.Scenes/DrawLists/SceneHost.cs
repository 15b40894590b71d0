using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>Holds the scenes, and has the one that the settings name fill the draw list.</summary>
internal sealed class SceneHost(IGenerator generator, Func<string, Image> loadTexture)
{
    private readonly IScene[] scenes = [new ChaosScene(generator), new SubdivisionScene(generator), new SolidScene(generator, loadTexture)];
    private readonly DrawList list = new();

    /// <returns>The same list each time, filled again.</returns>
    /// <exception cref="Geometry.InputException">The texture cannot be read.</exception>
    public DrawList Build(in FrameRequest request, CancellationToken cancel)
    {
        list.Clear(request);
        foreach (var scene in scenes)
        {
            if (scene.Kind == request.Scene.Kind)
                scene.Build(list, cancel);
        }
        return list;
    }
}
