namespace Sierpinski.Compute;

internal static class Offsets
{
    /// <summary>
    /// The part that holds <paramref name="position"/>, given where each part starts. Empty parts are passed over.
    /// </summary>
    public static int Find(ReadOnlySpan<long> starts, long position)
    {
        int low = 0, high = starts.Length;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (starts[middle] <= position)
                low = middle;
            else
                high = middle;
        }
        return low;
    }
}
