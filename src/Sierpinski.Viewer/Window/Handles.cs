using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Where the handles of the anchors or maps are on the canvas.</summary>
internal sealed class Handles(Editor editor)
{
    private const int MostOutlined = 32;

    private readonly List<(Handle Handle, Vec3 At)> modelGrips = [];
    private readonly List<(int Index, Vec3 From, Vec3 To)> modelLines = [];
    private readonly List<(Handle Handle, PixelPoint At)> grips = [];
    private readonly List<(int Index, PixelPoint From, PixelPoint To)> lines = [];
    private (Definition?, int?) modelled;
    private (SceneSettings?, PixelSize) projected;
    private Definition? framed;
    private MapFrame frame;
    private int? chosen;

    /// <summary>The anchor or map that was last pressed.</summary>
    public int? Chosen
    {
        get => chosen < Count ? chosen : null;
        set => chosen = value;
    }

    /// <summary>The handle under the pointer.</summary>
    public Handle? Hot { get; set; }

    public bool AreAnchors => Reshape.AsPolygon(editor.Definition) is not null;

    public MapFrame Frame
    {
        get
        {
            if (!ReferenceEquals(framed, editor.Definition))
                (frame, framed) = (MapFrame.Around(editor.Scene.Fractal), editor.Definition);
            return frame;
        }
    }

    /// <summary>Later handles lie on top.</summary>
    public List<(Handle Handle, PixelPoint At)> Grips => Refreshed().grips;

    public List<(int Index, PixelPoint From, PixelPoint To)> Lines => Refreshed().lines;

    public int Count => editor.Definition switch
    {
        PolygonDefinition polygon => polygon.Anchors?.Count ?? polygon.Vertices,
        MapsDefinition maps => maps.Rows.Count,
        _ => editor.Scene.Fractal.Maps.Count,
    };

    /// <summary>The fractal's bounds change under a drag. Keeping the frame stops the handles from sliding away from the pointer.</summary>
    public void KeepFrame() => framed = editor.Definition;

    public Handle? At(PixelPoint pointer, double reach)
    {
        Handle? nearest = null;
        foreach (var (handle, at) in Grips)
        {
            if (double.Hypot(at.X - pointer.X, at.Y - pointer.Y) is var distance && distance <= reach)
                (nearest, reach) = (handle, distance);
        }
        return nearest;
    }

    public Vec3 InModel(Handle handle) => Refreshed().modelGrips.Find(grip => grip.Handle == handle).At;

    private Handles Refreshed()
    {
        if (modelled != (editor.Definition, Chosen))
        {
            (modelled, projected) = ((editor.Definition, Chosen), default);
            modelGrips.Clear();
            modelLines.Clear();
            if (Reshape.AsPolygon(editor.Definition) is { } polygon)
                ModelAnchors([.. polygon.Corners().Select(corner => corner.ToVec3())]);
            else
                ModelMaps(Reshape.AsMaps(editor.Definition));
        }
        if (projected != (editor.Scene, editor.Canvas))
        {
            projected = (editor.Scene, editor.Canvas);
            Project(new View(editor.Scene, editor.Canvas));
        }
        return this;
    }

    private void ModelAnchors(Vec3[] anchors)
    {
        for (int i = 0; i < anchors.Length; i++)
        {
            modelGrips.Add((new(i, Grip.Move), anchors[i]));
            modelLines.Add((-1, anchors[i], anchors[(i + 1) % anchors.Length]));
        }
    }

    private void ModelMaps(MapsDefinition maps)
    {
        var fractal = editor.Scene.Fractal;
        Vec3[] box = [Frame.At(-1, -1), Frame.At(1, -1), Frame.At(1, 1), Frame.At(-1, 1)];
        for (int i = 0; i < maps.Rows.Count; i++)
        {
            var map = fractal.Placements[0] * maps.Rows[i].Map.ToAffine();
            if (!maps.Is3D && (i == Chosen || maps.Rows.Count <= MostOutlined))
                modelLines.AddRange(box.Select((corner, side) => (i, map.Apply(corner), map.Apply(box[(side + 1) % 4]))));
            if (maps.Is3D && i == Chosen)
                modelLines.AddRange(fractal.Base.Edges.Select(edge => (i, map.Apply(fractal.Base.Vertices[edge.From]), map.Apply(fractal.Base.Vertices[edge.To]))));
            foreach (var grip in !maps.Is3D && i == Chosen ? [Grip.Across, Grip.Up, Grip.Corner, Grip.Move] : (Grip[])[Grip.Move])
                modelGrips.Add((new(i, grip), map.Apply(Frame.At(grip))));
        }
    }

    private void Project(View view)
    {
        grips.Clear();
        lines.Clear();
        // A strip has many pictures, and the handles would belong to none.
        if (Layout.PaneCount(editor.Scene, editor.Canvas) > 1)
            return;
        PixelPoint? Shown(Vec3 point) => point.Length < Limits.Coordinate.Most ? view.ToPixel(point) : null;
        foreach (var (handle, at) in modelGrips)
        {
            if (Shown(at) is { } pixel)
                grips.Add((handle, pixel));
        }
        foreach (var (index, from, to) in modelLines)
        {
            if (Shown(from) is { } start && Shown(to) is { } end)
                lines.Add((index, start, end));
        }
    }
}
