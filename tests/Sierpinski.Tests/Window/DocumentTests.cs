using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Host;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class DocumentTests
{
    private const string ThreeMaps = " .5 0 0 .5 0 0\n .5 0 0 .5 1 0\n .5 0 0 .5 0 1\n";

    [SkippableFact]
    public void Picking_another_fractal_starts_a_new_document_and_undo_returns_to_the_old()
    {
        using var user = new Sitting();
        Reshape(user);
        Assert.EndsWith(" · untitled *", user.Host.Title, StringComparison.Ordinal);
        Save(user, "design.json");
        Assert.EndsWith(" · design.json", user.Host.Title, StringComparison.Ordinal);
        string design = File.ReadAllText(user["design.json"]);

        user.Press(Key.PageDown);
        Assert.EndsWith("density", user.Host.Title, StringComparison.Ordinal);
        Save(user, "stock.json");
        string stock = File.ReadAllText(user["stock.json"]);
        Assert.Equal(design, File.ReadAllText(user["design.json"]));

        user.Press(Key.Z, Modifiers.Control);
        user.Press(Key.Plus);
        Assert.EndsWith(" · design.json *", user.Host.Title, StringComparison.Ordinal);
        Save(user, "never asked.json");
        Assert.Equal(stock, File.ReadAllText(user["stock.json"]));
        Assert.Equal(100_000, Document.Open(user["design.json"]).Show(Settings.Default, null, Assert.Fail).Chaos.Points);
    }

    [SkippableFact]
    public void Resetting_the_scene_leaves_the_saved_design_alone()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Subdivision });
        Reshape(user);
        Save(user, "design.json");
        user.Press(Key.R);
        Save(user, "reset.json");
        Assert.NotEqual(File.ReadAllText(user["reset.json"]), File.ReadAllText(user["design.json"]));
    }

    [SkippableFact]
    public void A_missed_handle_is_undone_without_the_edit_before_it()
    {
        using var user = new Sitting();
        Reshape(user);
        var edited = user.Scene;
        user.Drag(new(400, 300), new(460, 330));
        Assert.NotEqual(edited.Camera, user.Scene.Camera);
        user.Press(Key.Z, Modifiers.Control);
        Assert.Equal(edited, user.Scene);
        user.Press(Key.Z, Modifiers.Control);
        Assert.Equal("gasket", user.Scene.Fractal.Name);
    }

    [SkippableFact]
    public void Restored_edits_are_not_offered_again_but_the_key_still_finds_them()
    {
        using var state = new Scratch();
        SceneSettings edited;
        using (var first = new Sitting(stateFolder: state.Folder))
        {
            Reshape(first);
            edited = first.Scene;
        }
        using (var second = new Sitting(stateFolder: state.Folder))
        {
            second.Until(() => second.Work.Recovery.Offer is not null);
            second.Press(Key.R, Modifiers.Control);
        }

        using var third = new Sitting(stateFolder: state.Folder);
        third.Until(() =>
        {
            Assert.Null(third.Work.Recovery.Offer);
            third.Press(Key.R, Modifiers.Control);
            return third.Scene.Fractal.Rows.Equals(edited.Fractal.Rows);
        });
    }

    [SkippableFact]
    public void Opening_a_collection_from_another_page_shows_its_entries()
    {
        using var user = new Sitting();
        File.WriteAllText(user["pair.ifs"], $"one {{\n{ThreeMaps}}}\ntwo {{\n{ThreeMaps}}}\n");
        user.Click("Settings");
        user.Send(new HostEvent(EventKind.FileDropped) { Text = user["pair.ifs"] });
        user.Until(() => user.Shows("two"));
        Assert.EndsWith(" · pair.ifs", user.Host.Title, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_long_wait_for_a_picture_is_shown()
    {
        var busy = new BusyTimer();
        int? At(double now, bool isWaiting = true, bool hasNewFrame = false)
        {
            busy.Update(now, isWaiting, hasNewFrame);
            return busy.Seconds;
        }

        Assert.Equal([null, null, 1, 3], new[] { At(10), At(10.5), At(11), At(13) });
        Assert.InRange(busy.NextDue, 13.01, 14);
        Assert.Equal([null, null], new[] { At(13.5, hasNewFrame: true), At(20, isWaiting: false) });
        Assert.Equal(Clock.Never, busy.NextDue);
    }

    private static void Reshape(Sitting user)
    {
        user.Press(Key.E);
        user.Drag(user.HandleAt(0), new(1000, 200));
    }

    private static void Save(Sitting user, string answer)
    {
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user[answer] };
        user.Press(Key.S, Modifiers.Control);
    }
}
