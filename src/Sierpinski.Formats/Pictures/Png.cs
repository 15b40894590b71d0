using System.Buffers.Binary;

namespace Sierpinski.Formats;

/// <summary>The framing of a PNG file: a signature, then chunks of length, type, data and checksum.</summary>
internal static class Png
{
    private static readonly uint[] CrcTable = MakeCrcTable();

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    /// <summary>Opens the text chunk that holds the scene.</summary>
    public static ReadOnlySpan<byte> SceneKeyword => "Sierpinski scene\0"u8;

    public static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        file.Write(number);
        file.Write(type);
        file.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, ~Crc(Crc(uint.MaxValue, type), data));
        file.Write(number);
    }

    public static uint Crc(uint crc, ReadOnlySpan<byte> bytes)
    {
        uint[] table = CrcTable;
        foreach (byte next in bytes)
            crc = table[(byte)(crc ^ next)] ^ (crc >> 8);
        return crc;
    }

    private static uint[] MakeCrcTable()
    {
        uint[] table = new uint[256];
        for (uint i = 0; i < table.Length; i++)
        {
            table[i] = i;
            for (int bit = 0; bit < 8; bit++)
                table[i] = (table[i] >> 1) ^ ((table[i] & 1) * 0xEDB88320);
        }
        return table;
    }
}
