using System.Numerics;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Counts points into a histogram on a card, measures its exposure there, and tone maps it.</summary>
internal sealed class DensityPasses(Graphics graphics, Shading shading) : IDisposable
{
    private const int TallyRows = ToneMapper.Steps / ToneMapper.StepsPerRow, Tallies = 16;
    private const int RowsPerUpload = 32;

    private static readonly PixelRect MeterArea = new(0, 0, ToneMapper.StepsPerRow, TallyRows * Tallies);

    private readonly Framebuffer histogram = new(graphics, Texel.FourFloats), meter = new(graphics, Texel.Float);
    private readonly Texture table = new(graphics, Texel.Rgba8);
    private readonly float[] tallies = new float[ToneMapper.Steps * Tallies];
    private Vector4[] rows = [];
    private PointLayer layer = null!;

    private PixelRect Area => PixelRect.All(layer.Frustum.Size);

    public void Begin(PointLayer points, bool clears)
    {
        layer = points;
        if (!clears)
            return;
        histogram.Reserve(Area.Size);
        histogram.Clear(Area);
    }

    public void Draw(VertexBuffer<PointVertex> points, in PointCall call)
    {
        histogram.Bind(Area);
        graphics.SetState(Blending.Add);
        shading.UseForPoints("hits.vert", "value.frag", layer, call);
        points.Draw(PrimitiveType.Points, call.First, call.Count);
    }

    /// <summary>Takes hits that the generator has counted.</summary>
    public void Upload(DensityHistogram counted)
    {
        var (width, height) = Area.Size;
        if (rows.Length < width * RowsPerUpload)
            rows = new Vector4[width * RowsPerUpload];
        for (int top = 0; top < height; top += RowsPerUpload)
        {
            var band = new PixelRect(0, top, width, Math.Min(RowsPerUpload, height - top));
            var hits = counted.Hits.Slice(top * width, band.Height * width);
            for (int i = 0; i < hits.Length; i++)
            {
                var color = hits[i] > 0 && layer.Source.IsColored ? counted.ColorAt(i % width, top + i / width) : default;
                rows[i] = new Vector4(color, 1) * hits[i];
            }
            histogram.Color!.Upload<Vector4>(band, rows.AsSpan(0, hits.Length));
        }
    }

    public void Resolve(Framebuffer target, ToneMapper tones, Metering metering)
    {
        if (metering == Metering.Own)
            tones.Clear();
        if (metering != Metering.Keep)
            Measure(tones);
        if (metering == Metering.Add)
            return;

        tones.Fit(ColorScheme.Of(layer.Look.Scene), layer.Source.IsColored);
        table.Upload<Rgba>(ToneMapper.StepsPerRow, TallyRows, tones.Table);
        target.Bind(Area);
        graphics.SetState(Blending.Over);
        var program = shading.Use("fullscreen.vert", "tone_map.frag");
        program.Set("histogram", histogram.Color!, TextureSlot.Source);
        program.Set("tones", table, TextureSlot.SecondSource);
        program.Set("hasColors", layer.Source.IsColored);
        shading.FillViewport();
    }

    public void Dispose()
    {
        histogram.Dispose();
        meter.Dispose();
        table.Dispose();
    }

    private void Measure(ToneMapper tones)
    {
        meter.Reserve(MeterArea.Size);
        meter.Clear(MeterArea);
        meter.Bind(MeterArea);
        graphics.SetState(Blending.Add);
        var program = shading.Use("meter.vert", "value.frag");
        program.Set("histogram", histogram.Color!, TextureSlot.Source);
        program.Set("width", Area.Width);
        program.Set("tally", TallyRows, Tallies);
        int pixels = Area.Width * Area.Height;
        for (int first = 0; first < pixels; first += LevelOfDetail.PrimitivesPerDraw)
            shading.DrawBare(PrimitiveType.Points, first, Math.Min(LevelOfDetail.PrimitivesPerDraw, pixels - first));

        meter.Read<float>(MeterArea.Size, tallies, MeterArea.Width);
        for (int i = 0; i < tallies.Length; i++)
            tones.Measure(i % ToneMapper.Steps, (long)tallies[i]);
    }
}
