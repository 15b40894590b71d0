using SDL;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Tests.Window;

public sealed class OtherSystemsTests
{
    [Theory, InlineData(1.02f), InlineData(0.5f)]
    public unsafe void A_pinch_zooms_by_as_much_as_the_fingers_spread(float scale)
    {
        var raw = new SDL_Event { pinch = new() { type = SDL_EventType.SDL_EVENT_PINCH_UPDATE, scale = scale } };
        var pinch = new SdlEvents(null).Translate(raw);

        Assert.Equal(EventKind.Wheel, pinch.Kind);
        Assert.Equal(scale, Math.Pow(HostEvent.ZoomPerNotch, pinch.Wheel), precision: 5);
    }

    [Fact]
    public void A_windows_with_no_visual_cpp_runtime_is_told_what_the_panel_needs()
    {
        string reason = MissingPanel.Explain(isWindowsX64: true, loads: _ => false);
        Assert.Contains("VCRUNTIME140.dll and VCRUNTIME140_1.dll", reason, StringComparison.Ordinal);
        Assert.DoesNotContain("VCRUNTIME", MissingPanel.Explain(isWindowsX64: true, loads: _ => true), StringComparison.Ordinal);
        Assert.DoesNotContain("VCRUNTIME", MissingPanel.Explain(isWindowsX64: false, loads: _ => false), StringComparison.Ordinal);
    }
}
