namespace Sierpinski.Scenes;

/// <summary>The settings, with undo and redo. Edits are steps; looking around, switching scenes and what moves by itself are not.</summary>
public sealed class History(Settings start)
{
    internal const int MaxSteps = 200;

    private readonly List<Step> done = [];
    private readonly List<Step> undone = [];
    private bool isOpen;

    public Settings Current { get; private set; } = start;

    /// <summary>
    /// The work that <see cref="Current"/> is part of. It travels with undo, so that saving never puts one fractal in
    /// another's file.
    /// </summary>
    internal OpenDocument Document { get; private set; } = new(null, start);

    public bool CanUndo => done.Count > 0;

    public bool CanRedo => undone.Count > 0;

    /// <summary>Changes the settings without making a step.</summary>
    public void Move(Settings next) => Current = next;

    /// <summary>All the edits up to the next <see cref="EndStep"/> make one step, so a drag is undone whole.</summary>
    public void Edit(Settings next)
    {
        var before = Current;
        Current = next;
        if (AtRest(before) == AtRest(next))
            return;
        if (isOpen)
            done[^1] = done[^1] with { To = next };
        else
            done.Add(new(before, next, Document));
        if (done.Count > MaxSteps)
            done.RemoveAt(0);
        if (before.With(before.Current with { Camera = next.Current.Camera }) != next)
            undone.Clear();
        isOpen = true;
    }

    /// <summary>Replaces everything with another piece of work, as a step of its own.</summary>
    internal void Open(Settings next, OpenDocument document)
    {
        EndStep();
        Edit(next);
        EndStep();
        Document = document;
    }

    public void EndStep() => isOpen = false;

    /// <summary>Takes back the edits since the last <see cref="EndStep"/>, and leaves nothing to redo.</summary>
    public void Abandon()
    {
        if (isOpen)
            TakeBack(done, onto: []);
    }

    public void Undo() => TakeBack(done, undone);

    public void Redo() => TakeBack(undone, done);

    private static Settings AtRest(Settings settings) =>
        new(SceneKind.Chaos, AtRest(settings.Chaos), AtRest(settings.Subdivision), AtRest(settings.Solid));

    internal static SceneSettings AtRest(SceneSettings scene) =>
        scene with { Rotating = false, Playing = false, Played = null, Growth = null, Diving = false };

    private void TakeBack(List<Step> from, List<Step> onto)
    {
        isOpen = false;
        if (from.Count == 0)
            return;
        var step = from[^1];
        from.RemoveAt(from.Count - 1);
        onto.Add(new(step.To, step.From, Document));
        Document = step.Document;
        Current = new(step.From.Active, Before(step, SceneKind.Chaos), Before(step, SceneKind.Subdivision), Before(step, SceneKind.Solid));
    }

    /// <summary>
    /// A scene as it was before a step. The camera and the motion stay as they are now, unless the step changed the
    /// fractal or the view.
    /// </summary>
    private SceneSettings Before(Step step, SceneKind kind)
    {
        SceneSettings before = step.From[kind], after = step.To[kind], now = Current[kind];
        return before.Camera != after.Camera || before.Definition != after.Definition
            ? AtRest(before) with { Rotating = now.Rotating }
            : before with { Camera = now.Camera, Rotating = now.Rotating, Playing = now.Playing, Played = now.Played, Growth = now.Growth, Diving = now.Diving };
    }

    /// <param name="Document">The one that <paramref name="From"/> is part of.</param>
    private sealed record Step(Settings From, Settings To, OpenDocument Document);
}
