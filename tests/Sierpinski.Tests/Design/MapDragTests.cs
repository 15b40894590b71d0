using Sierpinski.Geometry;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Tests.Design;

public sealed class MapDragTests
{
    private static readonly MapFrame Square = new(default, new(1, 1), new(0.5, 0.5));
    private static readonly Snap Snapping = new(0.01);
    private static readonly Snap Free = new(0);

    /// <summary>Of the lower left quarter of the unit square.</summary>
    private static readonly MapDrag Drag = new(Designs.Starter(is3D: false).Rows[0].Map, Square, Square, is3D: false);

    [Theory, InlineData("dragon"), InlineData("fern"), InlineData("koch-snowflake"), InlineData("levy"), InlineData("tetrahedron-five")]
    public void The_frame_holds_the_fractal_closely_and_so_each_map_s_frame_holds_its_copy(string name)
    {
        var fractal = Catalogue.Find(name).Definition.Build();
        var frame = MapFrame.Around(fractal);
        var walk = new ChaosWalk(fractal, frame.Pivot, seed: 1);
        Vec3 min = frame.Max, max = frame.Min;
        for (int i = -200; i < 50_000; i++)
        {
            walk.Jump();
            if (i >= 0)
                (min, max) = (Vec3.Min(min, walk.Point), Vec3.Max(max, walk.Point));
        }
        for (int axis = 0; axis < (fractal.Is3D ? 3 : 2); axis++)
        {
            Assert.InRange((min - frame.Min)[axis] / frame.Size[axis], -1e-3, 0.06);
            Assert.InRange((frame.Max - max)[axis] / frame.Size[axis], -1e-3, 0.06);
        }
    }

    [Fact]
    public void A_move_snaps_an_edge_to_an_exact_third_and_a_free_one_does_not()
    {
        Assert.Equal("0.5 0 0 0.5 1/3 0.5", Text(Drag.Move(new(0.338, 0.493), Snapping, places: 3)));
        Assert.Equal("0.5 0 0 0.5 0.338 0.493", Text(Drag.Move(new(0.338, 0.493), Free, places: 3)));
    }

    [Fact]
    public void A_turn_keeps_the_middle_in_place_and_snaps_to_a_right_angle()
    {
        var turned = Drag.Turn(from: new(0.5, 0.25), to: new(0.26, 0.5), Snapping);
        Assert.Equal(("0 -0.5 0.5 0 0.5 0", "Turn 90°"), (Text(turned), turned.Readout));
        Assert.Equal("Turn 87.7°", Drag.Turn(from: new(0.5, 0.25), to: new(0.26, 0.5), Free).Readout);
    }

    [Fact]
    public void Scale_width_height_and_shear_each_change_their_own_numbers_and_pin_the_far_side()
    {
        Assert.Equal("1/3 0 0 1/3 0 0", Text(Drag.ScaleByCorner(new(-0.17, -0.16), Snapping)));
        Assert.Equal("0.75 0 0 0.5 0 0", Text(Drag.Widen(new(0.245, 0.3), Snapping)));
        Assert.Equal("0.5 0 0 -0.25 0 0", Text(Drag.Heighten(new(0.3, -0.753), Snapping)));
        Assert.Equal("0.5 0.5 0 0.5 -0.5 0", Text(Drag.Shear(new(-0.49, 0.2), Snapping)));
        Assert.Equal("-0.5 0 0 0.5 0.5 0", string.Join(' ', Drag.Flipped().ToRow(is3D: false)));
    }

    [Fact]
    public void A_stalk_with_no_width_can_be_widened()
    {
        var stalk = new MapDrag(Catalogue.Find("fern").Definition.AsMaps().Rows[0].Map, Square, Square, is3D: false);
        Assert.Equal("0.2 0 0 0.16 0 0", Text(stalk.Widen(new(0.2, 0), Snapping)));
    }

    [Fact]
    public void Scale_and_turns_give_back_any_3D_matrix_even_one_that_collapses_or_locks_two_axes()
    {
        var random = new Random(3);
        Vec3 Any() => new(random.Next(-2, 3) / 2.0, random.Next(-2, 3) / 2.0, random.Next(-2, 3) / 2.0);
        for (int i = 0; i < 3000; i++)
        {
            var map = new Affine(Any(), Any(), Any(), default);
            var back = Pose.Of(map).ToAffine();
            Assert.True((back.X - map.X).Length + (back.Y - map.Y).Length + (back.Z - map.Z).Length < 1e-9, $"{map} came back as {back}");
        }
        var pose = Pose.Of(Affine.RotationY(30) * Affine.Scaling(0.5));
        Assert.InRange((pose.Scale - new Vec3(0.5, 0.5, 0.5)).Length + (pose.Degrees - new Vec3(0, 30, 0)).Length, 0, 1e-9);
    }

    private static string Text(DraggedMap dragged) => string.Join(' ', dragged.Map.ToRow(is3D: false));
}
