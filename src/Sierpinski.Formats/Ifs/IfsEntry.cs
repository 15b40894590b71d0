using System.Text;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>One fractal of an <see cref="IfsFile"/>. It has a <see cref="Definition"/>, an L-system or an <see cref="Error"/>.</summary>
public sealed class IfsEntry
{
    private readonly string path;
    private readonly bool encodingIsGuessed;
    private Reading? reading;

    internal IfsEntry(string path, string name, IfsBlock block, bool encodingIsGuessed)
    {
        this.path = path;
        this.encodingIsGuessed = encodingIsGuessed;
        Name = name;
        Block = block;
        Line = block.Line;
    }

    /// <summary>The one entry of a file that is a bare table.</summary>
    internal IfsEntry(string path, MapsDefinition definition, IReadOnlyList<string> warnings)
    {
        this.path = path;
        Name = definition.Name;
        Line = 1;
        reading = new(definition, null, warnings);
    }

    /// <summary>Unique within the file: a second "fern" is "fern (2)".</summary>
    public string Name { get; }

    public int Line { get; }

    /// <summary>Already checked, so it can be drawn. Asking for this, the error or the warnings reads the entry.</summary>
    public MapsDefinition? Definition => Result.Definition as MapsDefinition;

    public string? Error => Result.Error;

    public IReadOnlyList<string> Warnings => Result.Warnings;

    /// <summary>Where it stands in a collection; null for a bare table.</summary>
    internal IfsBlock? Block { get; }

    /// <summary>Whether it stands in an .l file.</summary>
    internal bool IsLSystem { get; init; }

    private Reading Result => LazyInitializer.EnsureInitialized(ref reading, Peek);

    /// <exception cref="InputException">The entry has an <see cref="Error"/>, or is an L-system.</exception>
    public MapsDefinition Open() => OpenAny().AsMaps();

    /// <summary>The entry's maps or L-system.</summary>
    /// <exception cref="InputException">The entry has an <see cref="Error"/>.</exception>
    internal Definition OpenAny() => Result.Definition ?? throw new InputException(Error!);

    /// <summary>Reads the entry without keeping it. Exact numbers take some fifty times the room of their text.</summary>
    internal Reading Peek() => reading ?? Read(Block!);

    private Reading Read(IfsBlock block)
    {
        var warnings = new List<string>();
        void Warn(int line, string text) => warnings.Add(Located(line, text));

        if (encodingIsGuessed && !Ascii.IsValid(Name))
            Warn(Line, "has a name that may be misspelt: the file is not Unicode, so it was read as Windows-1252. Save it as UTF-8.");
        if (block.StrayLine is { } stray)
            Warn(stray, "has ended before these numbers, so they are left out.");
        try
        {
            Definition definition = IsLSystem ? LBody.Read(block, Name) : IfsBody.Read(block, Warn).Named(Name);
            definition.Build();
            return new(definition, null, warnings);
        }
        catch (TableException error)
        {
            return Refused(Located(error.Line, error.Message), warnings);
        }
        catch (InputException error)
        {
            return Refused(Located(Line, $"cannot be drawn: {error.Message}"), warnings);
        }
    }

    /// <summary>A doubt about the layout may well be the cause, and only the error is shown.</summary>
    private static Reading Refused(string error, List<string> warnings) =>
        new(null, warnings.Exists(IsAboutColumns) ? $"{error} It {TableChecks.MayStandInColumns}" : error, warnings);

    private static bool IsAboutColumns(string warning) => warning.EndsWith(TableChecks.MayStandInColumns, StringComparison.Ordinal);

    private string Located(int line, string text) => $"{path}:{line}: entry \"{Names.Shorten(Name)}\" {text}";

    internal sealed record Reading(Definition? Definition, string? Error, IReadOnlyList<string> Warnings);
}
