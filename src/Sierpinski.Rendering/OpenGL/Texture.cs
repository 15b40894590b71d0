using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>How a texel is stored, and how the processor hands it over.</summary>
internal readonly record struct Texel(InternalFormat Stored, PixelFormat Channels, PixelType Type, int Bytes)
{
    public static Texel Rgba8 => new(InternalFormat.Rgba8, PixelFormat.Rgba, PixelType.UnsignedByte, 4);

    public static Texel Float => new(InternalFormat.R32f, PixelFormat.Red, PixelType.Float, 4);

    public static Texel TwoFloats => new(InternalFormat.RG32f, PixelFormat.RG, PixelType.Float, 8);

    public static Texel FourHalves => new(InternalFormat.Rgba16f, PixelFormat.Rgba, PixelType.HalfFloat, 8);

    public static Texel FourFloats => new(InternalFormat.Rgba32f, PixelFormat.Rgba, PixelType.Float, 16);

    public static Texel Depth => new(InternalFormat.DepthComponent24, PixelFormat.DepthComponent, PixelType.UnsignedInt, 4);
}

/// <summary>A 2D texture, filtered linearly and clamped at its edges.</summary>
internal sealed class Texture : GlObject
{
    private readonly Texel texel;

    public Texture(Graphics graphics, Texel texel) : base(graphics, graphics.Gl.GenTexture())
    {
        this.texel = texel;
        Bind(TextureSlot.Scratch);
        Set(TextureParameterName.TextureMinFilter, GLEnum.Linear);
        Set(TextureParameterName.TextureWrapS, GLEnum.ClampToEdge);
        Set(TextureParameterName.TextureWrapT, GLEnum.ClampToEdge);
    }

    public PixelSize Size { get; private set; }

    public void Bind(TextureSlot slot)
    {
        Gl.ActiveTexture(TextureUnit.Texture0 + (int)slot);
        Gl.BindTexture(TextureTarget.Texture2D, Handle);
    }

    /// <summary>Replaces the contents. No texels make room only.</summary>
    public unsafe void Upload<T>(int width, int height, ReadOnlySpan<T> texels) where T : unmanaged
    {
        Bind(TextureSlot.Scratch);
        Size = new(width, height);
        Bytes = (long)width * height * texel.Bytes;
        fixed (T* first = texels)
            Gl.TexImage2D(TextureTarget.Texture2D, 0, texel.Stored, (uint)width, (uint)height, 0, texel.Channels, texel.Type, first);
        Graphics.UploadedBytes += (long)texels.Length * sizeof(T);
    }

    /// <summary>Replaces a part of the contents.</summary>
    public unsafe void Upload<T>(PixelRect area, ReadOnlySpan<T> texels) where T : unmanaged
    {
        Bind(TextureSlot.Scratch);
        fixed (T* first = texels)
            Gl.TexSubImage2D(TextureTarget.Texture2D, 0, area.Left, area.Top, (uint)area.Width, (uint)area.Height, texel.Channels, texel.Type, first);
        Graphics.UploadedBytes += (long)texels.Length * sizeof(T);
    }

    /// <summary>Lets the texture be drawn small without sparkling.</summary>
    public void MakeMipmaps()
    {
        Bind(TextureSlot.Scratch);
        Gl.GenerateMipmap(TextureTarget.Texture2D);
        Set(TextureParameterName.TextureMinFilter, GLEnum.LinearMipmapLinear);
    }

    protected override void Delete() => Gl.DeleteTexture(Handle);

    private void Set(TextureParameterName name, GLEnum value) => Gl.TexParameter(TextureTarget.Texture2D, name, (int)value);
}

/// <summary>The texture unit of each thing that shaders read. Two kinds of sampler may never share one.</summary>
internal enum TextureSlot { Source, SecondSource, Surroundings, Image, Ramp, ShadowMap, FloorShadow, Cells, Mesh, Scratch }
