using System.CommandLine;
using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli.Bench;

internal sealed class ChaosBench : Verb
{
    private const long UsualPoints = 50_000_000;

    /// <summary>More points than this are streamed through one buffer.</summary>
    private const int MaxBuffered = 200 << 18;

    private readonly SceneOptions scene;
    private readonly Option json = JsonSwitch();

    public ChaosBench() : base("chaos", "Times the chaos game into a ready buffer, 50M points unless told, and checks every point.")
    {
        scene = new(this, field => field.Group == FieldGroup.Fractal || field.Name is "points" or "seed");
        Add(json);
    }

    public override string[] Examples =>
        ["sierpinski bench chaos --points 50M --device cpu", "sierpinski bench chaos --vertices 5 --rule no-duplicates --json"];

    public override void Run(Call call)
    {
        var request = scene.Read(call, Purpose.Points);
        var chaos = request.Settings[SceneKind.Chaos];
        if (request.Settings.Current.Fractal is { IsPlain: false, Name: var name })
            throw new InputException($"this benchmark counts the points of plain maps, which {name} is not. Use bench frames.");
        using var device = ComputeDevice.OpenForGood(request.Device, call.Warn);
        Measure(request.Settings.Current.Fractal, request.Given.Contains("points") ? chaos.Points : UsualPoints,
            chaos.Seed, device).Write(call, call.IsOn(json));
    }

    private static Result Measure(Fractal fractal, long points, ulong seed, ComputeDevice device)
    {
        var system = new MapSystem(fractal);
        int room = (int)Math.Min(points, MaxBuffered), chunks = (int)((points + room - 1) / room);
        AlignedArray<float> x = new(room), y = new(room), z = new(fractal.Is3D ? room : 0);
        PointRoot Chunk(long number) => new(Affine.Identity, RuleChain.WholeFractal, seed, number * room, Math.Min(room, points - number * room));
        void Plot(int chunk) => device.Plot(system, [Chunk(chunk)], x.Span, y.Span, z.Span);
        void PlotAll()
        {
            for (int chunk = 0; chunk < chunks; chunk++)
                Plot(chunk);
        }
        var timing = Timing.Of(device, Timing.Thorough, PlotAll, () => Array.ForEach([x, y, z], axis => axis.Span.Fill(float.NaN)));

        // The CPU must match bit for bit. A device may fuse a multiplication with an addition, which rounds differently.
        float tolerance = device.Times is null ? 0 : (float)(1e-4 * Math.Max(1, fractal.Reach.Center.Length + fractal.Reach.Radius));
        ulong checksum = 0;
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            if (chunks > 1)
                Plot(chunk);
            if (Replay.CountWrong(system, Chunk(chunk), x.Span, y.Span, z.Span, tolerance) is > 0 and var wrong)
                throw new DeviceException($"{timing.Device} got {wrong} points wrong.");
            foreach (var axis in fractal.Is3D ? [x, y, z] : new[] { x, y })
                checksum = Result.AddToChecksum(checksum, axis.Span[..(int)Chunk(chunk).Count]);
        }
        return new(fractal.Name, Depth: null, "points", points, points * (fractal.Is3D ? 3 : 2) * sizeof(float), chunks, checksum, timing);
    }
}
