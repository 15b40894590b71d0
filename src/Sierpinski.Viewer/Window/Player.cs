using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>
/// Plays timelines in the window, and edits the keys. The keys put their views in the editor, where they can be changed
/// and keyed again. A zoom loop only stands in front of the editor's scene, so stopping it loses nothing.
/// </summary>
internal sealed class Player(Editor editor, Notices notices)
{
    private readonly Memo<(ValueList<Keyframe> Keys, PixelSize Canvas), Timeline> timelines = new(of => Keyframes.Play(of.Keys, of.Canvas));
    private SceneSettings? played;
    private ZoomLoop? loop;
    private double loopTime;
    private bool? wantsTimeline;

    /// <summary>Raised after the user has changed the keys.</summary>
    public event Action? KeysEdited;

    /// <summary>The playhead among the keys, in seconds.</summary>
    public double Time { get; private set; }

    /// <summary>Until the user says otherwise, the timeline shows while the scene has keys.</summary>
    public bool IsTimelineShown
    {
        get => wantsTimeline ?? Keys.Count > 0;
        set => wantsTimeline = value;
    }

    public bool IsPlaying => played is not null;

    public bool IsLooping => loop is not null;

    /// <summary>Whether the picture changes by the clock.</summary>
    public bool IsRunning => IsPlaying || IsLooping;

    /// <summary>What to draw in place of the editor's scene, if anything.</summary>
    public SceneSettings? LoopFrame { get; private set; }

    /// <summary>The key under the playhead.</summary>
    public int? Selected => Keyframes.IndexAt(editor.Scene, Time);

    private ValueList<Keyframe> Keys => editor.Scene.Keys;

    public void Advance(double seconds)
    {
        try
        {
            AdvanceKeys(seconds);
            AdvanceLoop(seconds);
        }
        catch (InputException error)
        {
            Stop();
            notices.Warn(error.Message);
        }
    }

    /// <exception cref="InputException">There is nothing to play.</exception>
    public void TogglePlay()
    {
        bool wasPlaying = IsPlaying;
        Stop();
        if (wasPlaying)
            return;
        if (Keys.Count < 2)
            throw new InputException($"add two keys first: {KeyTable.KeyFor(WindowAction.AddKey)} makes one of the view.");
        foreach (string cut in Keyframes.Cuts(Keys))
            notices.Warn(cut);
        Pose(Time < Keys[^1].Time ? Time : 0);
        played = editor.Scene;
    }

    /// <exception cref="InputException">The fractal has no loop.</exception>
    public void ToggleLoop()
    {
        bool wasLooping = IsLooping;
        Stop();
        loop = wasLooping ? null : LoopSearch.Best(editor.Scene, editor.Canvas);
        loopTime = 0;
    }

    /// <summary>Moves the playhead, and shows the view there.</summary>
    /// <exception cref="InputException">A fractal on the way between two keys cannot be drawn.</exception>
    public void Seek(double time)
    {
        Stop();
        if (Keys.Count == 0)
            return;
        Pose(Keyframes.Rounded(time));
        Settle(editor.Scene);
    }

    /// <summary>Makes a key of the view: at the playhead, or after the last key where the playhead is on one.</summary>
    /// <exception cref="InputException">There are too many keys.</exception>
    public void AddKey()
    {
        Stop();
        IsTimelineShown = true;
        double time = Keyframes.Rounded(Time);
        bool isFree = Keys.Count > 0 && Keyframes.IndexAt(editor.Scene, time) is null;
        Time = isFree ? time : Keyframes.NextTime(editor.Scene);
        editor.Pose(Keyframes.Add(editor.Scene, Time));
        KeysEdited?.Invoke();
    }

    public void ReplaceKey() => Edit(index => Keyframes.Add(editor.Scene, Keys[index].Time));

    /// <summary>The playhead goes to the key before, so that the next one is added where it would have been.</summary>
    public void DeleteKey() => Edit(index =>
    {
        Time = index == Keys.Count - 1 && index > 0 ? Keys[index - 1].Time : Time;
        return Keyframes.Remove(editor.Scene, index);
    });

    public void MoveKey(double time) => Edit(index =>
    {
        time = Keyframes.Rounded(time);
        Time = Keyframes.IndexAt(editor.Scene, time) is null ? time : Time;
        return Keyframes.Move(editor.Scene, index, time);
    });

    /// <param name="step">-1 for the key before, or 1 for the key after.</param>
    public void SwapKey(int step) => Edit(index =>
    {
        Time = Keys[index + step].Time;
        return Keyframes.Swap(editor.Scene, index, index + step);
    });

    public void Stop()
    {
        if (played is { } last)
            Settle(editor.Settings[last.Kind]);
        (played, loop, LoopFrame) = (null, null, null);
    }

    private void Edit(Func<int, SceneSettings> change)
    {
        Stop();
        if (Selected is not { } index)
            return;
        editor.Pose(change(index));
        KeysEdited?.Invoke();
    }

    private void Pose(double time)
    {
        editor.Pose(timelines[(Keys, editor.Canvas)].At(time) with { Keys = Keys });
        Time = time;
    }

    /// <summary>Makes a still of a moment between keys. A depth that is partly grown would go on growing by itself.</summary>
    private void Settle(SceneSettings scene) => editor.Pose(scene with
    {
        Depth = scene.Growth is null ? scene.Depth : Detail.DepthShown(scene, editor.Canvas),
        Growth = null,
        Steadiness = 0,
    });

    private void AdvanceKeys(double seconds)
    {
        if (played is null)
            return;
        // Whatever the user changes takes over from the film.
        if (!ReferenceEquals(played, editor.Scene))
        {
            Stop();
            return;
        }
        Pose(Math.Min(Time + seconds, Keys[^1].Time));
        played = editor.Scene;
        if (Time >= Keys[^1].Time)
            Stop();
    }

    private void AdvanceLoop(double seconds)
    {
        if (loop is null)
            return;
        var scene = editor.Scene;
        if ((scene.Kind, scene.Definition, scene.Camera) != (loop.Scene.Kind, loop.Scene.Definition, loop.Scene.Camera))
        {
            Stop();
            return;
        }
        var timeline = (loop with { Scene = scene, Canvas = editor.Canvas }).Timeline;
        loopTime = (loopTime + seconds) % timeline.Duration;
        LoopFrame = timeline.At(loopTime);
    }
}
