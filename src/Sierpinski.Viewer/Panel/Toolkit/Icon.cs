using System.Globalization;
using System.Numerics;

namespace Sierpinski.Viewer.Panel;

/// <summary>A small line drawing, sharp at any scale.</summary>
internal sealed class Icon
{
    /// <param name="strokes">Points on a grid of 16 by 16.</param>
    public Icon(params string[] strokes) => Strokes = Array.ConvertAll(strokes, stroke => Array.ConvertAll(stroke.Split(' '), point =>
        new Vector2(float.Parse(point.Split(',')[0], CultureInfo.InvariantCulture),
            float.Parse(point.Split(',')[1], CultureInfo.InvariantCulture)) - new Vector2(8)));

    public static Icon Undo { get; } = new("5.5,2.5 2,6 5.5,9.5", "2,6 10,6 12,6.5 13.5,8 14,10 13.5,12 12,13.5 10,14 6,14");

    public static Icon Redo { get; } = new("10.5,2.5 14,6 10.5,9.5", "14,6 6,6 4,6.5 2.5,8 2,10 2.5,12 4,13.5 6,14 10,14");

    public static Icon Folder { get; } = new("8,14 1,14 1,2.5 6,2.5 8,5 15,5 15,14 8,14");

    public static Icon Save { get; } = new("8,14 2,14 2,2 11.5,2 14,4.5 14,14 8,14", "5,14 5,9.5 11,9.5 11,14", "5,2 5,5.5 10,5.5");

    public static Icon Export { get; } = new("2,9 2,14 14,14 14,9", "8,10.5 8,2", "4.5,5 8,1.5 11.5,5");

    public static Icon Film { get; } = new("8,13.5 1,13.5 1,2.5 15,2.5 15,13.5 8,13.5", "6.5,8 6.5,5.5 10.5,8 6.5,10.5 6.5,8");

    public static Icon Page { get; } = new("8,14.5 3,14.5 3,1.5 9,1.5 13,5.5 13,14.5 8,14.5");

    public static Icon Up { get; } = new("8,14 8,3", "3,7.5 8,2.5 13,7.5");

    public static Icon Close { get; } = new("4,4 12,12", "12,4 4,12");

    public Vector2[][] Strokes { get; }
}
