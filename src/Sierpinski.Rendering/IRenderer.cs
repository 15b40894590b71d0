using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>Draws a draw list in two phases: the processor's part on any thread, and then OpenGL's on the context's.</summary>
internal interface IRenderer : IDisposable
{
    /// <summary>The share of the chaos points that the prepared frame has.</summary>
    double Progress { get; }

    /// <summary>Says where the prepared frame falls short of the settings.</summary>
    string? Notice { get; }

    /// <summary>Makes no OpenGL call. The list must stay as it is until the frame is drawn.</summary>
    void Prepare(DrawList list, CancellationToken cancel);

    /// <summary>Draws a small part of the frame. Between steps, the window may use OpenGL for itself.</summary>
    /// <param name="target">Already cleared to the background.</param>
    /// <returns>Whether there is more to draw.</returns>
    bool Step(Framebuffer target);
}
