using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Sierpinski.Formats;

/// <summary>Writes millions of small values without allocating, and the same in every locale. End with <see cref="Flush"/>.</summary>
internal sealed class ByteWriter(Stream stream)
{
    /// <summary>About what a float and its separator take as text, for telling a file's size beforehand.</summary>
    public const int BytesPerNumber = 11;

    private const int LongestNumber = 32;

    private readonly byte[] buffer = new byte[1 << 18];
    private int used;

    /// <summary>The value's own bytes. Our formats are little-endian, and so is every machine that .NET's desktop runs on.</summary>
    public ByteWriter Binary<T>(T value) where T : unmanaged
    {
        MemoryMarshal.Write(Room(Unsafe.SizeOf<T>()), in value);
        used += Unsafe.SizeOf<T>();
        return this;
    }

    /// <summary>The shortest text that reads back as the value.</summary>
    public ByteWriter Number<T>(T value) where T : IUtf8SpanFormattable
    {
        value.TryFormat(Room(LongestNumber), out int length, default, CultureInfo.InvariantCulture);
        used += length;
        return this;
    }

    public ByteWriter Text(ReadOnlySpan<byte> text)
    {
        if (text.Length > buffer.Length)
        {
            Flush();
            stream.Write(text);
            return this;
        }
        text.CopyTo(Room(text.Length));
        used += text.Length;
        return this;
    }

    public ByteWriter Text(string text) => Text(Encoding.UTF8.GetBytes(text));

    public void Flush()
    {
        stream.Write(buffer, 0, used);
        used = 0;
    }

    private Span<byte> Room(int bytes)
    {
        if (used + bytes > buffer.Length)
            Flush();
        return buffer.AsSpan(used);
    }
}
