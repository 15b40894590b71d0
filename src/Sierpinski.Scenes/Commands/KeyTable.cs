using static Sierpinski.Scenes.Key;

namespace Sierpinski.Scenes;

/// <summary>Every key. The help and the line of hints are made from these rows, and docs/controls.md is checked against them.</summary>
public static class KeyTable
{
    private const double ZoomPerPress = 1.25;

    private static readonly Chord[] Arrows = [Left, Right, Up, Down];

    public static IReadOnlyList<(string Title, Shortcut[] Rows)> Groups { get; } =
    [
        ("Scene",
        [
            new([One, Two, Three], "Chaos, subdivision or solid",
                (Settings all, KeyPress press) => all with { Active = (SceneKind)(press.Key - One) }) { Hint = "scene" },
            new([Tab], "Next scene", (all, press) => all with { Active = (SceneKind)(((int)all.Active + (press.Shift ? 2 : 1)) % 3) }),
            new([Plus, Minus], "More or fewer points",
                (SceneSettings s, KeyPress press) => Steps.Points(Steps.WithFixedPoints(s, press.Canvas), press.Key == Plus))
            { Scope = Scope.Chaos, Hint = "points", Repeats = true },
            new([Plus, Minus], "Deeper or shallower", (s, press) => Steps.Depth(s, press.Canvas, press.Key == Plus))
                { Scope = Scope.Cells, Hint = "depth", Repeats = true },
            new([Space], "Play or pause the game", (s, _) => Motion.TogglePlay(s)) { Scope = Scope.Chaos, Hint = "play" },
            new([Space], "Wireframe", (s, _) => s with { Wireframe = !s.Wireframe }) { Scope = Scope.Subdivision, Hint = "wireframe" },
            new([Space], "Rotate by itself", (s, _) => s with { Rotating = !s.Rotating }) { Scope = Scope.Solid, Hint = "spin" },
            new([N], "Make one jump", (s, _) => Motion.Step(s)) { Scope = Scope.Chaos, Hint = "step", Repeats = true },
            new([Comma, Period], "Play slower or quicker", (s, press) => Steps.PlayRate(s, press.Key == Period))
                { Scope = Scope.Chaos, Hint = "speed", Repeats = true },
            new([W], "Wireframe", (s, _) => s with { Wireframe = !s.Wireframe }) { Scope = Scope.Cells },
            new([R], "New random sequence", (s, _) => Steps.Reseed(s)) { Scope = Scope.Chaos, Hint = "reseed", Repeats = true },
            new([R], "Reset to the defaults", (s, _) => Looks.Reset(s)) { Scope = Scope.Subdivision, Hint = "reset" },
            new([R], "Reset the rotation", (s, _) => Looks.Facing(s)) { Scope = Scope.Solid, Hint = "reset" },
            new([A], "Auto depth", (s, press) => Steps.ToggleAutoDepth(s, press.Canvas)) { Scope = Scope.Cells },
            new([F], "Pin the depth, or let it follow the zoom", (s, press) => Steps.TogglePinnedDepth(s, press.Canvas)) { Scope = Scope.Cells },
            new([L], "Depths side by side", (s, _) => Steps.ToggleStrip(s)) { Scope = Scope.Cells },
            new([G], "Grow from depth to depth", (s, _) => Steps.ToggleGrowth(s)) { Scope = Scope.Cells },
            new([U], "Watch an L-system being drawn", (s, _) => Motion.ToggleTrace(s)) { Scope = Scope.Subdivision },
            new([S], "Next style", (s, press) => Steps.NextStyle(s, press.Canvas)),
            new([C], "Next colouring", (s, _) => Steps.NextColor(s)),
            new([V], "Next look", WindowAction.NextLook) { Hint = "look" },
            new([PageDown], "Next fractal", WindowAction.NextFractal) { Repeats = true },
            new([PageUp], "Previous fractal", WindowAction.PreviousFractal) { Repeats = true },
        ]),
        ("View",
        [
            new(Arrows, "Pan", Steps.Arrow) { Scope = Scope.Flat, Hint = "pan", Repeats = true, Navigates = true },
            new(Arrows, "Rotate; with Shift, pan", Steps.Arrow) { Scope = Scope.Space, Hint = "rotate", Repeats = true, Navigates = true },
            new([I, O], "Zoom in or out",
                (s, press) => press.Navigation.ZoomNear(s, press.Canvas, press.Pointer, press.Key == I ? ZoomPerPress : 1 / ZoomPerPress))
            { Repeats = true, Navigates = true },
            new([D], "Dive toward the pointer", (s, _) => s with { Diving = !s.Diving }) { Hint = "dive" },
            new([T], "Rotate by itself", (s, _) => s with { Rotating = !s.Rotating }) { Scope = Scope.Space },
            new([Home], "Frame the whole fractal", (s, _) => Steps.Home(s)) { Hint = "fit" },
        ]),
        ("Animation",
        [
            new([M], "Show or hide the timeline", WindowAction.Timeline),
            new([new(K, Shift: true)], "Play or stop the keys", WindowAction.PlayKeys),
            new([K], "Add the view as a key", WindowAction.AddKey),
            new([J], "Zoom in a seamless loop", WindowAction.Loop),
        ]),
        ("Editing and files",
        [
            new([E], "Edit with handles", WindowAction.Handles) { Hint = "edit" },
            new([Delete, Backspace], "Delete the chosen handle", WindowAction.DeleteHandle),
            new([new(Y, Command: true), new(Z, Command: true, Shift: true)], "Redo", WindowAction.Redo) { Repeats = true },
            new([new(Z, Command: true)], "Undo", WindowAction.Undo) { Repeats = true },
            new([new(C, Command: true)], "Copy the maps as text", WindowAction.Copy),
            new([new(V, Command: true)], "Paste a table of maps", WindowAction.Paste),
            new([new(N, Command: true)], "New design", WindowAction.New),
            new([X], "Surprise me with a random fractal", WindowAction.Surprise),
            new([new(O, Command: true)], "Open a file", WindowAction.Open),
            new([new(S, Command: true, Shift: true)], "Save the scene as", WindowAction.SaveAs),
            new([new(S, Command: true)], "Save the scene", WindowAction.Save),
            new([new(E, Command: true)], "Export", WindowAction.Export),
            new([new(R, Command: true)], "Restore unsaved edits", WindowAction.Restore),
            new([F12], "Save a screenshot", WindowAction.Screenshot),
        ]),
        ("Window",
        [
            new([P], "Show or hide the panel", WindowAction.Panel) { Hint = "panel" },
            new([F11], "Full screen", WindowAction.FullScreen),
            new([H, F1], "Show or hide the keys", WindowAction.Help) { Hint = "help" },
            new([Escape], "Quit", WindowAction.Quit) { Hint = "quit" },
        ]),
    ];

    public static IReadOnlyList<Shortcut> All { get; } = [.. Groups.SelectMany(group => group.Rows)];

    /// <summary>The first row for a key that works in this scene; failing that, one that works elsewhere.</summary>
    public static Shortcut? Find(Key key, Modifiers modifiers, SceneSettings scene)
    {
        var command = OperatingSystem.IsMacOS() ? Modifiers.Super : Modifiers.Control;
        // Chords with other modifiers, such as Alt+Tab, belong to the system. Some layouts need AltGr for + and -.
        if ((modifiers & ~(command | Modifiers.Shift)) != 0 && key is not (Plus or Minus))
            return null;
        var pressed = new Chord(key, (modifiers & command) != 0, (modifiers & Modifiers.Shift) != 0);
        Shortcut[] rows = [.. All.Where(row => row.Chords.Contains(pressed) || row.Chords.Contains(pressed with { Shift = false }))];
        return Array.Find(rows, row => row.Scope.Holds(scene)) ?? rows.FirstOrDefault();
    }

    /// <summary>The first key of an action, as it is printed.</summary>
    public static string KeyFor(WindowAction action) => All.First(row => row.Action == action).Chords[0].ToString();
}
