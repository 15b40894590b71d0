using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Runtime.Intrinsics;
using System.Text;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>
/// Writes a PNG as its rows arrive, and compresses them on all cores, which image libraries do not.
/// Each slice of rows is deflated alone and ends on a whole byte, so the slices join into one stream.
/// </summary>
public static class PngFile
{
    private const int SliceBytes = 1 << 19;
    private const int Effort = 2;
    private const uint AdlerModulus = 65_521;

    /// <param name="settings">Go into the file, so that opening it brings the view back.</param>
    /// <param name="bands">The picture in full-width bands, from the top down.</param>
    /// <inheritdoc cref="SafeFile.Write"/>
    public static void Write(string path, Settings settings, PixelSize size, IEnumerable<Image> bands, CancellationToken cancel) =>
        SafeFile.Write(path, file =>
    {
        int channels = settings.Current.Background.A == 255 ? 3 : 4;
        file.Write(Png.Signature);
        Png.WriteChunk(file, "IHDR"u8, [.. Number((uint)size.Width), .. Number((uint)size.Height), 8, (byte)(channels == 3 ? 2 : 6), 0, 0, 0]);
        Png.WriteChunk(file, "tEXt"u8, [.. Png.SceneKeyword, .. Ascii(SceneFile.Text(settings, path))]);

        ReadOnlySpan<byte> zlibHeader = [0x78, 0x5E], lastBlock = [3, 0];
        Png.WriteChunk(file, "IDAT"u8, zlibHeader);
        uint adler = 1;
        foreach (var packed in InOrder.Map(Slices(bands), 4 * Environment.ProcessorCount, slice => Pack(slice, channels)))
        {
            cancel.ThrowIfCancellationRequested();
            packed.Chunk.WriteTo(file);
            adler = Joined(adler, packed.Adler, packed.PlainLength);
        }
        Png.WriteChunk(file, "IDAT"u8, [.. lastBlock, .. Number(adler)]);
        Png.WriteChunk(file, "IEND"u8, []);
    });

    /// <summary>Image editors keep the plain text chunk more often than the Unicode one, so other letters go in as JSON escapes.</summary>
    private static byte[] Ascii(string json)
    {
        var text = new StringBuilder(json.Length);
        foreach (char letter in json)
            _ = letter <= '~' ? text.Append(letter) : text.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static IEnumerable<Slice> Slices(IEnumerable<Image> bands)
    {
        foreach (var band in bands)
        {
            int rows = Math.Max(1, SliceBytes / (4 * band.Width));
            for (int top = 0; top < band.Height; top += rows)
                yield return new(band, top, Math.Min(rows, band.Height - top));
        }
    }

    private static Packed Pack(Slice slice, int channels)
    {
        int width = slice.Band.Width, stride = 1 + width * channels;
        // Each row opens with its filter, 0. Fractals repeat exactly, and predicting pixels would hide that from deflate.
        byte[] plain = new byte[slice.Rows * stride];
        for (int row = 0; row < slice.Rows; row++)
            CopyRow(slice.Band.Pixels.AsSpan((slice.Top + row) * width * 4, width * 4), plain.AsSpan(row * stride + 1, stride - 1));

        var deflated = new MemoryStream();
        int end;
        using (var zlib = new ZLibStream(deflated, new ZLibCompressionOptions { CompressionLevel = Effort }, leaveOpen: true))
        {
            zlib.Write(plain);
            zlib.Flush();
            end = (int)deflated.Length;
        }
        // Of zlib's framing, the two bytes in front and the closing block go; the checksum at the very end is kept apart.
        var bytes = deflated.GetBuffer().AsSpan(0, (int)deflated.Length);
        var chunk = new MemoryStream(end + 12);
        Png.WriteChunk(chunk, "IDAT"u8, bytes[2..end]);
        return new(chunk, BinaryPrimitives.ReadUInt32BigEndian(bytes[^4..]), plain.Length);
    }

    /// <summary>Leaves alpha out where <paramref name="row"/> has no room for it.</summary>
    private static void CopyRow(ReadOnlySpan<byte> rgba, Span<byte> row)
    {
        if (rgba.TryCopyTo(row))
            return;
        int from = 0, to = 0;
        for (; to + 16 <= row.Length; from += 16, to += 12)
            Vector128.Shuffle(Vector128.Create(rgba[from..]), Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0))
                .CopyTo(row[to..]);
        for (; to < row.Length; from += 4, to += 3)
            rgba.Slice(from, 3).CopyTo(row[to..]);
    }

    /// <summary>The Adler-32 checksum of two runs of bytes, from that of each. Its low half sums the bytes, and its high half those sums.</summary>
    private static uint Joined(uint first, uint second, int secondLength)
    {
        ulong carried = (first & 0xFFFF) + AdlerModulus - 1;
        ulong low = (carried + (second & 0xFFFF)) % AdlerModulus;
        ulong high = ((first >> 16) + (second >> 16) + carried * (uint)secondLength) % AdlerModulus;
        return (uint)((high << 16) | low);
    }

    private static byte[] Number(uint value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    private sealed record Slice(Image Band, int Top, int Rows);

    private sealed record Packed(MemoryStream Chunk, uint Adler, int PlainLength);
}
