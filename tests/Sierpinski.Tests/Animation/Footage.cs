using Sierpinski.Scenes;

namespace Sierpinski.Tests.Animation;

/// <summary>Measures how much pictures differ.</summary>
internal static class Footage
{
    /// <summary>The mean difference of a channel, from 0 to 255, between the means of square blocks.</summary>
    public static double Distance(Image a, Image b, int block = 1)
    {
        int columns = (a.Width + block - 1) / block;
        var sums = new long[4 * columns * ((a.Height + block - 1) / block)];
        for (int i = 0; i < a.Pixels.Length; i++)
        {
            var (y, x) = Math.DivRem(i / 4, a.Width);
            sums[4 * (y / block * columns + x / block) + i % 4] += a.Pixels[i] - b.Pixels[i];
        }
        return sums.Sum(Math.Abs) / (3.0 * a.Width * a.Height);
    }

    /// <summary>From each frame to the next.</summary>
    public static double[] Steps(Image[] frames, int block = 1) => [.. frames.Zip(frames[1..], (a, b) => Distance(a, b, block))];

    public static double Brightness(Image image) => Distance(image, image with { Pixels = [.. image.Pixels.Select((value, i) => i % 4 == 3 ? value : (byte)0)] });
}
