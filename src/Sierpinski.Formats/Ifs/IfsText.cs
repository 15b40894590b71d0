using System.Text;
using System.Text.Unicode;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>A file's bytes as text with \n line ends, and nothing invisible but spaces and tabs.</summary>
/// <param name="IsGuessed">Some lines were in a code page, and no file says which.</param>
internal readonly record struct IfsText(string Content, bool IsGuessed)
{
    private const char DosEndOfFile = '\x1A';

    public static IfsText Decode(ReadOnlySpan<byte> bytes, string path)
    {
        var wide = WideEncoding(bytes);
        bool guessed = wide is null && !Utf8.IsValid(bytes);
        string text = guessed ? LineByLine(bytes) : (wide ?? Encoding.UTF8).GetString(bytes);

        // Old disks padded files with zeros, or with anything at all after the end-of-file byte.
        int end = text.IndexOf(DosEndOfFile);
        if ((end < 0 ? text : text.AsSpan(0, end)).TrimEnd('\0').Contains('\0'))
            throw new InputException($"{path}: this is not a text file, so it holds no maps.");

        return new(string.Create(text.Length, text, static (plain, text) =>
        {
            for (int i = 0; i < text.Length; i++)
            {
                plain[i] = text[i] switch
                {
                    (>= ' ' and <= '~') or '\t' => text[i],
                    '\r' => text.AsSpan(i + 1) is ['\n', ..] or ['\r', '\n', ..] ? ' ' : '\n',
                    '\n' or '\u0085' or '\u2028' or '\u2029' => '\n',
                    '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u2060' => ' ',
                    // Files joined end to end have end-of-file bytes between them, so reading goes on past those too.
                    var other => char.IsControl(other) || char.IsWhiteSpace(other) ? ' ' : other,
                };
            }
        }), guessed);
    }

    /// <summary>UTF-16 or UTF-32, known by its mark or by where the zero bytes of digits and spaces fall.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> bytes)
    {
        Span<int> zeros = stackalloc int[4];
        var start = bytes.TrimEnd((byte)0);
        start = start[..Math.Min(start.Length, 1 << 16)];
        for (int i = 0; i < start.Length; i++)
            zeros[i % 4] += start[i] == 0 ? 1 : 0;
        int many = start.Length / 16, even = zeros[0] + zeros[2], odd = zeros[1] + zeros[3];

        return bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [not 0, _, 0, 0, _, _, 0, 0, ..] => Encoding.UTF32,
            [0, 0, _, not 0, 0, 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            _ when odd > many + 4 * even => Encoding.Unicode,
            _ when even > many + 4 * odd => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    /// <summary>Where in the file a character of <see cref="Content"/> starts.</summary>
    public static int ByteOffset(ReadOnlySpan<byte> bytes, int index)
    {
        var wide = WideEncoding(bytes);
        for (int offset = 0; ;)
        {
            var part = wide is null ? FirstPart(bytes[offset..]) : bytes;
            var encoding = wide ?? EncodingOf(part);
            int length = encoding.GetCharCount(part);
            if (index <= length)
                return offset + encoding.GetByteCount(encoding.GetString(part).AsSpan(0, index));
            index -= length;
            offset += part.Length;
        }
    }

    /// <summary>Collections are pasted together from many sources, so one old line does not spoil the UTF-8 of the others.</summary>
    private static string LineByLine(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            var part = FirstPart(bytes);
            text.Append(EncodingOf(part).GetString(part));
            bytes = bytes[part.Length..];
        }
        return text.ToString();
    }

    private static ReadOnlySpan<byte> FirstPart(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOfAny("\r\n;"u8) is >= 0 and var end ? bytes[..(end + 1)] : bytes;

    private static Encoding EncodingOf(ReadOnlySpan<byte> part) =>
        Utf8.IsValid(part) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
