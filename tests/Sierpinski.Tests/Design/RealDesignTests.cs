using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using Sierpinski.Tests.Window;

namespace Sierpinski.Tests.Design;

public sealed class RealDesignTests
{
    [SkippableFact]
    public void A_design_is_made_from_New_named_saved_and_reopened()
    {
        using var desktop = new Desktop();
        string path = desktop.Home["leaf.json"];
        void Await(string part) => Desktop.Await(() => desktop.Title.Contains(part, StringComparison.Ordinal), () => $"the title \"{desktop.Title}\" lacks \"{part}\"");
        void Click(int x, int y) => desktop.Do("mousemove", $"{x}", $"{y}", "click", "1");
        void Answer(string key)
        {
            desktop.Do("key", key);
            desktop.AwaitSheet();
            desktop.Do("type", path);
            desktop.Do("key", "Return");
        }

        desktop.Launch(Run.Executable);
        desktop.Do("key", "2");
        Await("subdivision");
        // The Shape tab, New, and the name.
        Click(238, 106);
        Click(232, 147);
        Await("my design");
        Click(110, 147);
        desktop.Do("key", "ctrl+a", "l", "e", "a", "f", "Return");
        Await("· leaf ·");

        // The unit square is 623 pixels wide, with its middle at 816, 346. Map 1 is flipped, and map 2 goes up by a quarter.
        Click(816, 657);
        desktop.Do("mousemove", "972", "502", "mousedown", "1", "mousemove", "972", "420", "mousemove", "973", "348", "mouseup", "1");
        Answer("ctrl+s");
        Await("leaf.json");
        Assert.Equal(0, desktop.Quit().Status);
        var saved = Cli.Typed.Opened(path).Current;
        Assert.Equal("-0.5 0 0 0.5 0.5 0 1; 0.5 0 0 0.5 0.5 0.25 1; 0.5 0 0 0.5 0 0.5 1", DefinitionText.Text(saved.Definition.AsMaps()));

        desktop.Launch(Run.Executable);
        Answer("ctrl+o");
        Await("· leaf ·");
        Assert.EndsWith("leaf.json", desktop.Title, StringComparison.Ordinal);
    }
}
