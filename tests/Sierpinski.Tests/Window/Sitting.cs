using System.Diagnostics;
using Sierpinski.Compute;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Panel;
using Sierpinski.Viewer.Window;
using Silk.NET.OpenGL;

namespace Sierpinski.Tests.Window;

/// <summary>Dear ImGui has one context to a process, and memory can be weighed only while nothing else runs.</summary>
[CollectionDefinition(nameof(OneWindowAtATime), DisableParallelization = true)]
public sealed class OneWindowAtATime;

/// <summary>The whole viewer on a <see cref="ScriptedHost"/>, with a user's hands. Any OpenGL error fails the test.</summary>
internal sealed class Sitting : IDisposable
{
    private readonly Scratch scratch = new();

    public Sitting(Settings start = null, string stateFolder = null)
    {
        Needs.That(OperatingSystem.IsLinux() && ImGuiSession.IsAvailable, "the scripted window needs Linux and Dear ImGui");
        // Skips where there is no OpenGL, and holds Mesa to version 3.3.
        Rendering.Screen.With(graphics => graphics);
        Host = new();
        Work = new(Host, start ?? Settings.Default, DeviceChoice.Cpu, stateFolder ?? scratch["state"]);
        Loop = new(Work);
        Loop.ShowFirstPicture(Clock.Never);
        Loop.Attach(Overlay = new(Work, Loop.Graphics));
        Work.Recovery.LookForOffer();
    }

    public ScriptedHost Host { get; }

    public Workspace Work { get; }

    public WindowLoop Loop { get; }

    public Overlay Overlay { get; }

    public SceneSettings Scene => Work.Editor.Scene;

    public string this[string file] => scratch[file];

    public void Turn()
    {
        Loop.Turn();
        Loop.Graphics.CheckErrors();
    }

    public void Until(Func<bool> holds)
    {
        for (var waited = Stopwatch.StartNew(); !holds(); Turn())
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(1), $"it never came to that; the title is {Host.Title}");
    }

    public void Send(params HostEvent[] events)
    {
        Array.ForEach(events, Host.Post);
        Until(() => !Host.HasEvents);
        Turn();
    }

    public void Press(Key key, Modifiers held = Modifiers.None) =>
        Send(new(EventKind.KeyDown) { Key = key, Modifiers = held }, new(EventKind.KeyUp) { Key = key });

    /// <summary>Sends each letter as a system does: its key, and then its text if the window listens for text.</summary>
    public void Type(string text)
    {
        foreach (char letter in text)
        {
            Press(letter switch { >= 'a' and <= 'z' => Key.A + (letter - 'a'), >= '1' and <= '3' => Key.One + (letter - '1'), '-' => Key.Minus, _ => Key.None });
            if (Host.IsTyping)
                Send(new HostEvent(EventKind.Text) { Text = $"{letter}" });
        }
    }

    public void Click(PixelPoint at, MouseButton button = MouseButton.Left, int clicks = 1) => Send(
        new(EventKind.PointerMoved) { Pointer = at },
        new(EventKind.ButtonDown) { Pointer = at, Button = button, Clicks = clicks },
        new(EventKind.ButtonUp) { Pointer = at, Button = button });

    public void Click(params string[] controls)
    {
        foreach (string control in controls)
        {
            Assert.Contains(control, Overlay.Screen.Controls.Select(shown => shown.Id));
            var middle = Overlay.Screen.Controls.First(shown => shown.Id == control).Box.Middle;
            Click(new PixelPoint(middle.X, middle.Y));
        }
    }

    public void Fill(string field, string text)
    {
        Click(field);
        Type(text);
        Press(Key.Enter);
    }

    public void Drag(PixelPoint from, PixelPoint to, MouseButton button = MouseButton.Left, Modifiers held = Modifiers.None)
    {
        Send(new(EventKind.PointerMoved) { Pointer = from }, new(EventKind.ButtonDown) { Pointer = from, Button = button, Clicks = 1 });
        Send(new HostEvent(EventKind.PointerMoved) { Pointer = new((from.X + to.X) / 2, (from.Y + to.Y) / 2) });
        Send(new(EventKind.PointerMoved) { Pointer = to, Modifiers = held }, new(EventKind.ButtonUp) { Pointer = to, Button = button, Modifiers = held });
    }

    public bool Shows(string control) => Overlay.Screen.Controls.Any(shown => shown.Id == control);

    public void AwaitNotice(string part) => Until(() => Work.Notices.Shown.Any(notice => notice.Text.Contains(part, StringComparison.Ordinal)));

    public PixelPoint HandleAt(int index) => HandleAt(index, Grip.Move);

    public PixelPoint HandleAt(int index, Grip kind) =>
        Work.Handles.Grips.Single(grip => grip.Handle == new Handle(index, kind)).At is var at ? at with { X = at.X + Work.Regions.PanelWidth } : default;

    /// <summary>The finished pixels of the canvas below the notices.</summary>
    public uint[] Picture()
    {
        Until(() => Loop.IsSettled);
        var canvas = Work.Regions.Canvas;
        return Pixels(canvas with { Top = canvas.Height / 4, Height = canvas.Height - canvas.Height / 4 });
    }

    public uint[] Pixels(PixelRect area)
    {
        uint[] pixels = new uint[area.Width * area.Height];
        Loop.Graphics.Gl.BindFramebuffer(FramebufferTarget.Framebuffer, 0);
        Loop.Graphics.Gl.ReadPixels(area.Left, Host.Framebuffer.Height - area.Bottom, (uint)area.Width, (uint)area.Height, PixelFormat.Rgba, PixelType.UnsignedByte, pixels.AsSpan());
        return pixels;
    }

    public void Dispose()
    {
        Loop.Dispose();
        Work.Dispose();
        Host.Dispose();
        scratch.Dispose();
        Assert.Equal(0, Loop.Graphics.ObjectCount);
    }
}
