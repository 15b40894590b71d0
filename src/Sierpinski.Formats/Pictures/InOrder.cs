namespace Sierpinski.Formats;

/// <summary>Encodes pieces on all cores while the caller's thread, which OpenGL needs, makes the next ones.</summary>
internal static class InOrder
{
    /// <summary>Only a few pieces are under way at once, so memory does not grow with their number.</summary>
    public static IEnumerable<TOut> Map<TIn, TOut>(IEnumerable<TIn> pieces, int atOnce, Func<TIn, TOut> encode)
    {
        var running = new Queue<Task<TOut>>();
        foreach (var piece in pieces)
        {
            running.Enqueue(Task.Run(() => encode(piece)));
            while (running.Count > atOnce || (running.TryPeek(out var first) && first.IsCompleted))
                yield return running.Dequeue().GetAwaiter().GetResult();
        }
        while (running.TryDequeue(out var task))
            yield return task.GetAwaiter().GetResult();
    }
}
