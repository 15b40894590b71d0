namespace Sierpinski.Scenes;

public readonly record struct PixelSize(int Width, int Height);

/// <summary>A place on the canvas, in pixels from its top left corner.</summary>
public readonly record struct PixelPoint(double X, double Y);

/// <summary>A part of the canvas, measured from its top left corner.</summary>
public readonly record struct PixelRect(int Left, int Top, int Width, int Height)
{
    public int Right => Left + Width;

    public int Bottom => Top + Height;

    public PixelSize Size => new(Width, Height);

    public static PixelRect All(PixelSize size) => new(0, 0, size.Width, size.Height);

    public PixelRect Intersect(PixelRect other)
    {
        int left = Math.Max(Left, other.Left), top = Math.Max(Top, other.Top);
        return new(left, top, Math.Max(0, Math.Min(Right, other.Right) - left), Math.Max(0, Math.Min(Bottom, other.Bottom) - top));
    }
}
