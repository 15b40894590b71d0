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
    private readonly RendererOption choice;
    private readonly Option json = JsonSwitch();

    public FramesBench() : base("frames", "Times whole frames: a changed camera, drawn at full detail until the driver has finished.")
    {
        scene = new(this, field => field.Group != FieldGroup.Motion);
        choice = new(this);
        Add(json);
    }

    public override string[] Examples => ["sierpinski bench frames --scene solid --depth 10",
        "sierpinski bench frames --scene subdivision --depth auto --zoom 1e300 --json"];

    public override void Run(Call call)
    {
        var request = scene.Read(call);
        var size = request.SizeOrDefault;
        var start = Tour.Start(request.Settings.Current, size);
        using var device = ComputeDevice.OpenForGood(request.Device, call.Warn);
        using var context = SdlHost.OpenHidden();
        var graphics = new Graphics(context.GetProcAddress);
        using var renderer = new StillRenderer(graphics, device, TextureFile.Load, choice.Read(call));

        int frames = 0;
        FrameLoad load = default;
        void DrawFrame() => renderer.Draw(Tour.Frame(start, size, frames++), size, call.Cancel);
        // What the first frames upload stays on the card, so the load counts from the end of the warm-up.
        var timing = Timing.Of(device, Budget, () => load = load.Max(FrameLoad.Of(graphics, DrawFrame)), spoil: () => load = default);
        graphics.CheckErrors();
        if (renderer.Notice is { } notice)
            call.Warn(notice);
        using var process = Process.GetCurrentProcess();
        Write(call, Words.Title(request.Settings, size), size, graphics.RendererName,
            Words.Of(renderer.Renderer), timing, load, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
    }

    private void Write(Call call, string title, PixelSize size, string driver, string renderer, Timing timing, FrameLoad load, long peakBytes)
    {
        if (!call.IsOn(json))
        {
            call.Output.WriteLine(FormattableString.Invariant($"""
                scene     {title}
                size      {size.Width}x{size.Height}
                renderer  {renderer}, on {driver}
                device    {timing.Device}
                median    {Timing.Text(timing.Median)} ms of {timing.Runs} frames: {1000 / timing.Median:0.#} a second
                a frame   at most {load.Primitives:N0} primitives, {load.DrawCalls:N0} draw calls and {load.UploadedBytes:N0} bytes uploaded
                buffers   {load.BufferBytes / 1e6:0} MB
                memory    {peakBytes / 1e6:0} MB at most
                """));
            return;
        }
        call.WriteJson(writer =>
        {
            writer.WriteStartObject();
            writer.WriteString("scene", title);
            writer.WriteString("renderer", driver);
            writer.WriteString("drawn_by", renderer);
            timing.Write(writer);
            load.Write(writer);
            writer.WriteNumber("peak_memory_bytes", peakBytes);
            writer.WriteEndObject();
        });
    }
}
