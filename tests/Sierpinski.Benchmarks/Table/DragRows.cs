using System.Globalization;

namespace Sierpinski.Benchmarks.Table;

/// <summary>The real window with its panel, while xdotool drags the picture. Mesa itself counts the frames.</summary>
internal static class DragRows
{
    public static IEnumerable<Row> Measure(Workshop workshop)
    {
        (string Work, string Options)[] cases =
        [
            ("10M dots", "--points 10M"),
            ("the fern at auto depth", "--scene subdivision --fractal fern --depth auto"),
            ("the sponge at auto depth", "--fractal menger --depth auto"),
        ];
        foreach (var (work, options) in cases)
            yield return Row.Rate($"dragging {work}", FramesPerSecond(workshop, options), least: 30);
    }

    private static double FramesPerSecond(Workshop workshop, string options)
    {
        string folder = Directory.CreateDirectory(workshop["counts"]).FullName;
        using var viewer = workshop.OnDisplay(workshop.Sierpinski(options))
            .With("GALLIUM_HUD", "fps").With("GALLIUM_HUD_VISIBLE", "false").With("GALLIUM_HUD_PERIOD", "0.5").With("GALLIUM_HUD_DUMP_DIR", folder).Start();
        var moves = Enumerable.Range(0, 600).Select(i => $"mousemove {1100 + (int)(120 * Math.Sin(i / 30.0))} {500 + (int)(40 * Math.Sin(i / 47.0))} sleep 0.01");
        string script = $"sleep 3 search --name Sierpinski windowfocus mousemove 1100 500 mousedown 1 {string.Join(' ', moves)} mouseup 1";
        try
        {
            workshop.OnDisplay(new("xdotool", script.Split(' '))).Run();
        }
        finally
        {
            viewer.Kill();
            viewer.WaitForExit();
        }
        return Command.Median(File.ReadLines(Path.Combine(folder, "fps")).TakeLast(9).Select(line => double.Parse(line, CultureInfo.InvariantCulture)));
    }
}
