using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ImGuiNET;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Panel;

/// <summary>Dear ImGui's context, and its platform back end: events, the clipboard and the clock.</summary>
internal sealed unsafe class ImGuiSession : IDisposable
{
    private readonly IHost host;
    private readonly nint context = ImGui.CreateContext();
    private GCHandle self;
    private nint clipboard;

    public ImGuiSession(IHost host)
    {
        this.host = host;
        self = GCHandle.Alloc(this);
        var io = ImGui.GetIO();
        io.NativePtr->IniFilename = null;
        io.BackendFlags |= ImGuiBackendFlags.RendererHasVtxOffset | ImGuiBackendFlags.HasMouseCursors;
        // A frame is built after each press, so none need wait; and a blinking caret would keep an idle window drawing.
        io.ConfigInputTrickleEventQueue = io.ConfigInputTextCursorBlink = false;
        io.ConfigMacOSXBehaviors = OperatingSystem.IsMacOS();
        // The system repeats held keys at the rate that the user chose.
        io.KeyRepeatDelay = float.MaxValue;
        io.ClipboardUserData = GCHandle.ToIntPtr(self);
        io.GetClipboardTextFn = (nint)(delegate* unmanaged[Cdecl]<nint, nint>)&Paste;
        io.SetClipboardTextFn = (nint)(delegate* unmanaged[Cdecl]<nint, nint, void>)&Copy;
    }

    /// <summary>ImGui.NET has no native library for some systems, such as Linux and Windows on Arm.</summary>
    public static bool IsAvailable => NativeLibrary.TryLoad("cimgui", typeof(ImGui).Assembly, null, out _);

    public static void Point(PixelPoint? at) => ImGui.GetIO().AddMousePosEvent((float)(at?.X ?? -float.MaxValue), (float)(at?.Y ?? -float.MaxValue));

    public static void Send(in HostEvent input)
    {
        var io = ImGui.GetIO();
        switch (input.Kind)
        {
            case EventKind.ButtonDown or EventKind.ButtonUp:
                Hold(input.Modifiers);
                io.AddMouseButtonEvent((int)input.Button, input.Kind == EventKind.ButtonDown);
                break;
            case EventKind.Wheel:
                io.AddMouseWheelEvent(0, input.Wheel);
                break;
            case EventKind.KeyDown or EventKind.KeyUp:
                Hold(input.Modifiers);
                if (Translated(input.Key) is not ImGuiKey.None and var key)
                    io.AddKeyEvent(key, input.Kind == EventKind.KeyDown);
                break;
            case EventKind.Text:
                io.AddInputCharactersUTF8(input.Text);
                break;
            case EventKind.FocusLost:
                io.ClearInputKeys();
                break;
        }
    }

    public static void BeginFrame(PixelSize window, double seconds)
    {
        var io = ImGui.GetIO();
        io.DisplaySize = new(window.Width, window.Height);
        io.DeltaTime = (float)Math.Clamp(seconds, 1e-4, 10);
        ImGui.NewFrame();
    }

    public void Dispose()
    {
        ImGui.DestroyContext(context);
        Marshal.FreeCoTaskMem(clipboard);
        self.Free();
    }

    private static void Hold(Modifiers held)
    {
        var io = ImGui.GetIO();
        io.AddKeyEvent(ImGuiKey.ImGuiMod_Shift, (held & Modifiers.Shift) != 0);
        io.AddKeyEvent(ImGuiKey.ImGuiMod_Ctrl, (held & Modifiers.Control) != 0);
        io.AddKeyEvent(ImGuiKey.ImGuiMod_Alt, (held & Modifiers.Alt) != 0);
        io.AddKeyEvent(ImGuiKey.ImGuiMod_Super, (held & Modifiers.Super) != 0);
    }

    /// <summary>The keys that edit text.</summary>
    private static ImGuiKey Translated(Key key) => key switch
    {
        >= Key.A and <= Key.Z => ImGuiKey.A + (key - Key.A),
        Key.Tab => ImGuiKey.Tab,
        Key.Enter => ImGuiKey.Enter,
        Key.Escape => ImGuiKey.Escape,
        Key.Backspace => ImGuiKey.Backspace,
        Key.Delete => ImGuiKey.Delete,
        Key.Left => ImGuiKey.LeftArrow,
        Key.Right => ImGuiKey.RightArrow,
        Key.Home => ImGuiKey.Home,
        Key.End => ImGuiKey.End,
        _ => ImGuiKey.None,
    };

    /// <summary>The text must outlive the call, so it is kept until the next.</summary>
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static nint Paste(nint userData)
    {
        var session = (ImGuiSession)GCHandle.FromIntPtr(userData).Target!;
        Marshal.FreeCoTaskMem(session.clipboard);
        return session.clipboard = Marshal.StringToCoTaskMemUTF8(session.host.Clipboard);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Copy(nint userData, nint text) =>
        ((ImGuiSession)GCHandle.FromIntPtr(userData).Target!).host.Clipboard = Marshal.PtrToStringUTF8(text) ?? "";
}
