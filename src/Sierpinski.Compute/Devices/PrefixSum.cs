using ILGPU;
using ILGPU.Algorithms;
using ILGPU.Algorithms.ScanReduceOperations;
using ILGPU.Runtime;
using ILGPU.Runtime.OpenCL;

namespace Sierpinski.Compute;

/// <summary>
/// The exclusive prefix sum of numbers on a device, by the scan of ILGPU.Algorithms.
/// On OpenCL that needs features which a driver may leave out, and there the host adds the numbers up.
/// </summary>
internal sealed class PrefixSum
{
    private readonly DeviceLink link;
    private readonly DeviceBuffer<int> sums, scratch;
    private readonly Scan<int, Stride1D.Dense, Stride1D.Dense>? scan;
    private int[] onHost = [];

    public PrefixSum(DeviceLink link)
    {
        this.link = link;
        sums = new(link);
        scratch = new(link);
        if (OpenCLPatches.LacksGenericAddressSpace(link.Accelerator.Device))
            return;
        try
        {
            scan = link.Accelerator.CreateScan<int, Stride1D.Dense, Stride1D.Dense, AddInt32>(ScanKind.Exclusive);
            if (!PassesTrial())
                scan = null;
        }
        catch (CLException)
        {
            scan = null;
        }
    }

    public bool RunsOnDevice => scan is not null;

    /// <summary>The result is valid until the next call.</summary>
    public ArrayView<int> Of(ArrayView<int> counts)
    {
        if (scan is null)
            return SumOnHost(counts);
        int scratchLength = (int)link.Accelerator.ComputeScanTempStorageSize<int>(counts.Length);
        scan(link.Stream, counts, sums.Reserve(counts.IntLength), scratch.Reserve(scratchLength));
        return sums.View;
    }

    private static void SumInPlace(Span<int> numbers)
    {
        int sum = 0;
        foreach (ref int number in numbers)
        {
            int count = number;
            number = sum;
            sum += count;
        }
    }

    private ArrayView<int> SumOnHost(ArrayView<int> counts)
    {
        if (onHost.Length < counts.IntLength)
            onHost = new int[counts.IntLength];
        var numbers = onHost.AsSpan(0, counts.IntLength);
        link.Download(counts, numbers);
        SumInPlace(numbers);
        return sums.Upload(numbers);
    }

    private bool PassesTrial()
    {
        // Every thread of the device takes more than one number, and the last group is part full.
        int length = 2 * link.Accelerator.MaxNumThreads + 1;
        int[] numbers = [.. Enumerable.Range(0, length).Select(i => 1 + i % 7)];
        int[] scanned = new int[length];
        using var counts = link.Accelerator.Allocate1D(numbers);
        link.Download(Of(counts.View.BaseView), scanned.AsSpan());
        SumInPlace(numbers);
        return scanned.SequenceEqual(numbers);
    }
}
