using Sierpinski.Rendering;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Window;

/// <summary>All that the viewer shows besides the fractal.</summary>
internal interface IOverlay : IDisposable
{
    /// <summary>Whether the user is dragging a control that changes the picture.</summary>
    bool IsSliding { get; }

    /// <summary>When it next needs an <see cref="Update"/>, if nothing else happens.</summary>
    double NextDue { get; }

    /// <summary>Hears every event first. True keeps it from the canvas and the key table.</summary>
    bool Takes(in HostEvent input);

    /// <summary>Catches up with the workspace. True if it now looks different.</summary>
    bool Update(PictureStatus picture);

    /// <summary>Draws what lies under the picture.</summary>
    void DrawBehind()
    {
    }

    void Draw();
}

/// <param name="Notice">Says where the picture falls short of the settings.</param>
/// <param name="Progress">The share of the chaos points that are in.</param>
/// <param name="BusySeconds">How long a slow picture has been in the making.</param>
internal readonly record struct PictureStatus(
    TimeSpan FrameTime, double Progress, string? Notice, int? BusySeconds = null, RendererChoice Renderer = default);
