using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Turns what is done to handles into edits of the fractal.</summary>
internal sealed class HandleEdits(Editor editor, Handles handles, Notices notices)
{
    /// <summary>The drag that is under way.</summary>
    public HandleDrag? Drag { get; private set; }

    public void Grab(Handle handle, PixelPoint from)
    {
        var grip = handles.Grips.Find(placed => placed.Handle == handle);
        handles.Chosen = handle.Index;
        if (handle.Grip == Grip.Flip)
            return;
        Drag = new(editor, handles, grip, from);
        handles.FrameKeeper.IsHeld = true;
    }

    public void DragTo(PixelPoint pointer, bool snaps)
    {
        if (Drag?.BelongsTo(editor) == true)
            Apply(Drag.MovedTo(pointer, snaps));
        else
            Release();
    }

    public void Release()
    {
        Drag = null;
        handles.FrameKeeper.IsHeld = false;
    }

    public void Flip(int index)
    {
        var maps = Reshape.AsMaps(editor.Definition);
        var map = new MapDrag(maps.Rows[index].Map, handles.FrameKeeper.Frame, handles.FrameKeeper.Guide, maps.Is3D);
        Apply(Reshape.WithMap(maps, index, map.Flipped()));
    }

    public void Add(PixelPoint pointer)
    {
        if (handles.WhyNot is { } reason)
        {
            notices.Tell(reason);
            return;
        }
        var view = new View(editor.Scene, editor.Canvas);
        var at = view.ToModel(pointer).Round(HandleDrag.Places(view));
        if (Reshape.AsPolygon(editor.Definition) is { } polygon)
        {
            (polygon, handles.Chosen) = Reshape.AddAnchor(polygon, at);
            Apply(polygon);
            return;
        }
        var (maps, placement) = (Reshape.AsMaps(editor.Definition), editor.Scene.Fractal.Placements[0]);
        ExactPoint Short(Vec3 point) => ExactPoint.From(point).Round(HandleDrag.Places(view));
        handles.Chosen = maps.Rows.Count;
        Apply(Reshape.AddMap(maps, Short(handles.FrameKeeper.Frame.Pivot), Short(HandleDrag.Unplaced(placement, at.ToVec3() - placement.Origin))));
    }

    public void Delete(int index)
    {
        int least = handles.AreAnchors ? PolygonDefinition.LeastAnchors : 1;
        if (handles.Count <= least)
        {
            notices.Tell(handles.AreAnchors ? $"The polygon game needs {least} anchors." : "A fractal needs a map.");
            return;
        }
        handles.Chosen = null;
        Apply(Reshape.Remove(editor.Definition, index));
    }

    private void Apply(Definition definition) => editor.Redefine(definition, holdView: true);
}
