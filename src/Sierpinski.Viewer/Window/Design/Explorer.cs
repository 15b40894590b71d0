using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>What a brood is bred from. Equal orders give equal broods, so undo brings back the nine that were on offer.</summary>
internal readonly record struct BroodOrder(Definition Parent, double Stray, ulong Round);

/// <param name="Rotation">The side from which a 3D parent was seen.</param>
internal sealed record Brood(BroodOrder Order, IReadOnlyList<MapsDefinition> Children, Rotation Rotation);

/// <summary>Breeds variations of the fractal on show, off the window's thread and one brood at a time.</summary>
internal sealed class Explorer(Editor editor, Dispatcher dispatcher)
{
    public const int BroodSize = 9;

    private Brood? brood;
    private ulong round;
    private bool isBreeding;

    /// <summary>From 0 to 1: how far the children differ from their parent.</summary>
    public double Stray { get; set; } = 0.35;

    public BroodOrder Order => new(editor.Scene.Definition, Stray, round);

    /// <summary>A scene as it shows a child, in its tile and after the click.</summary>
    public static SceneSettings Showing(SceneSettings scene, Definition child) => Novelty.AtBest(scene.Showing(child));

    /// <summary>The latest brood. If that is not of the present <see cref="Order"/>, the right one is on its way.</summary>
    public Brood? Latest()
    {
        if (!isBreeding && brood?.Order != Order)
            Breed(Order, editor.Scene.Camera.Rotation);
        return brood;
    }

    public void BreedOthers() => round++;

    public void Take(Definition child)
    {
        editor.Redefine(child);
        editor.Edit(Showing(editor.Scene, child));
        editor.EndStep();
    }

    private static ulong SeedOf(MapsDefinition parent, ulong round) => parent.Rows
        .SelectMany(row => row.Map.ToRow(parent.Is3D))
        .Aggregate(round, (seed, number) => SplitMix.Hash(seed, BitConverter.DoubleToUInt64Bits(number.ToDouble())));

    private void Breed(BroodOrder order, Rotation rotation)
    {
        isBreeding = true;
        dispatcher.Run(() =>
        {
            var parent = order.Parent.AsMaps();
            var children = new Breeder(parent).Brood(BroodSize, order.Stray, SeedOf(parent, order.Round));
            return () =>
            {
                brood = new(order, children, rotation);
                isBreeding = false;
            };
        });
    }
}
