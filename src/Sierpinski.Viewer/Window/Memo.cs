namespace Sierpinski.Viewer.Window;

/// <summary>Remembers a function's last result, so that a frame in which nothing changed builds no strings.</summary>
internal sealed class Memo<TKey, TValue>(Func<TKey, TValue> compute)
{
    private (TKey Key, TValue Value)? last;

    public TValue this[TKey key]
    {
        get
        {
            if (last is not { } known || !EqualityComparer<TKey>.Default.Equals(known.Key, key))
                last = known = (key, compute(key));
            return known.Value;
        }
    }
}
