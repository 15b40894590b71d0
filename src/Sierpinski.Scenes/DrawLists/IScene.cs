namespace Sierpinski.Scenes;

/// <summary>A way to show a fractal. It knows nothing of OpenGL, and keeps its vertex buffers from frame to frame.</summary>
internal interface IScene
{
    SceneKind Kind { get; }

    /// <summary>Adds what the settings show to an empty draw list.</summary>
    void Build(DrawList list, CancellationToken cancel);
}
