using System.Numerics;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>The textures that a renderer has made for the solid that it is drawing.</summary>
internal readonly record struct LightMaps(Texture? Surroundings, Texture? Shadow, Texture? FloorShadow);

/// <summary>Picks the program for a <see cref="PaneLook"/> and sets its uniforms. A program is compiled when it is first needed.</summary>
internal sealed class Shading(Graphics graphics) : IDisposable
{
    private readonly Dictionary<(string Vertex, string Fragment, Features Features), ShaderProgram> programs = [];
    private VertexBuffer<byte>? noVertices;
    private Texture? blank, image, ramp;
    private Image? imageShown;
    private ColorRamp? rampShown;

    /// <summary>Each is an <c>#ifdef</c> of the shaders, in capitals.</summary>
    [Flags]
    private enum Features { Flat = 0, Solid = 1, Textured = 2, Linear = 4, Shadows = 8 }

    public LightMaps Maps { get; set; }

    public static Vector4 Premultiplied(Rgba color) => color.ToVector() * new Vector4(new Vector3(color.A / 255f), 1);

    /// <summary>A program that needs no look.</summary>
    public ShaderProgram Use(string vertex, string fragment) => Use(vertex, fragment, Features.Flat);

    /// <param name="origin">The pixel of the canvas at the framebuffer's top left corner.</param>
    /// <param name="scale">The framebuffer's pixels for each of the canvas's.</param>
    public ShaderProgram Use(string vertex, string fragment, PaneLook look, PixelRect origin, int scale = 1)
    {
        var features = FeaturesOf(look, fragment);
        var program = Use(vertex, fragment, features);
        program.Set("pane", new Vector4(look.Pane.Left - origin.Left, look.Pane.Top - origin.Top, look.Pane.Width, look.Pane.Height) * scale);
        program.Set("tintTop", look.Tint.Top);
        program.Set("tintMiddle", look.Tint.Middle);
        program.Set("tintBottom", look.Tint.Bottom);
        program.Set("background", Premultiplied(look.Scene.Background));
        SetRamp(program, look.Ramp);
        if (look.Gasket is { } gasket)
        {
            program.Set("levels", gasket.Levels);
            program.Set("cornerColors", gasket.CornerColors);
        }
        if ((features & Features.Solid) != 0)
            SetLight(program, look, scale);
        if ((features & Features.Shadows) != 0)
            SetShadow(program, look.Shadow!.Value);
        if ((features & Features.Textured) != 0)
            SetImage(program, look.Texture!);
        return program;
    }

    /// <summary>The program that shades a look's triangles, wherever their corners come from.</summary>
    public ShaderProgram UseForTriangles(string vertex, PaneLook look, PixelRect origin, int scale) =>
        Use(vertex, look.Gasket is null ? "cells.frag" : "gasket.frag", look, origin, scale);

    /// <summary>Runs the program in use, whose vertex shader is fullscreen.vert, for every pixel of the viewport.</summary>
    public void FillViewport() => DrawBare(PrimitiveType.Triangles, 0, 3);

    /// <summary>Draws vertices that have nothing but their number.</summary>
    public void DrawBare(PrimitiveType primitive, int first, int count) => (noVertices ??= new(graphics)).Draw(primitive, first, count);

    public void Dispose()
    {
        foreach (var program in programs.Values)
            program.Dispose();
        foreach (var owned in (GlObject?[])[noVertices, blank, image, ramp])
            owned?.Dispose();
    }

    private Features FeaturesOf(PaneLook look, string fragment)
    {
        if (look.Scene.Kind != SceneKind.Solid)
            return Features.Flat;
        return Features.Solid
            | (look.Texture is not null && fragment == "cells.frag" ? Features.Textured : 0)
            | (look.Scene.Look != Look.Classic ? Features.Linear : 0)
            | (look.Shadow is not null && Maps.Shadow is not null ? Features.Shadows : 0);
    }

    private ShaderProgram Use(string vertex, string fragment, Features features)
    {
        if (!programs.TryGetValue((vertex, fragment, features), out var program))
        {
            string[] defines = features.ToString().ToUpperInvariant().Split(", ");
            programs[(vertex, fragment, features)] = program = new(graphics, vertex, fragment, defines);
        }
        program.Use();
        return program;
    }

    /// <summary>Stands in for a texture that a shader names but has no use for.</summary>
    private Texture Blank()
    {
        if (blank is null)
            (blank = new(graphics, Texel.Rgba8)).Upload<Rgba>(1, 1, [default]);
        return blank;
    }

    private void SetRamp(ShaderProgram program, ColorRamp? wanted)
    {
        if (wanted is not null && wanted != rampShown)
            (ramp ??= new(graphics, Texel.Rgba8)).Upload<Rgba>(wanted.Colors.Length, 1, (rampShown = wanted).Colors);
        program.Set("ramp", ramp ?? Blank(), TextureSlot.Ramp);
        program.Set("rampScale", wanted?.Scale ?? 0);
    }

    private void SetLight(ShaderProgram program, PaneLook look, int scale)
    {
        program.Set("surroundings", Maps.Surroundings ?? Blank(), TextureSlot.Surroundings);
        program.Set("surroundingRadii", look.Occlusion?.Radii ?? Vector4.One);
        program.Set("surroundingExtent", look.Occlusion?.Extent ?? Vector2.One);
        program.Set("cues", look.Occlusion is null ? 0f : 1f);
        program.Set("light", look.Light);
        program.Set("focal", look.View.Focal * scale);
        program.Set("fitRadius", look.View.FitRadius);
        program.Set("far", View.Far);
    }

    private void SetShadow(ShaderProgram program, in ShadowCamera camera)
    {
        program.Set("shadowMap", Maps.Shadow!, TextureSlot.ShadowMap);
        program.Set("floorShadow", Maps.FloorShadow ?? Blank(), TextureSlot.FloorShadow);
        program.Set("lampFromView", camera.FromView.ToSingle().ToMatrix());
        program.Set("shadowFocal", camera.Frustum.Focal);
        program.Set("shadowSide", (float)camera.Frustum.Width);
        program.Set("shadowTexel", camera.Texel);
        program.Set("shadowFade", camera.FadesOut ? 1f : 0f);
    }

    private void SetImage(ShaderProgram program, Image wanted)
    {
        image ??= new(graphics, Texel.Rgba8);
        if (!ReferenceEquals(wanted, imageShown))
        {
            image.Upload<byte>(wanted.Width, wanted.Height, (imageShown = wanted).Pixels);
            image.MakeMipmaps();
        }
        program.Set("image", image, TextureSlot.Image);
    }
}
