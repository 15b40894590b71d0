using System.Numerics;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>A depth buffer with four samples for each pixel, as shaders/gpu/depth.glsl reads it.</summary>
/// <param name="NearnessRange">One over the distances of the near and the far plane.</param>
internal readonly record struct DepthSamples(Texture Texture, PixelSize Size, Vector2 NearnessRange)
{
    public void SetIn(ShaderProgram program)
    {
        program.Set("depths", Texture, TextureSlot.SecondSource);
        program.Set("nearnessRange", NearnessRange);
    }
}

/// <summary>Turns depth buffers into the maps that light a solid, as <see cref="Relief"/> and <see cref="ShadowMap"/> do on the processor.</summary>
internal sealed class LightMapPasses(Graphics graphics, Shading shading) : IDisposable
{
    private readonly Framebuffer surroundings = new(graphics, Texel.FourFloats), shadow = new(graphics, Texel.FourFloats);
    private readonly BlurPair occlusionBlur = new(graphics), floorBlur = new(graphics);

    public Texture Surroundings(in DepthSamples depths)
    {
        surroundings.Resize(depths.Size);
        Reduce(depths, block: 1, occlusionBlur);
        Blur(occlusionBlur, spacing: 1);
        for (int channel = 0; channel < 4; channel++)
        {
            Blur(occlusionBlur, spacing: 2 << channel);
            graphics.Gl.ColorMask(channel == 0, channel == 1, channel == 2, channel == 3);
            Start("mean_nearness.frag", surroundings).Set("source", occlusionBlur.Result.Color!, TextureSlot.Source);
            shading.FillViewport();
            graphics.Gl.ColorMask(true, true, true, true);
        }
        return surroundings.Color!;
    }

    public Texture Shadow(in DepthSamples depths)
    {
        shadow.Resize(depths.Size);
        depths.SetIn(Start("nearness.frag", shadow));
        shading.FillViewport();
        return shadow.Color!;
    }

    public Texture FloorShadow(in DepthSamples depths)
    {
        Reduce(depths, ShadowCamera.FloorShrink, floorBlur);
        Blur(floorBlur, spacing: 1);
        return floorBlur.Result.Color!;
    }

    public void Dispose()
    {
        foreach (var owned in (Framebuffer[])[surroundings, shadow, occlusionBlur.Result, occlusionBlur.Halfway, floorBlur.Result, floorBlur.Halfway])
            owned.Dispose();
    }

    private ShaderProgram Start(string fragment, Framebuffer into)
    {
        into.Bind(PixelRect.All(into.Capacity));
        graphics.SetState(Blending.Replace);
        return shading.Use("fullscreen.vert", fragment);
    }

    private void Reduce(in DepthSamples depths, int block, BlurPair into)
    {
        var size = new PixelSize(depths.Size.Width / block, depths.Size.Height / block);
        into.Result.Resize(size);
        into.Halfway.Resize(size);
        var program = Start("reduce.frag", into.Result);
        depths.SetIn(program);
        program.Set("block", block);
        shading.FillViewport();
    }

    private void Blur(BlurPair pair, int spacing)
    {
        Blur(pair.Result, pair.Halfway, new(spacing, 0));
        Blur(pair.Halfway, pair.Result, new(0, spacing));
    }

    private void Blur(Framebuffer from, Framebuffer into, Vector2 spacing)
    {
        var program = Start("blur.frag", into);
        program.Set("source", from.Color!, TextureSlot.Source);
        program.Set("spacing", spacing);
        shading.FillViewport();
    }

    /// <summary>A blur goes across into one, and down back into the other.</summary>
    private sealed class BlurPair(Graphics graphics)
    {
        public Framebuffer Result { get; } = new(graphics, Texel.TwoFloats);

        public Framebuffer Halfway { get; } = new(graphics, Texel.TwoFloats);
    }
}
