using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Animation;

public sealed class VideoTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>"width,height,rate,frames", as ffprobe finds them by decoding.</summary>
    internal static string Probe(string path) => Run.Tool(
        "ffprobe", "-v", "error", "-count_frames", "-show_entries", "stream=width,height,r_frame_rate,nb_read_frames", "-of", "csv=p=0", $"file:{path}").Output.Trim();

    internal static void NeedsFfmpeg()
    {
        Needs.Tool("ffmpeg");
        Needs.Tool("ffprobe");
    }

    private static Image Filled(Rgba color) => new(64, 64, [.. Enumerable.Repeat<byte[]>([color.R, color.G, color.B, color.A], 64 * 64).SelectMany(pixel => pixel)]);

    private void AssertUntouched(string name)
    {
        Assert.Equal("earlier", File.ReadAllText(scratch[name]));
        Assert.Equal([scratch[name]], Directory.GetFiles(scratch.Folder));
    }

    [SkippableTheory]
    [InlineData("a.mp4", "--frames 7 --fps 120 --size 64x48", "64,48,120/1,7")]
    [InlineData("a.WEBM", "--frames 5 --size 65x49", "65,49,30/1,5")]
    [InlineData("odd.mp4", "--frames 3 --fps 12.5 --size 33x21", "33,21,25/2,3")]
    [InlineData("-i 100%d pipe;1.mp4", "--to carpet --fps 2 --size 32x32", "32,32,2/1,9")]
    public void Ffprobe_reads_the_size_the_rate_and_the_count(string name, string options, string expected)
    {
        NeedsFfmpeg();
        Succeeds($"render --points 500 {options} -o", scratch[name]);
        Assert.Equal(expected, Probe(scratch[name]));
        Assert.Equal([scratch[name]], Directory.GetFiles(scratch.Folder));
    }

    [SkippableTheory, InlineData("a.mp4", 255), InlineData("a.webm", 128)]
    public void Colours_survive_and_a_webm_keeps_its_transparency(string name, byte alpha)
    {
        NeedsFfmpeg();
        var frame = Filled(new(200, 90, 30, alpha));
        new VideoFile(scratch[name], new(64, 64), 30, HasAlpha: alpha < 255).Write([frame, frame], default);
        string[] decoder = alpha < 255 ? ["-c:v", "libvpx-vp9"] : [];
        Run.Tool("ffmpeg", ["-nostdin", .. decoder, "-i", scratch[name], "-frames:v", "1", "-f", "rawvideo", "-pix_fmt", "rgba", scratch["a.raw"]]);
        Assert.InRange(Footage.Distance(frame, frame with { Pixels = File.ReadAllBytes(scratch["a.raw"]) }), 0, 3);
    }

    [SkippableFact]
    public void A_cancelled_or_failed_film_leaves_the_earlier_file_whole()
    {
        NeedsFfmpeg();
        File.WriteAllText(scratch["a.mp4"], "earlier");
        var video = new VideoFile(scratch["a.mp4"], new(64, 64), 30, HasAlpha: false);
        var frame = Filled(Rgba.White);
        IEnumerable<Image> Endless(Action atFrame20)
        {
            for (int number = 0; ; number++)
            {
                if (number == 20)
                    atFrame20();
                yield return frame;
            }
        }

        using var cancel = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => video.Write(Endless(cancel.Cancel), cancel.Token));
        AssertUntouched("a.mp4");
        Assert.Throws<TimeoutException>(() => video.Write(Endless(() => throw new TimeoutException()), default));
        AssertUntouched("a.mp4");

        // ffmpeg itself refuses this rate.
        var failure = Assert.Throws<IOException>(() => (video with { FramesPerSecond = 0 }).Write(Endless(() => { }), default));
        Assert.Contains("ffmpeg failed: ", failure.Message, StringComparison.Ordinal);
        AssertUntouched("a.mp4");
    }

    [Fact]
    public void Without_ffmpeg_the_message_says_how_to_get_it()
    {
        File.WriteAllText(scratch["a.mp4"], "earlier");
        var outcome = Run.Finish(Run.Start(Run.Executable, ["render", "-o", scratch["a.mp4"]], ("PATH", scratch.Folder)));
        Assert.Equal(2, outcome.Status);
        Assert.Matches(@"needs ffmpeg.*Install it.*\.gif and \.png frames need nothing", outcome.Error);
        AssertUntouched("a.mp4");
    }

    [Theory, InlineData("--fps 121 -o x.mp4", "to 120"), InlineData("--fps 51 -o x.gif", "to 50"), InlineData("--size 9000x10 -o x.webm", "at most 8192")]
    public void Each_format_has_its_limits(string options, string limit) =>
        Assert.Contains(limit, Refusal($"render {options}"), StringComparison.Ordinal);
}
