using Sierpinski.Geometry;

namespace Sierpinski.Tests.Geometry;

public sealed class ScaleRotationTests
{
    [Theory]
    [InlineData(0, -0.5, 0.5, 0, 0.5, 0.5, 90, 90)]
    [InlineData(-0.5, 0, 0, -0.5, 0.5, 0.5, 180, 180)]
    [InlineData(-0.5, 0, 0, 0.25, -0.5, 0.25, 0, 0)]
    [InlineData(0.5, 0, 0, -0.25, 0.5, -0.25, 0, 0)]
    [InlineData(0, 0, 0, 0.16, 0, 0.16, 0, 0)]
    public void Turns_flips_and_stems_read_as_in_a_textbook(double a, double b, double c, double d, double r, double s, double theta, double phi) =>
        Assert.Equal(new(r, s, theta, phi), ScaleRotation.Of(new(new(a, c), new(b, d), default, default)));

    [Fact]
    public void Any_matrix_comes_back_in_doubles_and_in_exact_numbers()
    {
        var random = new Random(1);
        Vec3 Axis() => new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);
        for (int i = 0; i < 100; i++)
        {
            var map = new Affine(Axis(), Axis(), default, default);
            var form = ScaleRotation.Of(map);
            var exact = ScaleRotation.ToExact(Real.From(form.R), Real.From(form.S), Real.From(form.Theta), Real.From(form.Phi), default);
            Assert.All([form.ToAffine(), exact.ToAffine()], back => Assert.True((back.X - map.X).Length + (back.Y - map.Y).Length < 1e-14));
        }
    }

    [Fact]
    public void Round_angles_give_round_numbers()
    {
        var map = ScaleRotation.ToExact(1, 1, 60, -990, default);
        Assert.Equal(["0.5", "-1", "0"], new[] { map.X.X, map.Y.X, map.Y.Y }.Select(number => number.ToString()));
    }
}
