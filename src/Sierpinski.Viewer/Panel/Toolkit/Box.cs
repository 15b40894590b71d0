using System.Numerics;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>A rectangle in pixels. Layouts are made by cutting pieces off one.</summary>
internal record struct Box(float Left, float Top, float Right, float Bottom)
{
    public readonly float Width => Right - Left;

    public readonly float Height => Bottom - Top;

    public readonly Vector2 Min => new(Left, Top);

    public readonly Vector2 Max => new(Right, Bottom);

    public readonly Vector2 Size => Max - Min;

    public readonly Vector2 Middle => (Min + Max) / 2;

    public static Box Of(PixelRect area) => new(area.Left, area.Top, area.Right, area.Bottom);

    public static Box Around(Vector2 middle, Vector2 size)
    {
        var min = Vector2.Round(middle - size / 2);
        return new(min.X, min.Y, min.X + size.X, min.Y + size.Y);
    }

    public readonly bool Holds(Vector2 point) => point.X >= Left && point.X < Right && point.Y >= Top && point.Y < Bottom;

    public readonly Box Inset(float across, float down) => new(Left + across, Top + down, Right - across, Bottom - down);

    /// <summary>One of some equal columns.</summary>
    public readonly Box Column(int index, int count, float gap = 0)
    {
        float pitch = (Width + gap) / count;
        return this with { Left = MathF.Round(Left + index * pitch), Right = MathF.Round(Left + (index + 1) * pitch - gap) };
    }

    public Box CutLeft(float width, float gap = 0)
    {
        var piece = this with { Right = Left + width };
        Left += width + gap;
        return piece;
    }

    public Box CutRight(float width, float gap = 0)
    {
        var piece = this with { Left = Right - width };
        Right -= width + gap;
        return piece;
    }

    public Box CutTop(float height, float gap = 0)
    {
        var piece = this with { Bottom = Top + height };
        Top += height + gap;
        return piece;
    }

    public Box CutBottom(float height, float gap = 0)
    {
        var piece = this with { Top = Bottom - height };
        Bottom -= height + gap;
        return piece;
    }
}
