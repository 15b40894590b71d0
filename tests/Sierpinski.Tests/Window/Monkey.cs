using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Window;

/// <summary>A user who has no idea. Most clicks are aimed at controls and handles, since few would hit one by chance.</summary>
internal sealed class Monkey(Sitting user, int seed)
{
    // A screenshot would land outside the test's folder.
    private static readonly Chord[] Chords = [.. KeyTable.All.Where(row => row.Action != WindowAction.Screenshot).SelectMany(row => row.Chords), Key.Enter];

    private static readonly string[] Texts = ["0", "1", "-1", "0.3", "7", "32", "1/3", "1/0", "1e-300", "1e9", "1e300", "1e999", "NaN", "-Infinity", "0,5", "%n%s", "羊", " "];

    private readonly Random random = new(seed);

    /// <summary>Each edited fractal that has been on show.</summary>
    public List<WeakReference> Seen { get; } = [];

    public void Play(int actions)
    {
        for (int i = 0; i < actions; i++)
        {
            Act();
            do
            {
                user.Work.IsClosing = false;
                user.Turn();
            }
            while (user.Host.HasEvents);
            if (user.Scene.Definition is not CatalogueDefinition && !Seen.Exists(known => known.Target == user.Scene.Fractal))
                Seen.Add(new(user.Scene.Fractal));
        }
        user.Work.IsClosing = false;
    }

    private void Act()
    {
        var (at, button) = (AnyPoint(), random.Next(6) == 0 ? (MouseButton)random.Next(3) : MouseButton.Left);
        switch (random.Next(10))
        {
            case var _ when user.Host.IsTyping && random.Next(4) > 0:
                user.Host.Post(new(EventKind.Text) { Text = Any(Texts) });
                user.Host.Post(new(EventKind.KeyDown) { Key = Any([Key.Enter, Key.Enter, Key.Tab, Key.Escape]) });
                break;
            case < 3:
                var (key, command, shift) = Any(Chords);
                user.Host.Post(new(EventKind.KeyDown) { Key = key, Modifiers = (command ? Modifiers.Control : 0) | (shift ? Modifiers.Shift : 0) });
                user.Host.Post(new(EventKind.KeyUp) { Key = key });
                break;
            case 3:
                user.Host.Post(new(EventKind.Wheel) { Pointer = at, Wheel = random.Next(-8, 9) });
                break;
            case var kind:
                var to = kind < 6 ? new(random.Next(-50, 750), random.Next(-50, 600)) : at;
                user.Host.Post(new(EventKind.PointerMoved) { Pointer = at });
                user.Host.Post(new(EventKind.ButtonDown) { Pointer = at, Button = button, Clicks = random.Next(1, 3) });
                user.Host.Post(new(EventKind.PointerMoved) { Pointer = to });
                user.Host.Post(new(EventKind.ButtonUp) { Pointer = to, Button = button });
                break;
        }
    }

    private PixelPoint AnyPoint() => random.Next(4) switch
    {
        < 2 when user.Overlay.Screen.Controls is [_, ..] controls && Any(controls).Box.Middle is var middle => new(middle.X, middle.Y),
        2 when user.Work.ShowsHandles && user.Work.Handles.Grips is [_, ..] grips && Any(grips).At is var grip => grip with { X = grip.X + user.Work.Regions.PanelWidth },
        _ => new(random.Next(user.Host.Framebuffer.Width), random.Next(user.Host.Framebuffer.Height)),
    };

    private T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
