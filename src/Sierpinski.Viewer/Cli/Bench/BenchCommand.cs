using System.CommandLine;

namespace Sierpinski.Viewer.Cli.Bench;

internal sealed class BenchCommand : Command
{
    public BenchCommand() : base("bench", "Times the code that the scenes and exports use.")
    {
        Add(new SubdivisionBench());
        Add(new ChaosBench());
        Add(new FramesBench());
    }
}
