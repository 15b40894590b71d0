using SDL;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;
using static SDL.SDL_Scancode;

namespace Sierpinski.Tests.Window;

public sealed class KeyTests
{
    [Fact]
    public void The_manual_lists_every_key_and_gesture_and_no_others()
    {
        var keys = KeyTable.All.Select(row => $"| `{row.Label.Replace("Cmd", "Ctrl", StringComparison.Ordinal).Replace(" ", "` `", StringComparison.Ordinal)}` | {row.Scope.Name} | {row.Description} |");
        var gestures = Mouse.Gestures.Select(row => $"| {row.Gesture} | {row.Effect} |");
        var tables = File.ReadLines(Checkout.Path("docs/controls.md")).SkipWhile(line => line != "## Keys").TakeWhile(line => line != "## Panel");
        Assert.Equal(keys.Concat(gestures), tables.Where(line => line is ['|', ' ', not (>= 'a' and <= 'z'), ..]));
    }

    [Fact]
    public void No_row_of_the_table_is_hidden_by_another()
    {
        var command = OperatingSystem.IsMacOS() ? Modifiers.Super : Modifiers.Control;
        foreach (var scene in Enum.GetValues<SceneKind>().Select(SceneSettings.DefaultFor))
        {
            foreach (var row in KeyTable.All.Where(row => row.Scope.Holds(scene)))
                Assert.All(row.Chords, chord => Assert.Same(row, KeyTable.Find(chord.Key, (chord.Command ? command : 0) | (chord.Shift ? Modifiers.Shift : 0), scene)));
        }
    }

    [Fact]
    public void Plus_minus_and_the_digits_are_found_on_German_French_and_Swiss_layouts()
    {
        (SDL_Scancode Place, char Plain, char Typed, Key Meant)[] presses =
        [
            (SDL_SCANCODE_RIGHTBRACKET, '+', '+', Key.Plus), (SDL_SCANCODE_SLASH, '-', '-', Key.Minus), (SDL_SCANCODE_0, '0', '=', Key.Plus),
            (SDL_SCANCODE_1, '&', '&', Key.One), (SDL_SCANCODE_2, 'é', '2', Key.Two), (SDL_SCANCODE_6, '6', '-', Key.Minus), (SDL_SCANCODE_Z, 'w', 'w', Key.W),
            (SDL_SCANCODE_1, '1', '+', Key.Plus),
        ];
        Assert.All(presses, press => Assert.Equal(press.Meant, SdlKeys.Meaning(press.Place, (SDL_Keycode)press.Plain, (SDL_Keycode)press.Typed)));
    }
}
