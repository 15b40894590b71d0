using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Turns what is done to handles into edits of the fractal.</summary>
internal sealed class HandleEdits(Editor editor, Handles handles, Notices notices)
{
    /// <summary>Starts a drag, and returns what to call as the pointer moves. Each move works from the start, so no error builds up.</summary>
    public Action<PixelPoint> Grab(Handle handle, PixelPoint from)
    {
        handles.Chosen = handle.Index;
        var (view, definition, frame, held) = (new View(editor.Scene, editor.Canvas), editor.Definition, handles.Frame, handles.InModel(handle));
        var placement = editor.Scene.Fractal.Placements[0];
        int places = Places(view);
        return to =>
        {
            var pull = Pull(view, held, from, to);
            Apply(Reshape.AsPolygon(definition) is { } polygon
                ? Reshape.MoveAnchor(polygon, handle.Index, ExactPoint.From(held + pull).Round(places))
                : Dragged(Reshape.AsMaps(definition), handle, frame, Unplaced(placement, pull), places));
        };
    }

    public void Add(PixelPoint pointer)
    {
        var view = new View(editor.Scene, editor.Canvas);
        var at = view.ToModel(pointer).Round(Places(view));
        if (Reshape.AsPolygon(editor.Definition) is { } polygon)
        {
            (polygon, handles.Chosen) = Reshape.AddAnchor(polygon, at);
            Apply(polygon);
            return;
        }
        var (maps, placement) = (Reshape.AsMaps(editor.Definition), editor.Scene.Fractal.Placements[0]);
        ExactPoint Short(Vec3 point) => ExactPoint.From(point).Round(Places(view));
        handles.Chosen = maps.Rows.Count;
        Apply(Reshape.AddMap(maps, Short(handles.Frame.Middle), Short(Unplaced(placement, at.ToVec3() - placement.Origin))));
    }

    public void Delete(int index)
    {
        int least = handles.AreAnchors ? PolygonDefinition.LeastAnchors : 1;
        if (handles.Count <= least)
        {
            notices.Tell(handles.AreAnchors ? $"The polygon game needs {least} anchors." : "A fractal needs a map.");
            return;
        }
        _ = handles.Frame;
        handles.Chosen = null;
        Apply(Reshape.Remove(editor.Definition, index));
    }

    private static MapsDefinition Dragged(MapsDefinition maps, Handle handle, MapFrame frame, Vec3 pull, int places)
    {
        if (handle.Grip == Grip.Move)
            return Reshape.MoveMap(maps, handle.Index, ExactPoint.From(pull).Round(places));
        var map = frame.Pulled(maps.Rows[handle.Index].Map.ToAffine(), handle.Grip, pull);
        int linear = Math.Clamp(places + (int)Math.Ceiling(Math.Log10(frame.Half.Length)), 3, 17);
        return !double.IsFinite(map.Stretch + map.Origin.Length) ? maps : Reshape.WithMap(
            maps, handle.Index, new(ExactPoint.From(map.X).Round(linear), ExactPoint.From(map.Y).Round(linear), default, ExactPoint.From(map.Origin).Round(places)));
    }

    /// <summary>How far a held point moves to follow the pointer. In perspective that depends on how near the point is.</summary>
    private static Vec3 Pull(in View view, Vec3 held, PixelPoint from, PixelPoint to)
    {
        var pull = (view.ToModel(to) - view.ToModel(from)).ToVec3();
        return view.Is3D && view.ToPixel(held) is { } start && view.ToPixel(held + pull) is { } end && start != end
            ? pull * (double.Hypot(to.X - from.X, to.Y - from.Y) / double.Hypot(end.X - start.X, end.Y - start.Y))
            : pull;
    }

    /// <summary>Placements are similarities, so the transpose undoes them up to scale.</summary>
    private static Vec3 Unplaced(in Affine placement, Vec3 direction) => placement.TurnBack(direction) / (placement.Stretch * placement.Stretch);

    /// <summary>As many decimals as tell one pixel from the next, so that dragged numbers stay short.</summary>
    private static int Places(in View view) =>
        (int)Math.Clamp(Math.Ceiling(-Math.Log10((view.ToModel(new(1, 0)) - view.ToModel(default)).ToVec3().Length)), 0, 17);

    private void Apply(Definition definition)
    {
        editor.Redefine(definition, holdView: true);
        handles.KeepFrame();
    }
}
