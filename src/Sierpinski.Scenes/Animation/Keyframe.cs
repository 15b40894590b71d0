using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A view, and the second at which a film reaches it. The view has no keys of its own.</summary>
internal sealed record Keyframe(double Time, SceneSettings View);

/// <summary>Edits and plays a scene's keys, which are kept in order of time, no two at the same moment.</summary>
internal static class Keyframes
{
    public const int MaxCount = 500;

    /// <summary>The least time between two keys, in seconds. It is also what their times are rounded to.</summary>
    public const double Tick = 0.01;

    public static Limit Times => new(0, 36_000);

    /// <summary>The scene with its own view as a key. That replaces a key at the same time.</summary>
    /// <exception cref="InputException">There is no room for another key.</exception>
    public static SceneSettings Add(SceneSettings scene, double time)
    {
        time = Rounded(time);
        Keyframe[] others = [.. scene.Keys.Where(key => Math.Abs(key.Time - time) >= Tick / 2)];
        if (others.Length >= MaxCount)
            throw new InputException($"a scene has at most {MaxCount} keys.");
        var view = Motion.Stopped(scene) with { Keys = [], Growth = null, Traced = null, Steadiness = 0 };
        return With(scene, [.. others, new(time, view)]);
    }

    /// <summary>When a film that went on from its last key would reach the scene's view, at an easy pace.</summary>
    public static double NextTime(SceneSettings scene) =>
        scene.Keys is [.., var last] ? Rounded(last.Time + Math.Ceiling(CameraPath.Seconds(last.View, scene))) : 0;

    public static SceneSettings Remove(SceneSettings scene, int index) => scene with { Keys = scene.Keys.RemoveAt(index) };

    /// <summary>Moves a key, past others if need be. A time that is taken leaves it where it is.</summary>
    public static SceneSettings Move(SceneSettings scene, int index, double time)
    {
        time = Rounded(time);
        return IndexAt(scene, time) is null ? With(scene, scene.Keys.Replace(index, scene.Keys[index] with { Time = time })) : scene;
    }

    /// <summary>Exchanges the views of two keys, and leaves the times as they are.</summary>
    public static SceneSettings Swap(SceneSettings scene, int index, int other)
    {
        Keyframe one = scene.Keys[index], two = scene.Keys[other];
        return scene with { Keys = scene.Keys.Replace(index, one with { View = two.View }).Replace(other, two with { View = one.View }) };
    }

    /// <summary>Changes the view of every key.</summary>
    public static SceneSettings WithViews(SceneSettings scene, Func<SceneSettings, SceneSettings> change) =>
        scene with { Keys = [.. scene.Keys.Select(key => key with { View = change(key.View) })] };

    public static int? IndexAt(SceneSettings scene, double time)
    {
        for (int i = 0; i < scene.Keys.Count; i++)
        {
            if (Math.Abs(scene.Keys[i].Time - time) < Tick / 2)
                return i;
        }
        return null;
    }

    public static double Rounded(double time) => Math.Round(Times.Clamp(time), 2);

    /// <summary>From second 0 to the last key. Before the first key it shows that key.</summary>
    public static Timeline Play(ValueList<Keyframe> keys, PixelSize canvas)
    {
        var transitions = new Transition?[keys.Count];
        return new(keys[^1].Time, seconds =>
        {
            int next = keys.Count(key => key.Time <= seconds);
            if (next == 0 || next == keys.Count)
                return keys[Math.Max(0, next - 1)].View;
            Keyframe from = keys[next - 1], to = keys[next];
            var transition = transitions[next] ??= new(from.View, to.View, canvas);
            return transition.At((seconds - from.Time) / (to.Time - from.Time));
        });
    }

    /// <summary>Says where the film must cut from one fractal to the next, and why.</summary>
    public static IEnumerable<string> Cuts(ValueList<Keyframe> keys)
    {
        for (int i = 1; i < keys.Count; i++)
        {
            if (Transition.WhyCut(keys[i - 1].View, keys[i].View) is { } reason)
                yield return $"the film cuts from key {i} to key {i + 1}: {reason}";
        }
    }

    private static SceneSettings With(SceneSettings scene, IEnumerable<Keyframe> keys) =>
        scene with { Keys = [.. keys.OrderBy(key => key.Time)] };
}
