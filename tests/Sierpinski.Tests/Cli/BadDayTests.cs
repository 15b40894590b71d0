using System.Diagnostics;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Cli;

/// <summary>The real executable on a machine that lets it down. Each case ends in one message, with any earlier file whole.</summary>
public sealed class BadDayTests : IDisposable
{
    private const string Earlier = "an earlier file";

    private readonly Scratch scratch = new();

    public BadDayTests() => Skip.IfNot(OperatingSystem.IsLinux(), "these faults are staged with Linux's tools");

    public void Dispose() => scratch.Dispose();

    /// <summary>Runs a script in the scratch folder, in which "$0" is our executable.</summary>
    private Process Shell(string script, params (string, string)[] environment) =>
        Run.Start("bash", ["-c", $"cd \"$1\" && {script}", Run.Executable, scratch.Folder], environment);

    private static void AssertOneMessage(Outcome outcome, int status, string message)
    {
        Assert.Contains(message, Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
        Assert.Equal(status, outcome.Status);
    }

    private void AssertOnlyEarlier(string name)
    {
        Assert.Equal([scratch[name]], Directory.GetFileSystemEntries(scratch.Folder));
        Assert.Equal(Earlier, File.ReadAllText(scratch[name]));
    }

    [SkippableTheory]
    [InlineData("render --size 64x64", "a.png"), InlineData("render --size 64x64 --frames 2", "a.gif"), InlineData("render", "a.svg"), InlineData("export", "a.stl"), InlineData("export", "a.json")]
    public void A_full_disk_is_named(string command, string name)
    {
        File.CreateSymbolicLink(scratch[name], "/dev/full");
        AssertOneMessage(Enter($"{command} -o", scratch[name]), 1, "the disk is full");
    }

    [SkippableFact]
    public void A_full_disk_behind_standard_output_is_a_failure() => AssertOneMessage(Run.Finish(Shell("\"$0\" list >/dev/full")), 1, "No space left");

    [SkippableFact]
    public void A_write_that_fails_halfway_leaves_the_earlier_file()
    {
        File.WriteAllText(scratch["a.svg"], Earlier);
        // The runtime keeps its compiled code in a file too, unless told otherwise.
        var outcome = Run.Finish(Shell("trap '' XFSZ && ulimit -f 200 && \"$0\" render -o a.svg", ("DOTNET_EnableWriteXorExecute", "0")));
        AssertOneMessage(outcome, 1, "cannot write a.svg: the file is larger than this disk allows");
        AssertOnlyEarlier("a.svg");
    }

    [SkippableFact]
    public void A_read_only_folder_is_named()
    {
        File.WriteAllText(scratch["a.png"], Earlier);
        // Root writes anywhere, until it gives that right up.
        string asUser = Environment.IsPrivilegedProcess ? "setpriv --bounding-set -dac_override" : "";
        var outcome = Run.Finish(Shell($"chmod a-w . && {asUser} \"$0\" render -o a.png; status=$?; chmod u+w .; exit $status"));
        AssertOneMessage(outcome, 2, "cannot write a.png: permission denied");
        AssertOnlyEarlier("a.png");
    }

    [SkippableTheory]
    [InlineData("render", "a.png"), InlineData("render", "a.gif"), InlineData("render", "a.svg"), InlineData("render --frames 2", "a.png"), InlineData("export", "a.csv"), InlineData("export", "a.json")]
    public void A_missing_folder_is_named(string command, string name) =>
        Assert.Contains($"the folder {scratch["missing"]} does not exist", Refusal($"{command} -o", scratch[$"missing/{name}"]), StringComparison.Ordinal);

    [SkippableTheory]
    [InlineData("INT", "render --style density --points 1e10", "a.png")]
    [InlineData("INT", "render --fractal menger --depth 2 --frames 9999", "a.gif")]
    [InlineData("TERM", "export --points 30M", "a.csv")]
    public void Ctrl_C_leaves_the_earlier_file_and_no_draft(string signal, string command, string name)
    {
        File.WriteAllText(scratch[name], Earlier);
        // Programs that a script starts in the background inherit a deaf ear to Ctrl+C.
        var process = Shell($"exec env --default-signal=INT \"$0\" {command} -o {name}");
        Assert.True(SpinWait.SpinUntil(() => process.HasExited || Directory.GetFiles(scratch.Folder).Length > 1, TimeSpan.FromMinutes(1)));
        Run.Tool("bash", "-c", $"kill -{signal} {process.Id}");
        AssertOneMessage(Run.Finish(process), 1, "cancelled");
        AssertOnlyEarlier(name);
    }

    [SkippableFact]
    public void A_closed_standard_output_ends_quietly()
    {
        var outcome = Run.Finish(Shell("\"$0\" --help | true; exit ${PIPESTATUS[0]}"));
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
    }

    [SkippableFact]
    public void A_pipe_that_closes_during_an_export_stops_it()
    {
        var outcome = Run.Finish(Shell("mkfifo a.csv && { head -n 1 a.csv & \"$0\" export --points 10M -o a.csv; }"));
        AssertOneMessage(outcome, 1, "cannot write a.csv: Broken pipe");
        Assert.Equal("x,y\n", outcome.Output);
    }

    [SkippableFact]
    public void A_German_or_plain_C_locale_changes_nothing_in_any_script()
    {
        File.WriteAllText(scratch["мои 蕨.ifs"], "τρίγωνο groß {\n.5 0 0 .5 0 0\n.5 0 0 .5 1.5 0\n.5 0 0 .5 0 1.5\n}\n");
        Directory.CreateDirectory(scratch["schöne 画像"]);
        const string script = "\"$0\" render 'мои 蕨.ifs' --entry 'τρίγωνο groß' --zoom 1.25 --size 64x64 -o 'schöne 画像/а б.png' && \"$0\" info 'schöne 画像/а б.png'";
        var german = Run.Finish(Shell(script, ("LANG", "de_DE.UTF-8"), ("LC_ALL", null)));

        Assert.Equal((0, ""), (german.Status, german.Error));
        Assert.Matches(@"(?s)τρίγωνο groß.*1\.58496", german.Output);
        Assert.Equal(1.25, Opened(scratch["schöne 画像/а б.png"]).Current.Camera.Zoom);
        Assert.Equal(german, Run.Finish(Shell(script, ("LC_ALL", "C"))));
    }

    [SkippableTheory]
    [InlineData("render --scene subdivision --depth 10000 --zoom 1e300 --center 0,1 --strip --growth 10001 --size 64x64 -o a.png", 0)]
    [InlineData("render --fractal menger --depth 10000 --zoom 1e300 --rotate 1e6,-1e6 --light -1e6,1e6 --size 64x64 -o a.png", 0)]
    [InlineData("render --points 1e10 --played 3 --start 1e15,-1e15 --center -1e15,1e15 --zoom 0.01 --dot-size 64 --size 16384x1 -o a.png", 0)]
    [InlineData("render --scene subdivision --vertices 32 --ratio 0.99 --depth 10000 --size 64x64 -o a.png", 0)]
    [InlineData("render --anchors '0,0 1,1 7e5,7e5' --scene subdivision --depth auto --size 1x16384 -o a.svg", 0)]
    [InlineData("render --points 1e10 -o a.svg", 2)]
    [InlineData("export --depth 10000 --edge 100000 --printable -o a.3mf", 2)]
    public void The_ends_of_every_range_stay_within_half_a_gigabyte_and_a_minute(string command, int status)
    {
        var outcome = Run.Finish(Shell($"timeout -s KILL 60 \"$0\" {command}", ("DOTNET_GCHeapHardLimit", "20000000")));
        Assert.True(outcome.Status == status, $"status {outcome.Status}: {outcome.Error}");
        Assert.Equal(status == 0 ? 1 : 0, Directory.GetFiles(scratch.Folder).Length);
    }

    [SkippableFact]
    public void With_no_display_the_viewer_points_to_render() =>
        AssertOneMessage(Run.Finish(Shell("\"$0\"", ("DISPLAY", null), ("WAYLAND_DISPLAY", null), ("XDG_RUNTIME_DIR", null))), 1, "sierpinski render");

    [SkippableFact]
    public void With_too_old_an_OpenGL_render_says_so()
    {
        File.WriteAllText(scratch["a.png"], Earlier);
        var outcome = Run.Finish(Shell("\"$0\" render -o a.png", ("MESA_GL_VERSION_OVERRIDE", "2.1"), ("LIBGL_ALWAYS_SOFTWARE", "1"), ("DISPLAY", null), ("WAYLAND_DISPLAY", null)));
        AssertOneMessage(outcome, 1, "OpenGL 3.3");
        AssertOnlyEarlier("a.png");
    }
}
