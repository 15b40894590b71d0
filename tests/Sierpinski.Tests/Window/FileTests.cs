using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Window;

[Collection(nameof(OneWindowAtATime))]
public sealed class FileTests
{
    private const string ThreeMaps = " .5 0 0 .5 0 0\n .5 0 0 .5 1 0\n .5 0 0 .5 0 1\n";

    [SkippableFact]
    public void A_dropped_collection_fills_the_gallery_and_follows_the_disk()
    {
        using var user = new Sitting();
        string path = user["мои ifs.ifs"];
        File.WriteAllText(path, $"bad {{\n 1 2 3\n}}\n100%s##羊歯 {{\n{ThreeMaps}}}\nother {{\n{ThreeMaps}}}\n");
        user.Send(new HostEvent(EventKind.FileDropped) { Text = path });
        user.Until(() => user.Shows("100%s##羊歯"));
        Assert.Equal("100%s##羊歯", user.Scene.Fractal.Name);
        user.Click("bad");
        user.AwaitNotice("ifs.ifs:2");
        user.Click("other");

        File.WriteAllText(path, $"other {{\n{ThreeMaps} .25 0 0 .25 1 1\n}}\n");
        user.Until(() => user.Scene.Fractal.Maps.Count == 4 && !user.Shows("bad"));
    }

