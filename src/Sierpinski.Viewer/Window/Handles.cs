using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Where the handles of the anchors or maps are on the canvas, and which the user is at.</summary>
internal sealed class Handles(Editor editor, Backdrop backdrop)
{
    private readonly List<PlacedGrip> grips = [];
    private readonly Dictionary<int, CopyOutline?> outlines = [];
    private (Definition? Definition, Affine[] Maps, Vec3[]? Anchors) modelled = (null, [], null);
    private (Definition?, SceneSettings?, PixelSize, MapFrame, int?, float) projected;
    private View view;
    private int? chosen;

    public FrameKeeper FrameKeeper { get; } = new(editor, backdrop);

    /// <summary>Pixels for each unit in which the grips are laid out.</summary>
    public float Scale { get; set; } = 1;

    /// <summary>The anchor or map that was last pressed.</summary>
    public int? Chosen
    {
        get => chosen < Count ? chosen : null;
        set => chosen = value;
    }

    /// <summary>The handle under the pointer.</summary>
    public Handle? Hot { get; set; }

    /// <summary>The map whose frame the pointer is in.</summary>
    public int? Entered { get; set; }

    /// <summary>The map whose row of the table the pointer is on.</summary>
    public int? Listed { get; set; }

    public bool AreAnchors => Reshape.AsPolygon(editor.Definition) is not null;

    /// <summary>Later handles lie on top. The first are those that move each anchor or map.</summary>
    public List<PlacedGrip> Grips => Projected().grips;

    /// <summary>Turns the model's directions into view space.</summary>
    public Affine Turn => Projected().view.Turn;

    /// <summary>The frame that the maps' frames are copies of.</summary>
    public CopyOutline? Whole => OutlineOf(-1);

    /// <summary>Why the fractal on show has no maps to drag or to vary, or null.</summary>
    public string? WhyNot => editor.Scene.Definition.Build() switch
    {
        { LSystem: not null } => "An L-system has productions, and no maps to drag or to vary.",
        { Parts: not null } => "The maps of a fractal with several parts cannot be dragged or varied. Edit its rows on the Shape page.",
        _ => null,
    };

    public int Count => editor.Definition switch
    {
        _ when WhyNot is not null => 0,
        PolygonDefinition polygon => polygon.Anchors?.Count ?? polygon.Vertices,
        MapsDefinition maps => maps.Rows.Count,
        _ => editor.Scene.Fractal.Maps.Count,
    };

    /// <summary>The maps being edited, each followed by the first placement.</summary>
    public IReadOnlyList<Affine> PlacedMaps => Modelled().Maps;

    /// <summary>A strip has many pictures, and the handles would belong to none.</summary>
    private bool AreHidden => WhyNot is not null || Layout.PaneCount(editor.Scene, editor.Canvas) > 1;

    public Handle? At(PixelPoint pointer, double reach)
    {
        Handle? nearest = null;
        foreach (var (handle, at, _) in Grips)
        {
            if (double.Hypot(at.X - pointer.X, at.Y - pointer.Y) is var distance && distance <= reach)
                (nearest, reach) = (handle, distance);
        }
        return nearest;
    }

    /// <summary>The smallest 2D frame that holds a point, so that one inside another can be reached.</summary>
    public int? FrameAt(PixelPoint pointer)
    {
        (int? Index, float Area) smallest = (null, float.MaxValue);
        for (int i = 0; !editor.Scene.Fractal.Is3D && i < PlacedMaps.Count; i++)
        {
            if (OutlineOf(i) is { } outline && outline.Area < smallest.Area && outline.Holds(pointer))
                smallest = (i, outline.Area);
        }
        return smallest.Index;
    }

    /// <summary>Null where the frame does not show.</summary>
    public CopyOutline? OutlineOf(int index)
    {
        if (Projected().outlines.TryGetValue(index, out var outline) || AreHidden || index >= PlacedMaps.Count)
            return outline;
        return outlines[index] = CopyOutline.Of(index < 0 ? editor.Scene.Fractal.Placements[0] : PlacedMaps[index], FrameKeeper.Frame, view);
    }

    /// <summary>The point that the handle of an anchor or a map stands on.</summary>
    public Vec3 InModel(int index) => Modelled().Anchors?[index] ?? PlacedMaps[index].Apply(FrameKeeper.Frame.Pivot);

    private (Definition? Definition, Affine[] Maps, Vec3[]? Anchors) Modelled() =>
        ReferenceEquals(modelled.Definition, editor.Definition) ? modelled : modelled = Model(editor.Definition, editor.Scene.Fractal);

    private static (Definition, Affine[], Vec3[]?) Model(Definition definition, Fractal shown)
    {
        // A polygon that cannot be drawn has no maps of its own.
        var maps = definition is MapsDefinition edited ? edited.Rows.Select(row => row.Map.ToAffine()) : shown.Maps;
        var anchors = Reshape.AsPolygon(definition)?.Corners().Select(corner => corner.ToVec3());
        return (definition, [.. maps.Select(map => shown.Placements[0] * map)], anchors?.ToArray());
    }

    private Handles Projected()
    {
        var wanted = (editor.Definition, editor.Scene, editor.Canvas, FrameKeeper.Frame, Chosen, Scale);
        if (projected == wanted)
            return this;
        projected = wanted;
        view = new(editor.Scene, editor.Canvas);
        grips.Clear();
        outlines.Clear();
        if (!AreHidden)
            PlaceGrips();
        return this;
    }

    /// <summary>A little slack keeps the points of the middle plane from flickering between the two.</summary>
    private bool IsBehind(Vec3 point)
    {
        var ball = editor.Scene.Fractal.Bounds.Ball;
        return view.Turn.Turn(point - ball.Center).Z < -0.1 * ball.Radius;
    }

    private void PlaceGrips()
    {
        PixelPoint? held = null;
        for (int i = 0; i < Count; i++)
        {
            if (CopyOutline.Shown(InModel(i), view) is not { } at)
                continue;
            grips.Add(new(new(i, Grip.Move), at, default) { IsBehind = view.Is3D && IsBehind(InModel(i)) });
            held = i == Chosen ? at : held;
        }
        if (Chosen is not { } index || held is not { } pivot)
            return;
        if (view.Is3D)
            grips.AddRange(GripLayout.Solid(index, pivot, view.Turn, Scale));
        else if (OutlineOf(index) is { } outline && (!AreAnchors || editor.Refusal is null))
            grips.AddRange(GripLayout.Flat(index, outline, pivot, editor.Canvas, Scale));
    }
}
