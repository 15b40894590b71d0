using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

internal enum Texel { Rgba8, Float, FourFloats }

/// <summary>A 2D texture, filtered linearly and clamped at its edges.</summary>
internal sealed class Texture : GlObject
{
    private readonly (InternalFormat Stored, PixelFormat Channels, PixelType Type) format;

    public Texture(Graphics graphics, Texel texel = Texel.Rgba8) : base(graphics, graphics.Gl.GenTexture())
    {
        format = texel switch
        {
            Texel.Rgba8 => (InternalFormat.Rgba8, PixelFormat.Rgba, PixelType.UnsignedByte),
            Texel.Float => (InternalFormat.R32f, PixelFormat.Red, PixelType.Float),
            _ => (InternalFormat.Rgba32f, PixelFormat.Rgba, PixelType.Float),
        };
        Bind();
        Set(TextureParameterName.TextureMinFilter, GLEnum.Linear);
        Set(TextureParameterName.TextureWrapS, GLEnum.ClampToEdge);
        Set(TextureParameterName.TextureWrapT, GLEnum.ClampToEdge);
    }

    public PixelSize Size { get; private set; }

    public void Bind(int unit = 0)
    {
        Gl.ActiveTexture(TextureUnit.Texture0 + unit);
        Gl.BindTexture(TextureTarget.Texture2D, Handle);
    }

    /// <summary>Replaces the contents, and leaves the texture bound. No texels make room only.</summary>
    public unsafe void Upload<T>(int width, int height, ReadOnlySpan<T> texels, int unit = 0) where T : unmanaged
    {
        Bind(unit);
        Size = new(width, height);
        fixed (T* first = texels)
            Gl.TexImage2D(TextureTarget.Texture2D, 0, format.Stored, (uint)width, (uint)height, 0, format.Channels, format.Type, first);
    }

    /// <summary>Lets the bound texture be drawn small without sparkling.</summary>
    public void MakeMipmaps()
    {
        Gl.GenerateMipmap(TextureTarget.Texture2D);
        Set(TextureParameterName.TextureMinFilter, GLEnum.LinearMipmapLinear);
    }

    protected override void Delete() => Gl.DeleteTexture(Handle);

    private void Set(TextureParameterName name, GLEnum value) => Gl.TexParameter(TextureTarget.Texture2D, name, (int)value);
}
