using ILGPU;

namespace Sierpinski.Compute;

/// <summary>The exclusive prefix sum of numbers on a device.</summary>
internal sealed class PrefixSum(DeviceLink link)
{
    private readonly DeviceBuffer<int> sums = new(link);
    private int[] onHost = [];

    /// <summary>The result is valid until the next call.</summary>
    public ArrayView<int> Of(ArrayView<int> counts)
    {
        if (onHost.Length < counts.IntLength)
            onHost = new int[counts.IntLength];
        var numbers = onHost.AsSpan(0, counts.IntLength);
        link.Download(counts, numbers);
        int sum = 0;
        foreach (ref int number in numbers)
        {
            int count = number;
            number = sum;
            sum += count;
        }
        return sums.Upload(numbers);
    }
}
