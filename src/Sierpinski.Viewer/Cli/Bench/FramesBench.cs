using System.CommandLine;
using System.Diagnostics;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Cli.Bench;

internal sealed class FramesBench : Verb
{
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(1.5);

    private readonly SceneOptions scene;
    private readonly Option json = JsonSwitch();

    public FramesBench() : base("frames", "Times whole frames: a changed camera, drawn at full detail until the driver has finished.")
    {
        scene = new(this, field => field.Group != FieldGroup.Motion);
        Add(json);
    }

    public override string[] Examples => ["sierpinski bench frames --scene solid --depth 10", "sierpinski bench frames --scene subdivision --depth auto --zoom 1e300 --json"];

    public override void Run(Call call)
    {
        var request = scene.Read(call);
        var size = request.SizeOrDefault;
        var start = Tour.Start(request.Settings.Current, size);
        using var device = ComputeDevice.OpenForGood(request.Device, call.Warn);
        using var context = SdlHost.OpenHidden();
        var graphics = new Graphics(context.GetProcAddress);
        using var renderer = new StillRenderer(graphics, device, TextureFile.Load);

        int frames = 0;
        var timing = Timing.Of(device, Budget, () => renderer.Draw(Tour.Frame(start, size, frames++), size, call.Cancel), spoil: () => { });
        graphics.CheckErrors();
        if (renderer.Notice is { } notice)
            call.Warn(notice);
        using var process = Process.GetCurrentProcess();
        Write(call, Words.Title(request.Settings, size), size, graphics.RendererName, timing, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
    }

    private void Write(Call call, string title, PixelSize size, string renderer, Timing timing, long peakBytes)
    {
        if (!call.IsOn(json))
        {
            call.Output.WriteLine(FormattableString.Invariant($"""
                scene     {title}
                size      {size.Width}x{size.Height}
                renderer  {renderer}
                device    {timing.Device}
                median    {Timing.Text(timing.Median)} ms of {timing.Runs} frames: {1000 / timing.Median:0.#} a second
                memory    {peakBytes / 1e6:0} MB at most
                """));
            return;
        }
        call.WriteJson(writer =>
        {
            writer.WriteStartObject();
            writer.WriteString("scene", title);
            writer.WriteString("renderer", renderer);
            timing.Write(writer);
            writer.WriteNumber("peak_memory_bytes", peakBytes);
            writer.WriteEndObject();
        });
    }
}
