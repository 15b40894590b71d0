using Sierpinski.Geometry;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;
using Picture = SixLabors.ImageSharp.Image;

namespace Sierpinski.Formats;

/// <summary>Reads an image to lay on a solid.</summary>
public static class TextureFile
{
    private const int MaxBytes = 128 << 20;
    private const long MaxPixels = 1 << 27;

    /// <summary>A larger image is scaled down, since drivers have limits and no face shows more.</summary>
    private const int LongestSide = 2048;

    /// <exception cref="InputException">The file cannot be read, or is no image.</exception>
    public static Scenes.Image Load(string path)
    {
        var bytes = InputFile.Read(path, MaxBytes);
        if (bytes.Count > MaxBytes)
            throw new InputException($"{path}: a texture may be at most {MaxBytes >> 20} MB, and this is larger.");
        try
        {
            return Decode(bytes, path);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // A damaged file can end a decoder in any exception.
            throw new InputException($"{path}: this is not a sound PNG, JPEG, WebP, GIF or BMP image.");
        }
    }

    private static Scenes.Image Decode(ArraySegment<byte> bytes, string path)
    {
        var formats = new Configuration(new PngConfigurationModule(), new JpegConfigurationModule(),
            new WebpConfigurationModule(), new GifConfigurationModule(), new BmpConfigurationModule());
        formats.ImageFormatsManager.SetDecoder(GifFormat.Instance,
            new GifDecoder { DecodingMode = SixLabors.ImageSharp.Metadata.FrameDecodingMode.First });
        using var stream = new MemoryStream(bytes.Array!, 0, bytes.Count, writable: false);
        var header = Picture.Identify(formats, stream) ?? throw new InvalidDataException();
        if ((long)header.Width * header.Height > MaxPixels)
            throw new InputException(
                $"{path}: a texture may have at most {MaxPixels / 1_000_000} million pixels, and this is {header.Width}x{header.Height}.");

        stream.Position = 0;
        using var image = Picture.Load<Rgba32>(formats, stream);
        image.Mutate(edit => edit.AutoOrient());
        double scale = (double)LongestSide / Math.Max(image.Width, image.Height);
        if (scale < 1)
            image.Mutate(edit => edit.Resize(Math.Max(1, (int)Math.Round(image.Width * scale)), Math.Max(1, (int)Math.Round(image.Height * scale))));
        byte[] pixels = new byte[4 * image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return new(image.Width, image.Height, pixels);
    }
}
