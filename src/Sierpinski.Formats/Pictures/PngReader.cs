using System.Buffers.Binary;
using System.IO.Compression;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Finds the scene in a PNG without decoding its pixels.</summary>
internal static class PngReader
{
    /// <param name="bytes">The start of the file. We write the scene before the pixels, so that is enough.</param>
    /// <exception cref="InputException">There is no scene, or it is damaged.</exception>
    public static (PixelSize? Size, string Json) Scene(ReadOnlySpan<byte> bytes, string path)
    {
        PixelSize? size = null;
        for (bytes = bytes[Png.Signature.Length..]; bytes.Length >= 12;)
        {
            uint length = BinaryPrimitives.ReadUInt32BigEndian(bytes);
            if (length > bytes.Length - 12)
                break;
            var chunk = bytes.Slice(4, 4 + (int)length);
            var data = chunk[4..];
            bool sound = BinaryPrimitives.ReadUInt32BigEndian(bytes[(4 + chunk.Length)..]) == ~Png.Crc(uint.MaxValue, chunk);
            if (chunk.StartsWith("IHDR"u8) && sound && data.Length >= 8)
                size = new(Side(data), Side(data[4..]));
            // Image editors keep the text, but may move it to a compressed or a Unicode chunk.
            if (chunk is [(byte)'i' or (byte)'z', (byte)'T', (byte)'X', (byte)'t', ..] or [(byte)'t', (byte)'E', (byte)'X', (byte)'t', ..]
                && data.StartsWith(Png.SceneKeyword))
            {
                var text = sound ? Text(chunk[0], data[Png.SceneKeyword.Length..]) : null;
                return (size, text is null ? throw new InputException($"{path}: the scene in this PNG is damaged.") : SceneReader.Decode(text, path));
            }
            bytes = bytes[(8 + chunk.Length)..];
        }
        throw new InputException($"{path}: this PNG holds no scene. Only pictures that sierpinski wrote do, and some programs strip it. To lay it on a solid, use it as a texture.");
    }

    private static int Side(ReadOnlySpan<byte> number) => (int)Limits.PictureSide.Clamp(BinaryPrimitives.ReadUInt32BigEndian(number));

    private static byte[]? Text(byte kind, ReadOnlySpan<byte> data) => ((char)kind, data.ToArray()) switch
    {
        ('t', var text) => text,
        ('z', [0, .. var packed]) => Inflate(packed),
        ('i', [0, 0, 0, 0, .. var text]) => text,
        ('i', [1, 0, 0, 0, .. var packed]) => Inflate(packed),
        _ => null,
    };

    private static byte[]? Inflate(byte[] packed)
    {
        try
        {
            using var stream = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
            return [.. InputFile.UpTo(stream, IfsFile.MaxBytes)];
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return null;
        }
    }
}
