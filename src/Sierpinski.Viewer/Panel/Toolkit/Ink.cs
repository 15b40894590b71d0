using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using ImGuiNET;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

internal enum Align { Left, Middle, Right }

/// <summary>Draws shapes and text into the current window. Text goes straight to the draw list, so a "%" or "##" in a name means nothing.</summary>
internal sealed unsafe class Ink(Fonts fonts)
{
    private const string Ellipsis = "…";

    private readonly byte[] utf8 = GC.AllocateArray<byte>(4096, pinned: true);

    /// <summary>Pixels for each unit.</summary>
    public float Scale { get; set; } = 1;

    /// <summary>Draws over every window.</summary>
    public bool IsOnTop { get; set; }

    public Fonts Fonts => fonts;

    private ImDrawListPtr List => IsOnTop ? ImGui.GetForegroundDrawList() : ImGui.GetWindowDrawList();

    private byte* Start => (byte*)Unsafe.AsPointer(ref utf8[0]);

    /// <summary>A length in units, as whole pixels.</summary>
    public float this[float units] => MathF.Round(units * Scale);

    public void Fill(Box box, Rgba color, float rounding = 0) => List.AddRectFilled(box.Min, box.Max, Packed(color), this[rounding]);

    public void Outline(Box box, Rgba color, float rounding, float width = 1) =>
        List.AddRect(box.Min, box.Max, Packed(color), this[rounding], ImDrawFlags.None, this[width]);

    public void Blend(Box box, Rgba left, Rgba right) =>
        List.AddRectFilledMultiColor(box.Min, box.Max, Packed(left), Packed(right), Packed(right), Packed(left));

    public void Disc(Vector2 middle, float radius, Rgba color) => List.AddCircleFilled(middle, radius * Scale, Packed(color));

    public void Ring(Vector2 middle, float radius, Rgba color, float width) =>
        List.AddCircle(middle, radius * Scale, Packed(color), 0, width * Scale);

    public void Line(Vector2 from, Vector2 to, Rgba color, float width) => List.AddLine(from, to, Packed(color), width * Scale);

    /// <summary>The corners go clockwise, or the edges are not smoothed.</summary>
    public void Triangle(Vector2 a, Vector2 b, Vector2 c, Rgba color) => List.AddTriangleFilled(a, b, c, Packed(color));

    /// <summary>A convex polygon. The corners go clockwise, as a triangle's do.</summary>
    public void Polygon(Span<Vector2> corners, Rgba color) => List.AddConvexPolyFilled(ref corners[0], corners.Length, Packed(color));

    public void Picture(Box box, nint texture, float rounding, ImDrawFlags corners = ImDrawFlags.RoundCornersTop) =>
        List.AddImageRounded(texture, box.Min, box.Max, Vector2.Zero, Vector2.One, Packed(Rgba.White), this[rounding], corners);

    /// <summary>Paints a colour through the opaque parts of a white picture.</summary>
    public void Stencil(Box box, nint texture, Rgba color) => List.AddImage(texture, box.Min, box.Max, Vector2.Zero, Vector2.One, Packed(color));

    public void Draw(Icon icon, Vector2 middle, Rgba color) => Draw(icon, middle, color, Vector2.UnitX);

    /// <param name="right">Where a step to the icon's right goes, which turns and scales it.</param>
    public void Draw(Icon icon, Vector2 middle, Rgba color, Vector2 right, bool isFlipped = false)
    {
        var down = new Vector2(-right.Y, right.X);
        foreach (var stroke in icon.Strokes)
        {
            foreach (var point in stroke)
                List.PathLineTo(middle + (right * (isFlipped ? -point.X : point.X) + down * point.Y) * Scale);
            List.PathStroke(Packed(color), ImDrawFlags.None, 1.4f * Scale * Math.Max(1, right.Length()));
        }
    }

    /// <param name="wrap">The width at which lines break; 0 is never.</param>
    public Vector2 Measure(string text, Face face = Face.Body, float wrap = 0) =>
        Measure(Wrapped(text, face, wrap), face, float.MaxValue, wrap, out _);

    public void Paragraph(Box box, string text, Rgba color, Face face = Face.Body) =>
        Write(box.Min, Wrapped(text, face, box.Width), color, face, box.Width);

    /// <summary>One line, shortened if the box is too narrow. True if it was.</summary>
    public bool Label(Box box, string text, Rgba color, Face face = Face.Body, Align align = Align.Left)
    {
        byte* end = Encode(text);
        var size = Measure(end, face, float.MaxValue, 0, out _);
        bool isCut = size.X > box.Width + 1;
        if (isCut)
            size = Measure(end, face, box.Width - fonts[face].FontSize, 0, out end) + new Vector2(fonts[face].FontSize, 0);
        var at = Vector2.Round(new(box.Left + (box.Width - size.X) * (int)align / 2, box.Middle.Y - fonts[face].FontSize / 2));
        Write(at, end, color, face, 0);
        if (isCut)
            Write(at + new Vector2(size.X - fonts[face].FontSize, 0), Encode(Ellipsis), color, face, 0);
        return isCut;
    }

    /// <summary>The width of <see cref="KeyCap"/>.</summary>
    public float CapWidth(string key) => Math.Max(this[18], Measure(key, Face.Small).X + this[10]);

    /// <summary>Draws a key's name as a key, at the left of a row, and cuts that part off the row.</summary>
    public void KeyCap(ref Box row, string key, Rgba fill)
    {
        var room = row.CutLeft(CapWidth(key), gap: this[6]);
        var cap = Box.Around(room.Middle, new(room.Width, this[18]));
        Fill(cap, fill, rounding: 4);
        Label(cap, key, Theme.Text, Face.Small, Align.Middle);
    }

    private static uint Packed(Rgba color) => Unsafe.BitCast<Rgba, uint>(color);

    /// <returns>The end of the text, which begins at <see cref="Start"/>.</returns>
    private byte* Encode(string text)
    {
        fonts.Need(text);
        Utf8.FromUtf16(text, utf8, out _, out int length);
        return Start + length;
    }

    /// <summary>Breaks lines at spaces. Left to itself, Dear ImGui also breaks them after a decimal point.</summary>
    private byte* Wrapped(string text, Face face, float width)
    {
        byte* end = Encode(text), line = Start, lastSpace = null;
        for (byte* at = Start; width > 0 && at <= end; at++)
        {
            if (at < end && *at != ' ')
                continue;
            Vector2 size;
            ImGuiNative.ImFont_CalcTextSizeA(&size, fonts[face], fonts[face].FontSize, float.MaxValue, 0, line, at, null);
            if (size.X >= width && lastSpace is not null)
            {
                *lastSpace = (byte)'\n';
                line = lastSpace + 1;
            }
            lastSpace = at;
        }
        return end;
    }

    private Vector2 Measure(byte* end, Face face, float mostWidth, float wrap, out byte* stop)
    {
        Vector2 size;
        byte* reached;
        ImGuiNative.ImFont_CalcTextSizeA(&size, fonts[face], fonts[face].FontSize, mostWidth, wrap, Start, end, &reached);
        stop = reached;
        return size with { X = MathF.Ceiling(size.X) };
    }

    private void Write(Vector2 at, byte* end, Rgba color, Face face, float wrap) =>
        ImGuiNative.ImDrawList_AddText_FontPtr(List, fonts[face], fonts[face].FontSize, at, Packed(color), Start, end, wrap, null);
}
