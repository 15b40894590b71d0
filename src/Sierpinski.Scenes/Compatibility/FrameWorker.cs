namespace Sierpinski.Scenes;

/// <summary>Builds one software frame at a time on a thread of its own. All its members are for one other thread.</summary>
/// <param name="wake">Called on the worker's thread when there is an outcome to collect.</param>
[Obsolete("It serves the software renderer alone. Use Sierpinski.Rendering.LiveView.")]
public sealed class FrameWorker(FrameBuilder builder, Action wake) : IDisposable
{
    private readonly FrameThread thread = new((request, cancel) => builder.Build(request, cancel), wake);

    /// <summary>The caller's to read, from <see cref="TryCollect"/> until the next <see cref="Start"/>.</summary>
    public Frame Frame => builder.Frame;

    public TimeSpan BuildTime => thread.BuildTime;

    public bool IsFree => thread.IsFree;

    public bool HasFinished => thread.HasFinished;

    public void Start(in FrameRequest next) => thread.Start(next);

    public void Cancel() => thread.Cancel();

    public bool TryCollect(out Outcome outcome) => thread.TryCollect(out outcome);

    public void Dispose() => thread.Dispose();
}
