using System.CommandLine;
using System.Globalization;
using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli.Bench;

internal sealed class SubdivisionBench : Verb
{
    private const int DeepestInTable = 17, Deepest = 64;
    private const long MaxCellsInTable = 130_000_000, MaxCells = 5_000_000_000;

    private readonly SceneOptions scene;
    private readonly Option json = JsonSwitch();

    public SubdivisionBench() : base("subdivision",
        "Times subdivision into a ready buffer, and checks every cell. With no --depth: depths 0 to 17 on a sequential reference, the CPU and each usable device.")
    {
        scene = new(this, field => field.Group == FieldGroup.Fractal || field.Name == "depth");
        Add(json);
    }

    public override string[] Examples =>
        ["sierpinski bench subdivision", "sierpinski bench subdivision --depth 15 --device cpu --json",
            "sierpinski bench subdivision ferns.ifs --depth 12"];

    public override void Run(Call call)
    {
        var request = scene.Read(call, Purpose.Points);
        var shown = request.Settings.Current;
        if (!shown.Fractal.IsPlain)
            throw new InputException($"this benchmark checks the cells of plain maps, which {shown.Fractal.Name} is not. Use bench frames.");
        if (!request.Given.Contains("depth"))
        {
            RunTable(call, shown.Fractal, request.Device);
            return;
        }

        int depth = Detail.Depth(shown.Kind == SceneKind.Chaos ? shown with { Depth = request.Settings[SceneKind.Subdivision].Depth } : shown,
            request.SizeOrDefault);
        int deepest = DeepestWithin(shown.Fractal, Deepest, MaxCells);
        if (depth > deepest)
            throw new InputException($"--depth: the benchmark makes every cell, so for {shown.Fractal.Name} it must be from 0 to {deepest}.");
        using var device = ComputeDevice.OpenForGood(request.Device, call.Warn);
        new SubdivisionCase(shown.Fractal, depth).Measure(depth, device, Timing.Thorough).Write(call, call.IsOn(json));
    }

    private static int DeepestWithin(Fractal fractal, int deepest, long mostCells) =>
        Enumerable.Range(0, deepest + 1).TakeWhile(depth => fractal.CellCount(depth) <= mostCells).Last();

    private static ComputeDevice[] Devices(Call call, DeviceChoice choice) => choice switch
    {
        DeviceChoice.Auto => [.. DevicesVerb.StartAll(call).Select(report => report.Device).OfType<ComputeDevice>()],
        DeviceChoice.Cpu => [ComputeDevice.Open(choice, call.Warn)],
        _ => [ComputeDevice.Open(DeviceChoice.Cpu, call.Warn), ComputeDevice.Open(choice, call.Warn)],
    };

    private static void WriteHeading(TextWriter output, Fractal fractal, ComputeDevice[] devices)
    {
        output.WriteLine($"Subdividing {fractal.Name}: median milliseconds, every cell checked. A * marks a depth streamed through one buffer.");
        for (int i = 0; i < devices.Length; i++)
            output.WriteLine($"  {Label(i)}: {devices[i].DeviceName}");
        output.WriteLine();
        var heads = devices.SelectMany((_, i) => i == 0 ? [Label(i)] : new[] { Label(i), "kernels", "transfers" });
        output.WriteLine(Row("depth", "cells", heads.Prepend("sequential")));

        static string Label(int device) => device == 0 ? "cpu" : $"device {device}";
    }

    private static string Row(string depth, string cells, IEnumerable<string> times) =>
        $"{depth,5}{cells,13}{string.Concat(times.Select(time => $"{time,12}"))}";

    private void RunTable(Call call, Fractal fractal, DeviceChoice choice)
    {
        var devices = Devices(call, choice);
        try
        {
            int deepest = DeepestWithin(fractal, DeepestInTable, MaxCellsInTable);
            var cases = new SubdivisionCase(fractal, deepest);
            List<Result> all = [];
            if (!call.IsOn(json))
                WriteHeading(call.Output, fractal, devices);

            // The short runs of the table leave the runtime no time to optimise, so it gets that first.
            ComputeDevice?[] columns = [null, .. devices];
            Array.ForEach(columns, device => cases.Measure(deepest / 2, device, Timing.Thorough));
            for (int depth = 0; depth <= deepest; depth++)
            {
                var row = Array.ConvertAll(columns, device => cases.Measure(depth, device, TimeSpan.FromMilliseconds(20)));
                all.AddRange(row);
                var times = row.SelectMany(result => new[] { result.Timing.Median, result.Timing.Kernels, result.Timing.Transfers }).OfType<double>();
                if (!call.IsOn(json))
                    call.Output.WriteLine(Row($"{(row[0].Chunks > 1 ? "*" : "")}{depth}",
                        row[0].Count.ToString("N0", CultureInfo.InvariantCulture), times.Select(Timing.Text)));
            }
            if (call.IsOn(json))
            {
                call.WriteJson(writer =>
                {
                    writer.WriteStartArray();
                    all.ForEach(result => result.Write(writer));
                    writer.WriteEndArray();
                });
            }
        }
        finally
        {
            Array.ForEach(devices, device => device.Dispose());
        }
    }
}
