using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Sierpinski.Compute;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

internal sealed class DevicesVerb : Verb
{
    private readonly Option json = JsonSwitch();

    public DevicesVerb() : base("devices", "Lists the compute devices, tries each, and says why any is unusable.") => Add(json);

    public override string[] Examples => ["sierpinski devices", "sierpinski devices --json"];

    /// <summary>Every device of the machine, the CPU first. The caller disposes those that run.</summary>
    public static DeviceReport[] StartAll(Call call) =>
        [.. new[] { DeviceChoice.Cpu, DeviceChoice.Cuda, DeviceChoice.OpenCL }.SelectMany(kind => DeviceReport.StartEach(kind, call.Warn))];

    public override void Run(Call call)
    {
        var reports = StartAll(call);
        foreach (var report in reports)
            report.Device?.Dispose();
        var automatic = Array.Find(reports, report => report is { IsGpu: true, Problem: null }) ?? reports[0];
        if (call.IsOn(json))
        {
            call.WriteJson(writer => WriteJson(writer, reports, automatic));
            return;
        }
        foreach (var report in reports)
            call.Output.WriteLine($"{Words.Of(report.Kind),-7} {Describe(report)}{(ReferenceEquals(report, automatic) ? " (auto takes this)" : "")}");
    }

    private static string Describe(DeviceReport report) =>
        report.MemoryBytes == 0 ? $"unusable: {report.Problem}"
        : report.Problem is not null ? $"unusable: {report.Name}: {report.Problem}"
        : string.Create(CultureInfo.InvariantCulture, $"ready: {report.Name}, {report.MemoryBytes / 1e9:0.0} GB")
            + (report is { Kind: DeviceChoice.OpenCL, IsGpu: false } ? " (not a GPU, so only --device opencl takes it)" : "");

    private static void WriteJson(Utf8JsonWriter json, DeviceReport[] reports, DeviceReport automatic)
    {
        json.WriteStartArray();
        foreach (var report in reports)
        {
            json.WriteStartObject();
            json.WriteString("kind", Words.Of(report.Kind));
            json.WriteString("name", report.Name);
            json.WriteBoolean("usable", report.Problem is null);
            json.WriteString("reason", report.Problem);
            json.WriteBoolean("gpu", report.IsGpu);
            json.WriteBoolean("auto", ReferenceEquals(report, automatic));
            json.WriteNumber("memory_bytes", report.MemoryBytes);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }
}
