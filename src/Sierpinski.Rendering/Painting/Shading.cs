using System.Numerics;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>Picks the program for a <see cref="PaneLook"/> and sets its uniforms. A program is compiled when it is first needed.</summary>
internal sealed class Shading(Graphics graphics) : IDisposable
{
    private const int ReliefUnit = 2, ImageUnit = 3;

    private readonly Dictionary<(string Fragment, bool IsSolid, bool IsTextured), ShaderProgram> programs = [];
    private Texture? relief, image;
    private Relief? reliefShown;
    private Image? imageShown;

    public static Vector4 Premultiplied(Rgba color) => color.ToVector() * new Vector4(new Vector3(color.A / 255f), 1);

    /// <summary>Relief maps are filled again for each frame.</summary>
    public void BeginFrame() => reliefShown = null;

    /// <param name="origin">The pixel of the canvas at the framebuffer's top left corner.</param>
    /// <param name="scale">The framebuffer's pixels for each of the canvas's.</param>
    public ShaderProgram Use(string vertex, string fragment, PaneLook look, PixelRect origin, int scale = 1)
    {
        bool isSolid = look.Scene.Kind == SceneKind.Solid, isTextured = look.Texture is not null && vertex == "cells.vert";
        if (!programs.TryGetValue((fragment, isSolid, isTextured), out var program))
            program = programs[(fragment, isSolid, isTextured)] = new(graphics, vertex, fragment, isSolid ? "SOLID" : "FLAT", isTextured ? "TEXTURED" : "PLAIN");

        program.Use();
        program.Set("pane", new Vector4(look.Pane.Left - origin.Left, look.Pane.Top - origin.Top, look.Pane.Width, look.Pane.Height) * scale);
        program.Set("tintTop", look.Tint.Top);
        program.Set("tintMiddle", look.Tint.Middle);
        program.Set("tintBottom", look.Tint.Bottom);
        program.Set("background", Premultiplied(look.Scene.Background));
        if (isSolid)
            Light(program, look);
        if (isTextured)
            Dress(program, look.Texture!);
        return program;
    }

    public void Dispose()
    {
        foreach (var program in programs.Values)
            program.Dispose();
        relief?.Dispose();
        image?.Dispose();
    }

    private void Light(ShaderProgram program, PaneLook look)
    {
        relief ??= new(graphics, Texel.FourFloats);
        if (look.Relief is { } map && map != reliefShown)
            relief.Upload(map.Size.Width, map.Size.Height, (reliefShown = map).Texels, ReliefUnit);
        else if (relief.Size == default)
            relief.Upload<Vector4>(1, 1, [default], ReliefUnit);
        relief.Bind(ReliefUnit);
        program.Set("relief", ReliefUnit);
        program.Set("reliefRadii", look.Relief?.Radii ?? Vector4.One);
        program.Set("reliefExtent", look.Relief?.Extent ?? Vector2.One);
        program.Set("cues", look.Relief is null ? 0f : 1f);
        program.Set("light", look.Light);
        program.Set("far", (float)View.Far);
    }

    private void Dress(ShaderProgram program, Image wanted)
    {
        if (Math.Max(wanted.Width, wanted.Height) > graphics.LargestSide)
            throw new GraphicsException($"the texture is {wanted.Width}x{wanted.Height}, and the graphics driver takes at most {graphics.LargestSide} pixels a side.");
        image ??= new(graphics);
        if (!ReferenceEquals(wanted, imageShown))
        {
            image.Upload<byte>(wanted.Width, wanted.Height, (imageShown = wanted).Pixels, ImageUnit);
            image.MakeMipmaps();
        }
        image.Bind(ImageUnit);
        program.Set("image", ImageUnit);
    }
}
