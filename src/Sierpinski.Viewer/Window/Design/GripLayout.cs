using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Places the grips of the chosen map. Lengths are in the panel's units, so grips never crowd, however small the copy.</summary>
internal static class GripLayout
{
    public const float RingRadius = 62;
    public const float ArrowLength = 96;

    private const float MinHalfSide = 30;
    private const float Clearance = 28;
    private const float CanvasMargin = 16;
    private const int PlacesOnRing = 24;

    /// <summary>An axis that points nearly at the eye cannot be dragged along.</summary>
    private const float MinForeshortening = 0.2f;

    /// <summary>On the corners and edges of a 2D frame.</summary>
    /// <param name="taken">Where the handle that moves the map stands.</param>
    public static IEnumerable<PlacedGrip> Flat(int index, CopyOutline outline, PixelPoint taken, PixelSize canvas, float scale)
    {
        var up = outline.Up.UnitOr(Perpendicular(outline.Across.UnitOr(Vector2.UnitX)));
        var across = outline.Across.UnitOr(-Perpendicular(up));
        var halfWidth = across * Math.Max(outline.Across.Length() / 2, MinHalfSide * scale);
        var halfHeight = up * Math.Max(outline.Up.Length() / 2, MinHalfSide * scale);
        PlacedGrip At(Grip grip, int right, int top, Vector2 along)
        {
            var offset = halfWidth * right + halfHeight * top;
            var middle = outline.At(0.5f, 0.5f);
            var at = middle.Plus(offset * ShareOnCanvas(middle, offset, canvas, scale));
            // An anchor stands on the edge of its copy.
            if (at.StepTo(taken).Length() < Clearance * scale)
                at = taken.Plus(taken.StepTo(middle).UnitOr(offset.UnitOr(up)) * Clearance * scale);
            return new(new(index, grip), at, along);
        }

        return
        [
            At(Grip.Turn, -1, 1, Vector2.UnitX),
            At(Grip.Height, 0, 1, up),
            At(Grip.Scale, 1, 1, (halfWidth + halfHeight).UnitOr(up)),
            At(Grip.Width, 1, 0, across),
            At(Grip.Flip, 1, -1, across),
            At(Grip.Shear, 0, -1, across),
        ];
    }

    /// <summary>Around the pivot of a 3D map: an arrow along each axis, a grip on the ring about each, and one to scale.</summary>
    /// <param name="turn">Turns the model's directions into view space.</param>
    public static List<PlacedGrip> Solid(int index, PixelPoint pivot, Affine turn, float scale)
    {
        List<PlacedGrip> grips = [];
        float Room(Vector2 offset) => grips.Select(grip => grip.At).Append(pivot).Min(other => other.StepTo(pivot.Plus(offset)).Length()) / scale;
        for (int axis = 0; axis < 3; axis++)
        {
            var along = OnCanvas(turn.Turn(MapDrag.Axis(axis)));
            if (along.Length() >= MinForeshortening)
                grips.Add(new(new(index, Grip.SlideX + axis), pivot.Plus(Vector2.Normalize(along) * ArrowLength * scale), Vector2.Normalize(along)));
        }

        double[] angles = [.. Enumerable.Range(0, PlacesOnRing).Select(i => 360.0 * i / PlacesOnRing)];
        for (int axis = 0; axis < 3; axis++)
        {
            // The best place has room first, and then is on the near side, where the ring runs as the drag does.
            Vec3 Spoke(double degrees) => OnRing(turn, axis, degrees);
            double best = angles.MaxBy(angle => Math.Min(Room(OnCanvas(Spoke(angle)) * RingRadius * scale), Clearance) + Spoke(angle).Z);
            var along = OnCanvas(Spoke(best + 90)).UnitOr(Vector2.UnitX);
            grips.Add(new(new(index, Grip.TurnX + axis), pivot.Plus(OnCanvas(Spoke(best)) * RingRadius * scale), along));
        }

        Vector2[] diagonals = [new(1, -1), new(-1, -1), new(1, 1), new(-1, 1)];
        var outward = diagonals.Select(Vector2.Normalize).MaxBy(diagonal => Math.Min(Room(diagonal * ArrowLength * scale), Clearance));
        grips.Add(new(new(index, Grip.Scale), pivot.Plus(outward * ArrowLength * scale), outward));
        return grips;
    }

    /// <summary>A point of the unit circle about one of the model's axes, in view space. The angle runs anticlockwise.</summary>
    public static Vec3 OnRing(in Affine turn, int axis, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return turn.Turn(MapDrag.Axis((axis + 1) % 3) * cos + MapDrag.Axis((axis + 2) % 3) * sin);
    }

    /// <summary>Y runs up in view space, and down the canvas.</summary>
    public static Vector2 OnCanvas(Vec3 direction) => new((float)direction.X, (float)-direction.Y);

    /// <summary>A turned frame's corners often stand off the canvas. Their grips come in toward the middle, as far as there is room.</summary>
    private static float ShareOnCanvas(PixelPoint middle, Vector2 offset, PixelSize canvas, float scale)
    {
        float margin = CanvasMargin * scale;
        double Share(double from, double step, int length) => step == 0 ? 1 : ((step > 0 ? length - margin : margin) - from) / step;
        double share = Math.Min(Share(middle.X, offset.X, canvas.Width), Share(middle.Y, offset.Y, canvas.Height));
        return share < 1 && share * offset.Length() >= MinHalfSide * scale ? (float)share : 1;
    }

    private static Vector2 Perpendicular(Vector2 direction) => new(direction.Y, -direction.X);
}
