using System.Numerics;
using ImGuiNET;
using Sierpinski.Formats;
using Sierpinski.Rendering;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Shows a print or a cut as it will be saved, with its report. It is made on other threads, and dragging turns it.</summary>
internal sealed class RehearsalView(Workspace work, Form form, OverlayRenderer textures)
{
    private const float PictureHeight = 290, BarHeight = 4;
    private const double DegreesPerUnit = 0.5;

    private static readonly Rotation FirstView = new(32, -28), FirstViewOfPlate = new(58, 0);

    private readonly Ink ink = form.Ink;
    private Attempt? attempt;
    private nint texture;
    private Rotation? turned;

    /// <summary>Why this request would be refused, if that is known by now.</summary>
    public string? Refusal(DataRequest request) => attempt?.Request == request ? attempt.Error : null;

    public void Draw(Box room, DataRequest request, string extension)
    {
        if (attempt is null || attempt.Request != request || attempt.Extension != extension)
        {
            attempt?.Cancel();
            attempt = new(request, extension, work.Dispatcher);
        }
        var box = room.CutTop(Math.Min(ink[PictureHeight], room.Height * 0.7f), gap: ink[10]);
        var view = turned ?? (request.Scene.Fractal.Is3D ? FirstView : FirstViewOfPlate);
        if (!CutExport.Extensions.Contains(extension))
            FollowDrag(box, view);
        if (!attempt.IsBusy && attempt.Error is null && attempt.Drawn != (view, Thumbnails.SizeFor(box, ink)))
            Start(attempt, view, Thumbnails.SizeFor(box, ink));

        ink.Fill(box, Theme.Sunken);
        if (texture != 0)
            ink.Picture(box, texture, rounding: 0);
        if (attempt.Report is null)
            ink.Fill(box, Theme.Shade);
        ink.Outline(box, Theme.Hovered, rounding: 0);
        if (attempt.Report is { } report)
            DrawReport(room, report);
        else if (attempt.Error is null)
            DrawProgress(room, attempt.Share);
    }

    public void Hide()
    {
        attempt?.Cancel();
        attempt = null;
        turned = null;
        Show(null);
    }

    private void FollowDrag(Box box, Rotation view)
    {
        ImGui.SetCursorScreenPos(box.Min);
        form.Controls.Touch(box, "Result", "Drag to turn it");
        var moved = ImGui.GetIO().MouseDelta / ink.Scale;
        if (ImGui.IsItemActive() && !ImGui.IsItemActivated() && moved != Vector2.Zero)
            turned = new(Math.Clamp(view.X + moved.Y * DegreesPerUnit, -90, 90), view.Y + moved.X * DegreesPerUnit);
    }

    private void DrawProgress(Box room, double share)
    {
        ink.Label(room.CutTop(ink[18], gap: ink[4]), "Making it…", Theme.Quiet, Face.Small);
        var bar = room.CutTop(ink[BarHeight]);
        ink.Fill(bar, Theme.Raised, rounding: 2);
        ink.Fill(bar.CutLeft(bar.Width * (float)share), Theme.Accent, rounding: 2);
    }

    private void DrawReport(Box room, Summary report)
    {
        void Write(string text, Rgba color)
        {
            if (text.Length > 0)
                ink.Paragraph(room.CutTop(ink.Measure(text, Face.Small, room.Width).Y, gap: ink[4]), text, color, Face.Small);
        }
        Write(report.Size, Theme.Text);
        Write(report.Details, Theme.Quiet);
        Write(report.Warnings, Theme.Problem);
    }

    private void Start(Attempt started, Rotation view, PixelSize size)
    {
        started.IsBusy = true;
        work.Dispatcher.Run(() =>
        {
            try
            {
                var (image, report) = started.Draw(view, size);
                return () =>
                {
                    started.IsBusy = false;
                    started.Drawn = (view, size);
                    started.Report = Summary.Of(report);
                    if (started == attempt)
                        Show(image);
                };
            }
            catch (Exception error)
            {
                // Whatever stopped it, the window and the user's edits live on. A cancelled attempt is no longer on show.
                return () => started.Error = Notices.Sentence(error.GetBaseException().Message);
            }
        });
    }

    private void Show(Image? image)
    {
        textures.RemoveTexture(texture);
        texture = image is null ? 0 : textures.AddTexture(image);
    }

    private sealed record Summary(string Size, string Details, string Warnings)
    {
        public static Summary Of(DataReport report) =>
            new(report.Notes[0], string.Join(' ', report.Notes.Skip(1)), string.Join(' ', report.Warnings.Select(Notices.Sentence)));
    }

    /// <summary>One request being made and drawn. Its settable properties belong to the window's thread.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A source with no timer holds nothing, and its token outlives the attempt.")]
    private sealed class Attempt(DataRequest request, string extension, Dispatcher dispatcher) : IProgress<double>
    {
        private readonly CancellationTokenSource cancel = new();
        private Rehearsal? rehearsal;
        private volatile int percent;

        public DataRequest Request => request;

        public string Extension => extension;

        public bool IsBusy { get; set; }

        public (Rotation View, PixelSize Size)? Drawn { get; set; }

        public Summary? Report { get; set; }

        public string? Error { get; set; }

        public double Share => percent / 100.0;

        public (Image Image, DataReport Report) Draw(Rotation view, PixelSize size) =>
            (rehearsal ??= new(request, extension, this, cancel.Token)).Draw(view, size);

        public void Cancel() => cancel.Cancel();

        void IProgress<double>.Report(double value)
        {
            if ((int)(100 * value) <= percent)
                return;
            percent = (int)(100 * value);
            dispatcher.Post(static () => { });
        }
    }
}
