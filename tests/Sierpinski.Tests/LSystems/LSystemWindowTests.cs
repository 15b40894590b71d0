using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Cli;
using Sierpinski.Tests.Window;

namespace Sierpinski.Tests.LSystems;

[Collection(nameof(OneWindowAtATime))]
public sealed class LSystemWindowTests
{
    [SkippableFact]
    public void The_panel_edits_the_grammar_and_keeps_the_picture_through_a_mistake()
    {
        using var user = new Sitting(Typed.SettingsOf("--axiom F --productions F=F+F--F+F --angle 60 --depth 2"));
        user.Click("Shape");
        user.Fill("Axiom", "FX");
        user.Fill("Production 2", "X=FF");
        user.Fill("Angle", "80");
        Assert.Equal(new LSystemDefinition("custom", "FX", "F=F+F--F+F; X=FF", "80"), user.Scene.Definition);
        Assert.Equal(24, user.Scene.Fractal.CellCount(2));

        user.Fill("Production 1", "F=F[F");
        Assert.Contains("never closed", user.Work.Editor.Refusal);
        Assert.Equal(24, user.Scene.Fractal.CellCount(2));
        user.Fill("Production 1", "F=F[F]");
        Assert.Null(user.Work.Editor.Refusal);
        Assert.Equal(8, user.Scene.Fractal.CellCount(2));
    }

    [SkippableFact]
    public void The_panel_edits_the_rows_of_a_fractal_with_parts()
    {
        using var user = new Sitting(Typed.SettingsOf("--scene subdivision --maps", "A has B: .5 0 0 .5 0 0; B has A: .5 0 0 .5 1 0"));
        user.Click("Shape");
        user.Fill("Row 3", "A has A: .5 0 0 .5 0 1");
        Assert.Equal(3, user.Scene.Fractal.CellCount(2));
    }

    [SkippableFact]
    public void A_collection_opens_from_the_chaos_scene_and_its_keys_work()
    {
        using var user = new Sitting();
        File.WriteAllText(user["two.l"], "one {\nAngle 6\nAxiom F\nF=F+F--F+F\n}\ntwo {\nAngle 4\nAxiom F\nF=F+F-F-F+F\n}\n");
        user.Work.Files.Dropped(user["two.l"]);
        user.Until(() => user.Scene.Fractal.Name == "one");
        user.Press(Key.PageDown);
        int order = user.Scene.Fractal.LSystem.Order;
        user.Press(Key.Plus);
        Assert.Equal((SceneKind.Subdivision, "two", order + 1), (user.Scene.Kind, user.Scene.Fractal.Name, user.Scene.Fractal.Graph.Height));

        user.Press(Key.U);
        user.Until(() => user.Scene.Traced > 0);
        user.Press(Key.E);
        user.AwaitNotice("no maps to drag");
    }
}
