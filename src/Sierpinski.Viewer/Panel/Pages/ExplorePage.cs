using ImGuiNET;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Nine variations of the fractal on show. A click takes one, and breeds nine more from it.</summary>
internal sealed class ExplorePage(Workspace work, Form form, Thumbnails thumbnails)
{
    private const int Columns = 3;
    private const float TileHeight = 104;

    private static readonly Travel Strays = new(5, 100, Step: 5);

    private readonly Explorer explorer = work.Explorer;
    private readonly Ink ink = form.Ink;
    private readonly object[] slots = [.. Enumerable.Range(0, Explorer.BroodSize).Select(_ => new object())];

    /// <summary>A scene without what its tiles do not show, so that moving the view redraws none of them.</summary>
    private readonly Memo<SceneSettings, SceneSettings> styles = new(scene =>
        scene.Showing(scene.Definition) with { Camera = Camera.Default, Strip = false, Growth = null, Rotating = false });

    public void Draw()
    {
        if (form.Controls.Button(form.Row(30), "Surprise me",
            Captions.WithKey("A new fractal, picked at random", WindowAction.Surprise), isLit: true))
            work.Do(WindowAction.Surprise);
        form.Heading("Variations");
        if (work.Handles.WhyNot is { } reason)
        {
            form.Note(reason);
            return;
        }

        var brood = explorer.Latest();
        Box row = default;
        for (int i = 0; i < Explorer.BroodSize; i++)
        {
            row = i % Columns == 0 ? form.Row(TileHeight, gap: 5) : row;
            DrawTile(row.Column(i % Columns, Columns, ink[5]), i, brood);
        }
        DrawStray(form.Row());
        var buttons = form.Row();
        if (form.Controls.Button(buttons.Column(0, 2, ink[5]), "Back", Captions.WithKey("Undo the last step", WindowAction.Undo),
            whyNot: work.Editor.CanUndo ? null : "There is nothing to undo.", face: Face.Small))
            work.Do(WindowAction.Undo);
        if (form.Controls.Button(buttons.Column(1, 2, ink[5]), "Nine others", "Breed again from the same fractal", face: Face.Small))
            explorer.BreedOthers();
    }

    private void DrawStray(Box row)
    {
        ink.Label(row.CutLeft(ink[52]), "Stray", Theme.Quiet);
        ink.Label(row.CutLeft(ink[32]), "near", Theme.Quiet, Face.Small, Align.Right);
        ink.Label(row.CutRight(ink[22]), "far", Theme.Quiet, Face.Small, Align.Right);
        if (form.Controls.Slider(row, "Stray", Strays.PlaceOf(100 * explorer.Stray)) is { } place)
            explorer.Stray = Values.Number(Strays.TextAt(place), new(Strays.Least, Strays.Most)) / 100;
    }

    private void DrawTile(Box tile, int index, Brood? brood)
    {
        ink.Fill(tile, Theme.Sunken, rounding: 7);
        if (brood is null || index >= brood.Children.Count)
            return;
        var child = new Child(brood.Children[index], styles[work.Editor.Scene], brood.Rotation);
        bool isFresh = brood.Order == explorer.Order;
        // The children of an earlier fractal may not even fit this scene, so their tiles keep the pictures that they have.
        var thumbnail = isFresh ? thumbnails.Of(slots[index], child, Thumbnails.SizeFor(tile, ink)) : thumbnails.Last(slots[index]);
        bool isReady = isFresh && (thumbnail is null || (thumbnail.Subject is Child drawn && drawn.Definition == child.Definition));
        if (thumbnail is { Texture: not 0 })
            ink.Picture(tile, thumbnail.Texture, rounding: 7, ImDrawFlags.RoundCornersAll);
        if (!isReady)
        {
            ink.Fill(tile, Theme.Shade, rounding: 7);
            return;
        }
        if (form.Controls.Touch(tile, Captions.Of(index, static index => $"variation {index + 1}")))
            explorer.Take(child.Definition);
        ink.Outline(tile, ImGui.IsItemHovered() ? Theme.AccentLight : Theme.Line, rounding: 7, width: ImGui.IsItemHovered() ? 2 : 1);
    }

    private readonly record struct Child(MapsDefinition Definition, SceneSettings Style, Rotation Rotation) : ISubject
    {
        public SceneSettings SceneAt(PixelSize size) => Explorer.Showing(Style, Definition) with { Camera = new() { Rotation = Rotation } };
    }
}
