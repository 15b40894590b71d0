using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Meshes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Tests.Window;

/// <summary>The export dialog's pages for printing and cutting.</summary>
[Collection(nameof(OneWindowAtATime))]
public sealed class MakingPageTests
{
    [SkippableFact]
    public void The_chaos_scene_prints_its_fractal_with_only_the_options_that_bear_on_it()
    {
        using var user = Showing("pyramid", SceneKind.Chaos);
        user.Click("Export", "STL");
        Assert.Equal((true, false, false), (user.Shows("Overlap"), user.Shows("Height, mm"), user.Shows("Resolution, mm")));
        user.Fill("Export depth", "2");
        user.Click("Stand on a base");

        // The body is warm against a dark ground.
        var box = user.Overlay.Screen.Controls.Single(shown => shown.Id == "Result").Box;
        var area = new PixelRect((int)box.Left, (int)box.Top, (int)box.Width, (int)box.Height);
        user.Until(() => user.Pixels(area).Count(pixel => (byte)pixel > 128) > area.Width * area.Height / 10);

        user.Click("Export…");
        user.AwaitNotice("One closed body");
        var body = MeshFiles.Read(user["out.stl"]).Welded();
        body.AssertManifold();
        Assert.Equal(104.5 * 104.5, Assert.Single(body.Section(1)), 0.1);
    }

    [SkippableFact]
    public void A_curve_is_cut_as_one_piece_or_plotted_as_one_stroke()
    {
        using var user = Showing("koch-snowflake", SceneKind.Chaos);
        CutFile Export(params string[] switches)
        {
            File.Delete(user["out.dxf"]);
            user.Click("Export", "DXF");
            user.Click(switches);
            user.Click("Export…");
            user.Until(() => File.Exists(user["out.dxf"]) && user.Work.Exporter.Running is null);
            return CutFile.Read(user["out.dxf"]);
        }

        Assert.Equal(["cut", "cut"], Export().Cuts.Select(cut => cut.Layer));
        Assert.Equal(["pen0"], Export("One piece").Cuts.Select(cut => cut.Layer));
        Assert.Equal(["cut"], Export("Fill closed curves").Cuts.Select(cut => cut.Layer));
    }

    [SkippableFact]
    public void A_solid_is_not_offered_for_cutting()
    {
        using var user = Showing("menger", SceneKind.Solid);
        user.Click("Export", "DXF");
        Assert.True(user.Shows("Transparent background"), "it left the page for pictures");
        Assert.False(user.Shows("One piece"));
    }

    private static Sitting Showing(string name, SceneKind kind)
    {
        var user = new Sitting(Settings.Default.Showing(Catalogue.Find(name).Definition) with { Active = kind });
        user.Host.Dialog = _ => new(EventKind.FileChosen) { Text = user["out"] };
        user.Turn();
        return user;
    }
}
