using Sierpinski.Formats;
using Sierpinski.Tests.Rendering;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Formats;

/// <summary>Commit 4408891 wrote these files. They must never be written again by a later one.</summary>
public sealed class ReleasedFileTests
{
    [SkippableTheory, InlineData("chaos"), InlineData("subdivision"), InlineData("solid")]
    public void The_scene_in_a_released_picture_draws_that_picture(string scene)
    {
        string path = Path.Combine(AppContext.BaseDirectory, "Fixtures", $"version-1-{scene}.png");
        var saved = new Picture(TextureFile.Load(path), null);
        var drawn = Screen.Render(Opened(path).Current, new(saved.Image.Width, saved.Image.Height));
        Assert.True(saved.Ink > 100);
        Assert.InRange(drawn.ShareUnlike(saved, tolerance: 16), 0, 0.005);
    }
}
