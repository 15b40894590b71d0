using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>A depth that was chosen in the export dialog.</summary>
/// <param name="Levels">Null is auto.</param>
internal readonly record struct TypedDepth(int? Levels)
{
    public static TypedDepth Parse(string text) => new(Values.Is(text, "auto") ? null : (int)Values.Count(text, Limits.Depth));
}
