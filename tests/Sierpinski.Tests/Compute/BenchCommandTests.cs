using System.Text.Json;
using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Cli.Bench;

namespace Sierpinski.Tests.Compute;

public sealed class BenchCommandTests
{
    [Theory]
    [InlineData("subdivision --fractal tetrahedron-five --depth 5", 3125 * 48)]
    [InlineData("chaos --fractal fern --points 70001", 70_001 * 8)]
    [InlineData("chaos --vertices 13 --rule two-back --points 5k", 5000 * 8)]
    public void The_cpu_gives_the_same_bits_with_narrower_vectors_and_with_none(string arguments, long bytes)
    {
        (string, string)[][] machines = [[], [("DOTNET_EnableAVX2", "0"), ("DOTNET_PROCESSOR_COUNT", "1")], [("DOTNET_EnableHWIntrinsic", "0")]];
        var running = Array.ConvertAll(machines, machine => Run.Start(Run.Executable, $"bench {arguments} --device cpu --json".Split(' '), machine));
        var results = Array.ConvertAll(running, process => Json(Run.Finish(process)));

        Assert.EndsWith("no SIMD", results[2].GetProperty("device").GetString(), StringComparison.Ordinal);
        Assert.Single(results.Select(result => result.GetProperty("checksum").GetString()).Distinct());
        Assert.All(results, result => Assert.Equal((bytes, true), (result.GetProperty("bytes").GetInt64(), result.GetProperty("median_ms").GetDouble() > 0)));
    }

    // The checksums are those that the released commit, 4408891, prints.
    [Theory]
    [InlineData("chaos --points 1M --vertices 6 --rule two-back", "ca7243502c53efe6")]
    [InlineData("subdivision --depth 8 --vertices 6 --rule two-back", "373eef8b7621a72e")]
    public void The_cpu_gives_the_same_bits_as_the_release(string arguments, string checksum) =>
        Assert.Equal(checksum, Json(Run.Sierpinski($"bench {arguments} --device cpu --json".Split(' '))).GetProperty("checksum").GetString());

    [Fact]
    public void With_no_depth_a_files_entry_gets_a_table_to_depth_17()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["dust.ifs"], "dust {\n.3 .1 0 .3 0 0 .5\n.4 0 .1 .3 1 1 .5\n}\n");
        var outcome = Run.Sierpinski("bench", "subdivision", scratch["dust.ifs"], "--device", "cpu");

        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        Assert.Matches(@"depth +cells +sequential +cpu\s+0 +1 ", outcome.Output);
        Assert.Matches(@" 17 +131,072 +[\d.]+ +[\d.]+\s*$", outcome.Output);
    }

    [Fact]
    public void A_depth_too_large_for_the_buffer_is_streamed()
    {
        using var cpu = ComputeDevice.Open(DeviceChoice.Cpu, Assert.Fail);
        var result = new SubdivisionCase(Catalogue.Find("koch-snowflake").Definition.Build(), deepest: 3).Measure(5, cpu, TimeSpan.Zero);
        Assert.Equal((3 * 1024, 16), (result.Count, result.Chunks));
    }

    [Fact]
    public void The_check_notices_a_cell_in_its_neighbours_place()
    {
        var gasket = Catalogue.Find("gasket").Definition.Build();
        CellRoot[] whole = [new(Affine.Identity, RuleChain.WholeFractal)];
        float[] cells = new CpuGenerator().Cells(new(gasket), 12, whole);
        Array.Copy(cells, 600_006, cells, 600_012, 6);

        var check = new CellCheck(gasket);
        check.Add(whole, 12, cells);
        Assert.Equal(531_441 - 1, check.Right);
    }

    [Fact]
    public void A_depth_that_would_take_hours_is_refused_with_the_range()
    {
        var outcome = Run.Sierpinski("bench", "subdivision", "--depth", "40");
        Assert.Equal(2, outcome.Status);
        Assert.Contains("from 0 to 20", outcome.Error, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Devices_says_why_one_is_unusable_and_naming_that_one_is_an_error()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "only Linux's OpenCL loader can be pointed at a folder");
        using var noDrivers = new Scratch();
        Outcome Without(params string[] arguments) => Run.Finish(Run.Start(Run.Executable, arguments, ("OCL_ICD_VENDORS", noDrivers.Folder)));

        var devices = Json(Without("devices", "--json")).EnumerateArray().ToLookup(device => device.GetProperty("kind").GetString());
        Assert.True(devices["cpu"].Single().GetProperty("usable").GetBoolean());
        Assert.False(devices["opencl"].Single().GetProperty("usable").GetBoolean());

        var named = Without("bench", "chaos", "--device", "opencl");
        Assert.Equal(1, named.Status);
        Assert.Contains(devices["opencl"].Single().GetProperty("reason").GetString(), named.Error, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_devices_kernel_and_transfer_times_are_told_apart()
    {
        var outcome = Run.Sierpinski("bench", "subdivision", "--depth", "9", "--device", "opencl", "--json");
        Needs.That(!outcome.Error.Contains("cannot use OpenCL:", StringComparison.Ordinal), outcome.Error);
        var result = Json(outcome);
        double kernels = result.GetProperty("kernel_ms").GetDouble(), transfers = result.GetProperty("transfer_ms").GetDouble();
        Assert.True(kernels > 0 && transfers > 0 && kernels + transfers <= result.GetProperty("median_ms").GetDouble());
    }

    private static JsonElement Json(Outcome outcome)
    {
        Assert.Equal((0, ""), (outcome.Status, outcome.Error));
        return JsonElement.Parse(outcome.Output);
    }
}
