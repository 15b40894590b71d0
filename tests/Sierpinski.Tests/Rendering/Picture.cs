using Sierpinski.Scenes;

namespace Sierpinski.Tests.Rendering;

/// <summary>Rendered pixels, and the questions that tests ask of them.</summary>
internal sealed record Picture(Image Image, string Notice)
{
    public IEnumerable<(int X, int Y)> Pixels => Enumerable.Range(0, Image.Width * Image.Height).Select(i => (i % Image.Width, i / Image.Width));

    /// <summary>The summed brightness, in whole pixels.</summary>
    public double Ink => Pixels.Sum(pixel => Brightness(pixel.X, pixel.Y));

    public Rgba this[int x, int y]
    {
        get
        {
            var rgba = Image.Pixels.AsSpan(4 * (y * Image.Width + x));
            return new(rgba[0], rgba[1], rgba[2], rgba[3]);
        }
    }

    public double Brightness(int x, int y) => Math.Max(this[x, y].R, Math.Max(this[x, y].G, this[x, y].B)) / 255.0;

    /// <summary>The share of the pixels in which some channel differs by more than a tolerance.</summary>
    public double ShareUnlike(Picture other, int tolerance = 16) =>
        Image.Pixels.Chunk(4).Zip(other.Image.Pixels.Chunk(4)).Count(pair => pair.First.Zip(pair.Second).Any(both => Math.Abs(both.First - both.Second) > tolerance))
        / (double)(Image.Width * Image.Height);

    /// <summary>The share of the lit pixels that have nothing within two pixels in another picture.</summary>
    public double ShareFarFrom(Picture other)
    {
        var lit = Pixels.Where(pixel => Brightness(pixel.X, pixel.Y) > 0.1).ToArray();
        Assert.NotEmpty(lit);
        return lit.Count(pixel => !other.IsLitNear(pixel.X, pixel.Y, 2)) / (double)lit.Length;
    }

    /// <summary>Checks that pixels well inside a set are white, and those well outside it black. Those on an edge may be either.</summary>
    public void Shows(Func<double, double, bool> isInside)
    {
        int inside = 0, outside = 0;
        foreach (var (x, y) in Pixels.Where(pixel => (pixel.X + 2 * pixel.Y) % 5 == 0))
        {
            bool expected = isInside(x + 0.5, y + 0.5);
            if (Brightness(x, y) != (expected ? 1 : 0) && Enumerable.Range(0, 25).Any(i => isInside(x - 0.1 + i % 5 * 0.3, y - 0.1 + i / 5 * 0.3) != expected))
                continue;
            Assert.True(Brightness(x, y) == (expected ? 1 : 0), $"pixel {x},{y} is {this[x, y]}");
            (inside, outside) = expected ? (inside + 1, outside) : (inside, outside + 1);
        }
        Assert.True(inside > 200 && outside > 200, $"only {inside} pixels inside and {outside} outside");
    }

    /// <summary>Whether any pixel within a few of this one is lit.</summary>
    public bool IsLitNear(int x, int y, int reach)
    {
        for (int row = Math.Max(0, y - reach); row <= Math.Min(Image.Height - 1, y + reach); row++)
        {
            for (int column = Math.Max(0, x - reach); column <= Math.Min(Image.Width - 1, x + reach); column++)
            {
                if (Brightness(column, row) > 0)
                    return true;
            }
        }
        return false;
    }
}
