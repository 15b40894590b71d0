using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Sierpinski.Viewer.Cli.Bench;

/// <summary>One case of a generator's benchmark, timed and found right.</summary>
/// <param name="Things">"cells" or "points".</param>
/// <param name="Chunks">How many times the one buffer was filled.</param>
/// <param name="Checksum">Of every bit of the output. On the CPU it is the same on every machine.</param>
internal sealed record Result(string Fractal, int? Depth, string Things, long Count, long Bytes, int Chunks, ulong Checksum, Timing Timing)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong AddToChecksum(ulong checksum, ReadOnlySpan<float> output)
    {
        foreach (uint bits in MemoryMarshal.Cast<float, uint>(output))
            checksum = checksum * 33 + bits;
        return checksum;
    }

    public void Write(Call call, bool asJson)
    {
        if (asJson)
        {
            call.WriteJson(Write);
            return;
        }
        void Line(string name, FormattableString value) => call.Output.WriteLine($"{name,-9} {value.ToString(CultureInfo.InvariantCulture)}");
        Line("fractal", $"{Fractal}{(Depth is null ? "" : $", depth {Depth}")}");
        Line("device", $"{Timing.Device}");
        Line(Things, $"{Count:N0}, every one checked");
        Line("bytes", $"{Bytes:N0}{(Chunks > 1 ? $", streamed in {Chunks} chunks" : "")}");
        Line("median", $"{Timing.Text(Timing.Median)} ms of {Timing.Runs} runs: {Timing.Median * 1e6 / Count:0.00} ns each, {Bytes / Timing.Median / 1e6:0.0} GB/s");
        if (Timing is { Kernels: { } kernels, Transfers: { } transfers })
            Line("of which", $"{Timing.Text(kernels)} ms in kernels, {Timing.Text(transfers)} ms in transfers");
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("fractal", Fractal);
        if (Depth is { } depth)
            json.WriteNumber("depth", depth);
        json.WriteNumber(Things, Count);
        json.WriteNumber("bytes", Bytes);
        json.WriteNumber("chunks", Chunks);
        Timing.Write(json);
        json.WriteString("checksum", Checksum.ToString("x16", CultureInfo.InvariantCulture));
        json.WriteEndObject();
    }
}
