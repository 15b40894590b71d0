using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>One drag of a handle, from pixels to a new definition. Each move works from the start, so no error builds up.</summary>
internal sealed class HandleDrag
{
    /// <summary>How near a stop must be to take hold, in the panel's units.</summary>
    private const double SnapReach = 4;

    private static readonly double[] AnchorStops = [-1, -0.5, 0, 0.5, 1];

    private readonly PlacedGrip grip;
    private readonly PixelPoint from;
    private readonly View view;
    private readonly Definition definition;
    private readonly Affine placement;
    private readonly MapFrame frame, guide;
    private readonly Vec3 held;
    private readonly float scale;
    private readonly (SceneKind, OpenDocument) owner;

    public HandleDrag(Editor editor, Handles handles, PlacedGrip grip, PixelPoint from)
    {
        this.grip = grip;
        this.from = from;
        view = new(editor.Scene, editor.Canvas);
        definition = editor.Definition;
        placement = editor.Scene.Fractal.Placements[0];
        frame = handles.FrameKeeper.Frame;
        guide = handles.FrameKeeper.Guide;
        held = handles.InModel(grip.Handle.Index);
        scale = handles.Scale;
        owner = (editor.Scene.Kind, editor.Document);
    }

    /// <summary>What the last move set, in words.</summary>
    public string? Readout { get; private set; }

    /// <summary>The lines on the canvas that the last move snapped to.</summary>
    public List<(PixelPoint From, PixelPoint To)> Guides { get; } = [];

    private int Index => grip.Handle.Index;

    /// <summary>As many decimals as tell one pixel from the next, so that dragged numbers stay short.</summary>
    public static int Places(in View view) => (int)Math.Clamp(Math.Ceiling(-Math.Log10(PixelLength(view))), 0, 17);

    /// <summary>Placements are similarities, so the transpose undoes them up to scale.</summary>
    public static Vec3 Unplaced(in Affine placement, Vec3 direction) => placement.TurnBack(direction) / (placement.Stretch * placement.Stretch);

    /// <summary>False once a key has put another scene or fractal under the pointer.</summary>
    public bool BelongsTo(Editor editor) => owner == (editor.Scene.Kind, editor.Document);

    public Definition MovedTo(PixelPoint to, bool snaps)
    {
        var snap = new Snap(snaps ? SnapReach * scale * PixelLength(view) / placement.Stretch : 0);
        if (grip.Handle.Grip == Grip.Move && Reshape.AsPolygon(definition) is { } polygon)
            return MovedAnchor(polygon, held + Pull(to), snap);

        var maps = Reshape.AsMaps(definition);
        var dragged = Dragged(new(maps.Rows[Index].Map, frame, guide, maps.Is3D), to, snap);
        Readout = dragged.Readout;
        Guides.Clear();
        foreach (var (start, end) in dragged.Guides)
        {
            if (CopyOutline.Shown(placement.Apply(start), view) is { } first && CopyOutline.Shown(placement.Apply(end), view) is { } second)
                Guides.Add((first, second));
        }
        return Reshape.WithMap(maps, Index, dragged.Map);
    }

    private static double PixelLength(in View view) => (view.ToModel(new(1, 0)) - view.ToModel(default)).ToVec3().Length;

    /// <summary>An anchor stops in line with another, and at simple places.</summary>
    private PolygonDefinition MovedAnchor(PolygonDefinition polygon, Vec3 to, Snap snap)
    {
        var anchors = polygon.Corners();
        Real Snapped(int axis)
        {
            Real[] stops = [.. anchors.Select(anchor => anchor[axis]), .. AnchorStops.Select(Real.From)];
            return snap.Nearest(to[axis], stops.Select(stop => stop.ToDouble())) is { } nearest
                ? stops.First(stop => stop.ToDouble() == nearest)
                : Real.From(to[axis]).Round(Places(view));
        }

        var anchor = new ExactPoint(Snapped(0), Snapped(1));
        Readout = $"Anchor {Snap.Text(anchor.X.ToDouble())}, {Snap.Text(anchor.Y.ToDouble())}";
        return Reshape.MoveAnchor(polygon, Index, anchor);
    }

    private DraggedMap Dragged(MapDrag map, PixelPoint to, Snap snap)
    {
        var pull = Unplaced(placement, Pull(to));
        double along = Vector2.Dot(from.StepTo(to), grip.Along) / scale;
        return grip.Handle.Grip switch
        {
            // A free move in 3D runs along no axis, so it has nothing to snap to.
            Grip.Move => map.Move(pull, view.Is3D ? default : snap, Places(view)),
            Grip.Scale when view.Is3D => map.Scale(1 + along / GripLayout.ArrowLength, frame.Pivot, snap),
            Grip.Scale => map.ScaleByCorner(pull, snap),
            Grip.Width => map.Widen(pull, snap),
            Grip.Height => map.Heighten(pull, snap),
            Grip.Shear => map.Shear(pull, snap),
            Grip.Turn => map.Turn(InFrame(from), InFrame(to), snap),
            >= Grip.SlideX and <= Grip.SlideZ and var slide => map.Move(Slid(MapDrag.Axis(slide - Grip.SlideX), to), snap, Places(view)),
            var turn => map.TurnAbout(turn - Grip.TurnX, double.RadiansToDegrees(along / GripLayout.RingRadius), snap),
        };
    }

    private Vec3 InFrame(PixelPoint pixel) => Unplaced(placement, view.ToModel(pixel).ToVec3() - placement.Origin);

    /// <summary>How far along an axis the held point must go to keep level with the pointer.</summary>
    private Vec3 Slid(Vec3 axis, PixelPoint to)
    {
        var pull = view.Turn.Turn(Pull(to));
        var seen = view.Turn.Turn(axis) with { Z = 0 };
        return axis * (pull.Dot(seen) / seen.Dot(seen));
    }

    /// <summary>How far the held point moves to follow the pointer. In perspective that depends on how near the point is.</summary>
    private Vec3 Pull(PixelPoint to)
    {
        var pull = (view.ToModel(to) - view.ToModel(from)).ToVec3();
        return view.Is3D && view.ToPixel(held) is { } start && view.ToPixel(held + pull) is { } end && start != end
            ? pull * (double.Hypot(to.X - from.X, to.Y - from.Y) / double.Hypot(end.X - start.X, end.Y - start.Y))
            : pull;
    }
}
