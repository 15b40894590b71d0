using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class OwnMapsTests
{
    [SkippableTheory, InlineData("fern", "vanilla"), InlineData("tetrahedron", "vanilla"), InlineData("carpet", "no-duplicates"), InlineData("koch-snowflake", "vanilla")]
    public void What_is_copied_pastes_back(string name, string rule)
    {
        using var user = new Sitting(Settings.Default.Showing(Catalogue.Find(name).Definition.AsMaps() with { Rule = Rule.Parse(rule) }));
        var copied = user.Scene.Fractal;
        user.Press(Key.C, Modifiers.Control);
        user.Work.Editor.Load(Settings.Default);
        user.Press(Key.V, Modifiers.Control);
        user.Until(() => user.Scene.Fractal.Name == name);

        var pasted = user.Scene.Fractal;
        Assert.Equal((copied.Rule, copied.Placements.Count, copied.Maps.Count), (pasted.Rule, pasted.Placements.Count, pasted.Maps.Count));
        Assert.All(copied.Maps.Zip(pasted.Maps), pair => Assert.True(
            (pair.First.Apply(new(1, 2, 3)) - pair.Second.Apply(new(1, 2, 3))).Length < 1e-14));
    }

    [SkippableFact]
    public void A_pasted_table_is_unsaved_work_and_other_text_changes_nothing()
    {
        using var user = new Sitting();
        user.Host.Clipboard = "x,y\n1,2\n";
        user.Press(Key.V, Modifiers.Control);
        user.AwaitNotice("a list of points");
        Assert.Equal("gasket", user.Scene.Fractal.Name);

        user.Host.Clipboard = "a\tb\tc\td\te\tf\r\n0,5\t0\t0\t0,5\t0\t0\r\n0,5\t0\t0\t0,5\t1\t1\r\n";
        user.Press(Key.V, Modifiers.Control);
        user.Until(() => user.Scene.Fractal.Maps.Count == 2);
        Assert.EndsWith("untitled *", user.Host.Title, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Saving_never_writes_a_scene_over_a_list_of_maps_in_JSON()
    {
        const string list = "[[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 1]]";
        using var user = new Sitting();
        File.WriteAllText(user["list.json"], list);
        user.Send(new HostEvent(EventKind.FileDropped) { Text = user["list.json"] });
        user.Until(() => user.Scene.Fractal.Name == "list");
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["scene.json"] };
        user.Press(Key.S, Modifiers.Control);
        Assert.Equal(list, File.ReadAllText(user["list.json"]));
        Assert.True(File.Exists(user["scene.json"]));
    }

    [SkippableFact]
    public void The_export_dialog_replaces_an_entry_when_told_to()
    {
        const string other = "other { .5 0 0 .5 1 1 }\n";
        using var user = new Sitting();
        File.WriteAllText(user["mine.ifs"], "gasket { .5 0 0 .5 0 0 }\n" + other);
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["mine.ifs"] };
        user.Press(Key.E, Modifiers.Control);
        user.Click("IFS", "Replace an entry of the same name", "Export…");
        user.AwaitNotice("Replaced gasket, with 3 maps");
        Assert.EndsWith(other, File.ReadAllText(user["mine.ifs"]), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void The_chaos_game_is_offered_for_what_subdivision_cannot_draw()
    {
        var rays = DefinitionText.Maps(".73 .2 -.66 .85 -10 2.8 .64; -.64 -.77 -.3 -.36 -4.3 -3 .36");
        using var user = new Sitting(Settings.Default.With(Settings.Default.Subdivision.Showing(rays)) with { Active = SceneKind.Subdivision });
        user.Until(() => user.Shows("Chaos game"));
        user.Click("Chaos game");
        Assert.Equal((SceneKind.Chaos, rays), (user.Scene.Kind, user.Scene.Definition));
        Assert.False(user.Shows("Chaos game"));
    }
}
