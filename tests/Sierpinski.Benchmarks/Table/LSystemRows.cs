namespace Sierpinski.Benchmarks.Table;

/// <summary>Frames of Sierpinski's arrowhead at 1280x720 on Mesa's software renderer. The graph is built before the clock starts.</summary>
internal static class LSystemRows
{
    public static IEnumerable<Row> Measure(Workshop workshop)
    {
        Func<double> Frame(string options) => workshop.Sierpinski($"bench frames --fractal arrowhead {options} --json").ReportedTime;

        double[] times = Command.InTurns(
            rounds: 3, Frame("--depth 10"), Frame("--depth 500"), Frame("--depth 500 --zoom 1e100"), Frame("--depth 18"),
            workshop.Cpp("turtle", "18").ReportedTime);
        yield return Row.Within("frame, arrowhead at order 500", times[1], "order 10", times[0], target: 2);
        yield return Row.Within("frame, arrowhead at order 500 and zoom 1e100", times[2], "zoom 1", times[1], target: 2);
        yield return Row.Faster("frame, arrowhead at order 18", times[3], "recursive C++ turtle on one core", times[4], target: 20);
    }
}
