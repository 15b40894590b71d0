using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Moves a scene's camera. Keep one per window: it remembers where it last found the fractal.</summary>
public sealed class Navigation
{
    /// <summary>As a share of the canvas's shorter side: how far a wheel lets the fractal drift from the pointer.</summary>
    private const double MaxDrift = 0.12;

    private readonly NearestPoint nearest = new();
    private (DiveTarget Target, Camera Reached)? dive;

    /// <summary>Drags the picture by some pixels.</summary>
    public static SceneSettings Pan(SceneSettings scene, PixelSize canvas, double right, double down)
    {
        var view = new View(scene, canvas);
        return Moved(scene, view, view.Unproject(default, View.Distance) - view.Unproject(new(right, down), View.Distance), scene.Camera.Zoom);
    }

    /// <summary>Turns a 3D fractal by some degrees: its near side goes right and down.</summary>
    public static SceneSettings Orbit(SceneSettings scene, double right, double down)
    {
        var (x, y) = scene.Camera.Rotation;
        return scene with { Camera = scene.Camera with { Rotation = new(Math.IEEERemainder(x + down, 360), Math.IEEERemainder(y + right, 360)) } };
    }

    /// <summary>
    /// Zooms so that what is under the pointer stays there. In 3D that is the nearest surface, so the camera never flies
    /// through it.
    /// </summary>
    public SceneSettings ZoomAt(SceneSettings scene, PixelSize canvas, PixelPoint pointer, double factor)
    {
        var view = new View(scene, canvas);
        var pivot = (view.Is3D && factor > 1 ? nearest.Find(scene, view, pointer)?.Point : null) ?? view.Unproject(pointer, View.Distance);
        return ZoomAbout(scene, view, pivot, factor, pull: 0);
    }

    /// <summary>
    /// The same for a user's wheel. Almost every point of the plane is in a hole, so zooming on one would end on a blank
    /// picture. Where the nearest part of a flat fractal would drift out of reach, the zoom centres on that part instead.
    /// </summary>
    internal SceneSettings ZoomNear(SceneSettings scene, PixelSize canvas, PixelPoint pointer, double factor)
    {
        var view = new View(scene, canvas);
        if (view.Is3D || factor <= 1 || nearest.Find(scene, view, pointer) is not var (point, _))
            return ZoomAt(scene, canvas, pointer, factor);

        var aim = view.Unproject(pointer, View.Distance);
        double toEdge = Math.Min(Math.Min(pointer.X, canvas.Width - pointer.X), Math.Min(pointer.Y, canvas.Height - pointer.Y));
        double reach = Math.Min(MaxDrift * Math.Min(canvas.Width, canvas.Height), toEdge / 2);
        double drift = Math.Clamp(reach / Math.Max((point - aim).Length, 1e-9), 1, factor);
        return ZoomAbout(scene, view, aim + (point - aim) * ((factor - drift) / (factor - 1)), factor, pull: 0);
    }

    /// <summary>One step of a dive: zooms on the part of the fractal nearest the pointer, and draws that part toward the pointer.</summary>
    internal SceneSettings Dive(SceneSettings scene, PixelSize canvas, PixelPoint pointer, double factor)
    {
        scene = scene with { Depth = scene.Kind == SceneKind.Chaos ? scene.Depth : null };
        var view = new View(scene, canvas);
        var target = dive is var (last, reached) && reached == scene.Camera && last.IsFor(scene.Fractal, pointer) ? last : null;
        if (target is null)
        {
            if (nearest.Find(scene, view, pointer) is not var (point, cell))
                return ZoomAbout(scene, view, view.FromMagnified.Origin, 1 / (factor * factor), pull: 0); // Lost in a hole: back out.
            // In a solid, any point but the nearest might lie behind a wall.
            if (view.Is3D)
                return ZoomAbout(scene, view, point, factor, pull: 1 - 1 / factor, pointer);
            target = new(scene.Fractal, cell, pointer);
        }
        scene = ZoomAbout(scene, view, target.Seen(view), factor, pull: 1 - 1 / factor, pointer);
        dive = (target, scene.Camera);
        return scene;
    }

    /// <param name="pull">The share of the way that the pivot moves toward the pointer.</param>
    private static SceneSettings ZoomAbout(SceneSettings scene, in View view, Vec3 pivot, double factor, double pull, PixelPoint pointer = default)
    {
        double zoom = Limits.Zoom.Clamp(scene.Camera.Zoom * factor);
        factor = zoom / scene.Camera.Zoom;
        var goal = pivot + (view.Unproject(pointer, -pivot.Z) - pivot) * pull;
        // Sliding along the line of sight brings the pivot to the distance of the centre, which orbits turn about.
        // The exponent is below 1, so the camera still closes in on it.
        if (view.Is3D && factor > 1)
            goal *= Math.Clamp(View.Distance / -goal.Z, 1 / factor, Math.Pow(factor, 0.7));
        var center = view.FromMagnified.Origin;
        return Moved(scene, view, pivot - center - (goal - center) / factor, zoom);
    }

    private static SceneSettings Moved(SceneSettings scene, in View view, Vec3 step, double zoom)
    {
        var center = view.Shifted(step);
        return center.ToVec3().Length > Limits.Coordinate.Most ? scene : scene with { Camera = scene.Camera with { Center = center, Zoom = zoom } };
    }
}
