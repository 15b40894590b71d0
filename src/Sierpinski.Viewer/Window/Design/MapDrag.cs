using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>A map after a drag.</summary>
/// <param name="Readout">What the drag has set, to show beside the pointer.</param>
internal sealed record DraggedMap(ExactAffine Map, string Readout)
{
    /// <summary>The lines of the guide that the copy has snapped to.</summary>
    public IReadOnlyList<(Vec3 From, Vec3 To)> Guides { get; init; } = [];
}

/// <summary>The geometry of dragging one map by its grips. Points and pulls are in the model, before its placement.</summary>
/// <param name="guide">The box whose simple fractions the copy snaps to.</param>
internal sealed class MapDrag(ExactAffine exact, MapFrame frame, MapFrame guide, bool is3D)
{
    private const double MinScale = 0.01;
    private const double MaxScale = 0.99;
    private const double MaxShear = 80;

    private static readonly Vec3 OutOfPlane = new(0, 0, 1);

    private readonly Affine map = exact.ToAffine();

    private double Size => Math.Max(Math.Max(map.X.Length, map.Y.Length), map.Z.Length);

    /// <summary>A stalk has no width, and so no direction across but the one at right angles to its height.</summary>
    private Vec3 Across => map.X != default ? map.X.Unit() : map.Y != default ? map.Y.Cross(OutOfPlane).Unit() : new(1, 0);

    private Vec3 Up => map.Y != default ? map.Y.Unit() : OutOfPlane.Cross(Across);

    public static Vec3 Axis(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    /// <param name="places">The decimals to keep of a pull that does not snap.</param>
    public DraggedMap Move(Vec3 pull, Snap snap, int places)
    {
        List<(Vec3, Vec3)> guides = [];
        Real Moved(int axis)
        {
            if (Math.Abs(pull[axis]) <= snap.Reach)
                return exact.Origin[axis];
            var stops = Stops(axis);
            if (snap.Nearest(pull[axis], stops.Select(stop => stop.Pull)) is not { } snapped)
                return exact.Origin[axis] + Real.From(pull[axis]).Round(places);
            double share = stops.First(stop => stop.Pull == snapped).Share;
            if (!is3D)
                guides.Add(axis == 0 ? (guide.At(share, 0), guide.At(share, 1)) : (guide.At(0, share), guide.At(1, share)));
            return Snap.Tidy(map.Origin[axis] + snapped);
        }

        var origin = new ExactPoint(Moved(0), Moved(1), Moved(2));
        var numbers = Enumerable.Range(0, is3D ? 3 : 2).Select(axis => Snap.Text(origin[axis].ToDouble()));
        return new(exact with { Origin = origin }, $"Shift {string.Join(", ", numbers)}") { Guides = guides };
    }

    /// <summary>Turns a 2D copy as far as the pointer has gone round its pivot.</summary>
    public DraggedMap Turn(Vec3 from, Vec3 to, Snap snap)
    {
        var pivot = map.Apply(frame.Pivot);
        double swept = Degrees((from - pivot).Cross(to - pivot).Z, (from - pivot).Dot(to - pivot));
        double before = ScaleRotation.Of(map).Theta;
        double after = snap.Angle(before + swept);
        return Pinned(Portable.Rotation(OutOfPlane, after - before) * map, frame.Pivot, $"Turn {Snap.Text(after)}°");
    }

    public DraggedMap TurnAbout(int axis, double degrees, Snap snap)
    {
        double turn = snap.Angle(degrees);
        return Pinned(Portable.Rotation(Axis(axis), turn) * map, frame.Pivot, $"Turn by {Snap.Text(turn)}°");
    }

    /// <summary>Pulls a 2D copy's upper right corner, while the opposite one stays put.</summary>
    public DraggedMap ScaleByCorner(Vec3 pull, Snap snap)
    {
        var diagonal = map.Turn(frame.Size);
        double factor = diagonal == default ? 1 : 1 + pull.Dot(diagonal) / diagonal.Dot(diagonal);
        return Scale(factor, frame.Min, snap);
    }

    /// <param name="pin">The point of the frame whose image stays put.</param>
    public DraggedMap Scale(double factor, Vec3 pin, Snap snap)
    {
        double size = Math.Clamp(snap.Scale(Size * factor, frame.Size.Length), MinScale, Math.Max(MaxScale, Size));
        return Pinned(Size == 0 ? map : Affine.Scaling(size / Size) * map, pin, $"Scale {Snap.Text(size)}");
    }

    /// <summary>Pulls the right edge. Past the left one, the copy flips.</summary>
    public DraggedMap Widen(Vec3 pull, Snap snap)
    {
        double width = snap.Scale(map.X.Length + pull.Dot(Across) / frame.Size.X, frame.Size.X, map.Y.Length);
        return Pinned(map with { X = Across * width }, frame.Min, $"Width {Snap.Text(width)}");
    }

    public DraggedMap Heighten(Vec3 pull, Snap snap)
    {
        double height = snap.Scale(map.Y.Length + pull.Dot(Up) / frame.Size.Y, frame.Size.Y, map.X.Length);
        return Pinned(map with { Y = Up * height }, frame.Min, $"Height {Snap.Text(height)}");
    }

    /// <summary>Slides the bottom edge along itself, while the top one stays put.</summary>
    public DraggedMap Shear(Vec3 pull, Snap snap)
    {
        var upright = map.Y - Across * map.Y.Dot(Across);
        double lean = map.Y.Dot(Across) - pull.Dot(Across) / frame.Size.Y;
        double angle = Math.Clamp(snap.Angle(Degrees(lean, upright.Length)), -MaxShear, MaxShear);
        return Pinned(map with { Y = upright + Across * (upright.Length * double.TanPi(angle / 180)) }, frame.Max, $"Shear {Snap.Text(angle)}°");
    }

    /// <summary>Mirrors the copy left to right where it stands.</summary>
    public ExactAffine Flipped() => exact * new ExactAffine(new(-1, 0), new(0, 1), new(0, 0, is3D ? 1 : 0), new(Snap.Tidy(2 * frame.Pivot.X), 0));

    private static double Degrees(double y, double x) => 180 * double.Atan2Pi(y, x);

    /// <summary>The pulls along an axis that bring an edge of the copy to a simple share of the guide, or its middle to the middle.</summary>
    private (double Pull, double Share)[] Stops(int axis)
    {
        double[] corners = [.. guide.Corners(is3D).Select(corner => map.Apply(corner)[axis])];
        double low = corners.Min(), high = corners.Max();
        (double, double) Stop(double edge, double share) => (guide.Min[axis] + share * guide.Size[axis] - edge, share);
        return [.. Snap.Shares.Select(share => Stop(low, share)), .. Snap.Shares.Select(share => Stop(high, share)), Stop((low + high) / 2, 0.5)];
    }

    private DraggedMap Pinned(Affine changed, Vec3 pin, string readout) =>
        new(Snap.Tidy(changed with { Origin = map.Apply(pin) - changed.Turn(pin) }), readout);
}