    [SkippableFact]
    public void An_image_dropped_on_a_solid_becomes_its_texture_unless_it_is_damaged()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Solid });
        uint[] bare = user.Picture();
        File.WriteAllText(user["damaged.jpg"], "no image");
        user.Send(new HostEvent(EventKind.FileDropped) { Text = user["damaged.jpg"] });
        user.AwaitNotice("damaged.jpg");
        Assert.Null(user.Scene.Texture);

        using (var image = new SixLabors.ImageSharp.Image<SixLabors.ImageSharp.PixelFormats.Rgba32>(4, 4, new(200, 40, 120)))
            SixLabors.ImageSharp.ImageExtensions.SaveAsPng(image, user["plain.png"]);
        user.Send(new HostEvent(EventKind.FileDropped) { Text = user["plain.png"] });
        user.Until(() => user.Scene.Texture == user["plain.png"]);
        Assert.False(bare.SequenceEqual(user.Picture()));
    }

    [SkippableFact]
    public void A_saved_scene_opens_again()
    {
        using var user = new Sitting();
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["kept.json"] };
        user.Press(Key.Three);
        user.Drag(new(800, 300), new(900, 350));
        var saved = user.Work.Editor.Settings;
        user.Press(Key.S, Modifiers.Control);
        user.Press(Key.One);
        user.Press(Key.O, Modifiers.Control);
        user.Until(() => user.Scene.Kind == SceneKind.Solid);
        Assert.Equal(saved, user.Work.Editor.Settings);
        Assert.NotEqual(Camera.Default, user.Scene.Camera);
    }

    [SkippableFact]
    public void With_no_system_dialog_the_window_asks_and_replaces_a_file_only_when_told_twice()
    {
        using var user = new Sitting();
        File.WriteAllText(user["taken.json"], "mine");
        user.Press(Key.S, Modifiers.Control);
        user.Until(() => user.Host.IsTyping);
        user.Send(new HostEvent(EventKind.Text) { Text = user["taken.json"] });
        user.Press(Key.Enter);
        Assert.Equal("mine", File.ReadAllText(user["taken.json"]));
        user.Click("Replace");
        Assert.Equal(Settings.Default, Document.Open(user["taken.json"]).Show(Settings.Default, null, Assert.Fail));
    }

    [SkippableFact]
    public void Every_format_is_exported_with_its_options()
    {
        using var user = new Sitting(Settings.Default.With(Settings.Default.Subdivision with { Depth = 2 }) with { Active = SceneKind.Subdivision });
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["out"] };
        string Export(string format, params (string Field, string Text)[] options)
        {
            user.Press(Key.E, Modifiers.Control);
            user.Click(format.ToUpperInvariant());
            Array.ForEach(options, option => user.Fill(option.Field, option.Text));
            user.Click("Export…");
            user.AwaitNotice($"Wrote {user["out"]}.{format}");
            user.Until(() => user.Work.Exporter.Running is null);
            return user[$"out.{format}"];
        }

        Assert.Equal(new PixelSize(96, 64), Document.Open(Export("png", ("Size", "96x64"))).Size);
        using (var gif = SixLabors.ImageSharp.Image.Load(Export("gif", ("Frames", "3"))))
            Assert.Equal(3, gif.Frames.Count);
        byte[] stl = File.ReadAllBytes(Export("stl", ("Height, mm", "7")));
        Assert.Equal(7, Enumerable.Range(0, (stl.Length - 84) / 50).Max(face => BitConverter.ToSingle(stl, 84 + 50 * face + 20)));
        foreach (string format in (string[])["svg", "3mf", "obj", "ply", "glb", "scad", "csv", "ifs", "json"])
            Assert.NotEmpty(File.ReadAllBytes(Export(format)));
    }

    [SkippableFact]
    public void A_long_export_is_cancelled_and_the_earlier_file_stays()
    {
        using var user = new Sitting(Settings.Default with { Active = SceneKind.Solid });
        File.WriteAllText(user["turn.gif"], "earlier");
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["turn.gif"] };
        user.Click("Export", "GIF");
        user.Fill("Frames", "9999");
        user.Click("Export…");
        user.Press(Key.Plus);
        Assert.Equal(5, user.Scene.Depth);
        user.Click("Cancel");
        user.AwaitNotice("Cancelled");
        Assert.Equal("earlier", File.ReadAllText(user["turn.gif"]));
    }

    [SkippableFact]
    public void A_failed_save_or_open_is_one_notice()
    {
        using var user = new Sitting();
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["missing/scene.json"] };
        user.Press(Key.S, Modifiers.Control);
        user.AwaitNotice("missing");
        user.Send(new HostEvent(EventKind.FileDropped) { Text = user["gone.ifs"] });
        user.AwaitNotice("gone.ifs");
        Assert.Equal([true, true], user.Work.Notices.Shown.Select(notice => notice.IsProblem));
    }

    [SkippableFact]
    public void Edits_to_each_fractal_are_kept_apart_and_those_undone_are_not_kept()
    {
        using var state = new Scratch();
        List<ValueList<WeightedMap>> edits = [];
        using (var first = new Sitting(stateFolder: state.Folder))
        {
            first.Press(Key.E);
            foreach (string name in new[] { "gasket", "carpet", "vicsek" })
            {
                first.Click(name);
                first.Drag(first.HandleAt(0), new(1000, 200));
                edits.Add(first.Scene.Fractal.Rows);
            }
            first.Press(Key.Z, Modifiers.Control);
        }

        using var second = new Sitting(stateFolder: state.Folder);
        Assert.Equal(2, Directory.GetFiles(state.Folder).Length);
        for (int left = 2; left > 0; left--)
        {
            second.Until(() => second.Work.Recovery.Offer is not null);
            second.Press(Key.R, Modifiers.Control);
            Assert.Equal(1, edits.RemoveAll(second.Scene.Fractal.Rows.Equals));
        }
        Assert.Equal(5, Assert.Single(edits).Count);
    }

    [SkippableFact]
    public void Edits_are_offered_back_at_the_next_launch_until_they_are_saved()
    {
        using var state = new Scratch();
        SceneSettings edited;
        using (var first = new Sitting(stateFolder: state.Folder))
        {
            first.Press(Key.E);
            first.Drag(first.HandleAt(0), new(1000, 200));
            edited = first.Scene;
            // They are on disk while the window is still open, which is all that a crash leaves.
            first.Until(() => Directory.GetFiles(state.Folder, "unsaved-*.json").Length == 1);
        }

        using var second = new Sitting(stateFolder: state.Folder);
        second.Until(() => second.Shows("Restore (Ctrl+R)"));
        second.Press(Key.Plus);
        Assert.Equal("Sierpinski · chaos · gasket · 100,000 points", second.Host.Title);
        second.Click("Restore (Ctrl+R)");
        Assert.Equal(edited.Fractal.Rows, second.Scene.Fractal.Rows);
        second.Host.Dialog = _ => new(EventKind.FileChosen) { Text = second["saved.json"] };
        second.Press(Key.S, Modifiers.Control);
        Assert.Empty(Directory.GetFiles(state.Folder));
    }
}
