using System.Text;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>An .ifs or .l file on disk, into which one entry can be put while every other byte stays as it is.</summary>
internal sealed class IfsCollectionEdit
{
    private const byte DosEndOfFile = 0x1A;

    private readonly string path;
    private readonly byte[] bytes;
    private readonly IfsText text;

    private IfsCollectionEdit(string path, byte[] bytes)
    {
        this.path = path;
        this.bytes = bytes;
        if (bytes.Length > IfsFile.MaxBytes)
            throw Refusal($"it is larger than the {IfsFile.MaxBytes >> 20} MB that an .ifs file may have");
        text = IfsText.Decode(bytes, path);
        if (path.EndsWith(".l", StringComparison.OrdinalIgnoreCase))
        {
            Blocks = LScanner.Scan(text.Content, path);
            return;
        }
        Blocks = IfsScanner.Scan(text.Content, path);
        // The reader would see the new entry alone, and no longer the rows.
        bool isTable = !TableFile.IsCollection(Blocks, text.Content, path) && text.Content.Split('\n').Any(IsNumbers);
        if (isTable)
            throw Refusal("it holds numbers that are in no named entry");
    }

    public List<IfsBlock> Blocks { get; }

    public bool IsWide => IfsText.WideEncoding(bytes) is not null;

    /// <summary>A file that is not there yet is an empty collection.</summary>
    /// <exception cref="InputException">The file is there, but is no collection.</exception>
    public static IfsCollectionEdit Open(string path)
    {
        // A pipe has no length, and reading it would wait for ever.
        var file = File.Exists(path) ? new FileInfo(path) : null;
        bool hasContent =
            (file?.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true, Length: > 0 };
        return new(path, hasContent ? [.. InputFile.Read(path, IfsFile.MaxBytes)] : []);
    }

    /// <summary>The entry that the name would open.</summary>
    public IfsBlock? Namesake(string name) =>
        Blocks.Find(block => block.Name == name) ?? Blocks.Find(block => block.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the entry is there already, word for word.</summary>
    public bool Holds(IfsBlock block, string entry) => Words(text.Content[block.Span]).SequenceEqual(Words(entry));

    /// <summary>The file with the entry after all others.</summary>
    public byte[] Adding(string entry)
    {
        // Old programs stop reading at an end-of-file byte, and old disks pad with zeros.
        int lastEnd = Blocks.Count == 0 ? 0 : IfsText.ByteOffset(bytes, Blocks[^1].Span.End.Value);
        var encoding = IfsText.WideEncoding(bytes) ?? Encoding.UTF8;
        int unit = encoding.GetByteCount("\n");
        byte[] endOfFile = encoding.GetBytes($"{(char)DosEndOfFile}");
        int at = lastEnd;
        while (at + unit <= bytes.Length && !bytes.AsSpan(at).StartsWith(endOfFile) && bytes.AsSpan(at, unit).ContainsAnyExcept((byte)0))
            at += unit;

        string before = encoding.GetString(bytes, lastEnd, at - lastEnd).Trim('\uFEFF');
        string gap = lastEnd == 0 && before == "" ? "" : before is [.., '\n' or '\r'] ? "\n" : "\n\n";
        return Spliced(at..at, $"{gap}{entry}\n");
    }

    /// <summary>The file with the entry in the place of another, from its name to its closing brace.</summary>
    /// <exception cref="InputException">The other entry lacks a brace.</exception>
    public byte[] Replacing(IfsBlock old, string entry) => old.Fault is null
        ? Spliced(IfsText.ByteOffset(bytes, old.Span.Start.Value)..IfsText.ByteOffset(bytes, old.Span.End.Value), entry)
        : throw Refusal($"its entry \"{Names.Shorten(old.Name)}\" on line {old.Line} lacks a brace, so there is no telling where that ends");

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsNumbers(string line) => !line.TrimStart().StartsWith(';') && line.Count(char.IsAsciiDigit) > line.Count(char.IsLetter);

    private byte[] Spliced(Range range, string entry)
    {
        var encoding = IfsText.WideEncoding(bytes) ?? Encoding.UTF8;
        bool Has(string lineEnd) => bytes.AsSpan().IndexOf(encoding.GetBytes(lineEnd)) >= 0;
        string lineEnd = Array.Find(["\r\n", "\n", "\r"], Has) ?? "\n";
        byte[] result = [.. bytes.AsSpan(..range.Start), .. encoding.GetBytes(entry.Replace("\n", lineEnd)), .. bytes.AsSpan(range.End..)];
        return result.Length <= IfsFile.MaxBytes && Blocks.Count < IfsScanner.MaxEntries ? result : throw Refusal("it would grow too large to open");
    }

    private InputException Refusal(string reason) => new($"cannot save into {path}: {reason}. Choose another name.");
}
