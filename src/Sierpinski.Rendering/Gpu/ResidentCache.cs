namespace Sierpinski.Rendering;

/// <summary>Keeps things on the card from frame to frame. Those that the latest frames had no use for go when room is short.</summary>
internal sealed class ResidentCache<TKey, TValue>(long maxBytes, int maxIdle) : IDisposable where TKey : notnull where TValue : GlObject
{
    private readonly Dictionary<TKey, (TValue Value, long LastUsed)> kept = [];
    private long frame;

    public TValue? Find(TKey key)
    {
        if (!kept.TryGetValue(key, out var entry))
            return null;
        kept[key] = (entry.Value, frame);
        return entry.Value;
    }

    public TValue Add(TKey key, TValue value)
    {
        kept.Add(key, (value, frame));
        return value;
    }

    public void EndFrame(bool dropsIdle)
    {
        long bytes = 0;
        int idle = 0;
        foreach (var (value, lastUsed) in kept.Values)
        {
            bytes += value.Bytes;
            idle += lastUsed < frame ? 1 : 0;
        }
        if (dropsIdle || bytes > maxBytes || idle > maxIdle)
            RemoveOlderThan(frame);
        frame++;
    }

    public void Dispose() => RemoveOlderThan(long.MaxValue);

    private void RemoveOlderThan(long limit)
    {
        foreach (var (key, (value, lastUsed)) in kept)
        {
            if (lastUsed < limit && kept.Remove(key))
                value.Dispose();
        }
    }
}
