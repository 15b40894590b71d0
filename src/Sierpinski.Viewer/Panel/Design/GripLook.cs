using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>The picture and the words of each grip. A picture points right, and is turned to the way its grip is dragged.</summary>
internal static class GripLook
{
    private static readonly Icon Stretch = new("2,8 14,8", "5,5 2,8 5,11", "11,5 14,8 11,11");
    private static readonly Icon Scale = new("1.5,8 6,8", "10,8 14.5,8", "5,4.5 1.5,8 5,11.5", "11,4.5 14.5,8 11,11.5");
    private static readonly Icon Shear = new("3,5.5 13,5.5 10,2.5", "13,10.5 3,10.5 6,13.5");
    private static readonly Icon Flip = new("6,3.5 6,12 2,12 6,3.5", "10,3.5 10,12 14,12 10,3.5");
    private static readonly Icon Slide = new("3,8 13,8", "9,4 13,8 9,12");
    private static readonly Icon Turn = new(
        "12.6,10 11.3,11.8 9.3,12.8 7,12.9 4.9,11.9 3.4,10 3,7.7 3.7,5.4 5.4,3.7 7.7,3 10,3.4 12.5,5.5", "13,2 13,6 9,6");

    public static Icon IconOf(Grip grip) => grip switch
    {
        Grip.Scale => Scale,
        Grip.Width or Grip.Height => Stretch,
        Grip.Shear => Shear,
        Grip.Flip => Flip,
        Grip.SlideX or Grip.SlideY or Grip.SlideZ => Slide,
        _ => Turn,
    };

    public static string NameOf(Grip grip) => grip switch
    {
        Grip.Flip => "Click to flip",
        Grip.SlideX => "Move along x",
        Grip.SlideY => "Move along y",
        Grip.SlideZ => "Move along z",
        Grip.TurnX => "Turn about x",
        Grip.TurnY => "Turn about y",
        Grip.TurnZ => "Turn about z",
        _ => Captions.Name(grip),
    };

    /// <summary>The axis that a 3D grip works along or about.</summary>
    public static int? AxisOf(Grip grip) => grip >= Grip.SlideX ? (grip - Grip.SlideX) % 3 : null;
}
