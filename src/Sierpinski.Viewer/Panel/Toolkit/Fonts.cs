using ImGuiNET;
using Sierpinski.Rendering;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

internal enum Face { Body, Small, Strong, Title }

/// <summary>
/// The font atlas. It starts with Latin-1 and grows by the letters that names turn out to need, so any script costs
/// nothing until it is met.
/// </summary>
internal sealed unsafe class Fonts(OverlayRenderer renderer, SystemFonts files)
{
    private const int MaxExtraLetters = 1500;

    private static readonly (float Size, bool IsBold)[] Faces = [(15, false), (13, false), (13, true), (20, true)];

    private readonly ImFontPtr[] fonts = new ImFontPtr[Faces.Length];
    private readonly HashSet<char> extra = ['…'];
    private (float Scale, int Letters) built;
    private nint texture;

    public ImFontPtr this[Face face] => fonts[(int)face];

    /// <summary>Whether letters were met that the next <see cref="Prepare"/> will add.</summary>
    public bool IsBehind => built.Letters != extra.Count;

    public void Need(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', 'ÿ'))
            return;
        foreach (char letter in text)
        {
            if (letter > 'ÿ' && !char.IsSurrogate(letter) && extra.Count < MaxExtraLetters)
                extra.Add(letter);
        }
    }

    /// <summary>Rebuilds the atlas if it must. Call it between frames.</summary>
    /// <returns>Whether it did.</returns>
    public bool Prepare(float scale)
    {
        if (built == (scale, extra.Count))
            return false;
        built = (scale, extra.Count);
        var atlas = ImGui.GetIO().Fonts;
        if (!Build(atlas, scale, files))
            Build(atlas, scale, SystemFonts.None);
        atlas.GetTexDataAsRGBA32(out byte* pixels, out int width, out int height);
        renderer.RemoveTexture(texture);
        atlas.SetTexID(texture = renderer.AddTexture(new Image(width, height, new Span<byte>(pixels, 4 * width * height).ToArray())));
        atlas.ClearTexData();
        return true;
    }

    private static bool CanRead(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return file.Length > 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private bool Build(ImFontAtlasPtr atlas, float scale, SystemFonts from)
    {
        atlas.Clear();
        atlas.Flags |= ImFontAtlasFlags.NoMouseCursors | ImFontAtlasFlags.NoPowerOfTwoHeight;
        // Pairs of first and last letter, which the atlas reads until it is built.
        char[] ranges = [' ', 'ÿ', .. extra.SelectMany(letter => (char[])[letter, letter]), '\0'];
        var config = new ImFontConfigPtr(ImGuiNative.ImFontConfig_ImFontConfig());
        fixed (char* letters = ranges)
        {
            for (int i = 0; i < fonts.Length; i++)
            {
                string? file = Faces[i].IsBold ? from.Bold : from.Regular;
                (config.MergeMode, config.OversampleH, config.RasterizerMultiply) = (false, scale < 2 ? 2 : 1, scale < 2 ? 1.15f : 1);
                config.SizePixels = MathF.Round((file is null ? 13 : Faces[i].Size) * scale);
                fonts[i] = file is not null && CanRead(file)
                    ? atlas.AddFontFromFileTTF(file, config.SizePixels, config, (nint)letters)
                    : atlas.AddFontDefault(config);
                config.MergeMode = true;
                if (!Faces[i].IsBold && extra.Max() >= '\u2e80' && from.Fallback is { } fallback && CanRead(fallback))
                    atlas.AddFontFromFileTTF(fallback, config.SizePixels, config, (nint)letters);
            }
            config.Destroy();
            return atlas.Build();
        }
    }
}
