using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Panel;

/// <param name="Name">The label of its button.</param>
/// <param name="Extension">With its dot.</param>
internal sealed record ExportFormat(string Name, string Extension, string Description)
{
    /// <summary>Stands in a request until the user has named the file.</summary>
    public string Path { get; } = $"export{Extension}";
}

/// <summary>One kind of export in the <see cref="ExportSheet"/>. It keeps its options for the next time.</summary>
internal abstract class ExportPage(string title, params ExportFormat[] formats)
{
    public string Title => title;

    public IReadOnlyList<ExportFormat> Formats => formats;

    public ExportFormat Format { get; set; } = formats[0];

    /// <summary>Why nothing can be exported as things stand, as a sentence, or null. It is asked in every frame.</summary>
    public virtual string? WhyNot => WhyNotAs(Format);

    /// <summary>Why a format cannot hold the fractal whatever the options, or null. Its button is then disabled.</summary>
    public virtual string? WhyNotAs(ExportFormat format) => null;

    /// <summary>Draws rows into the form, below the format's description.</summary>
    public virtual void DrawOptions()
    {
    }

    public virtual void DrawPreview(Box room)
    {
    }

    /// <summary>Called when the dialog closes or turns to another page, so that work on a preview can stop.</summary>
    public virtual void Hide()
    {
    }

    /// <summary>What to write. Its path gives the format alone.</summary>
    public abstract ExportRequest Request();
}
