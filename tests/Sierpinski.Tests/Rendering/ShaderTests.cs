using Sierpinski.Rendering;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Rendering;

/// <summary>Mesa forgives some GLSL that other drivers refuse.</summary>
public sealed class ShaderTests
{
    [SkippableTheory, InlineData("FLAT"), InlineData("SOLID"), InlineData("SOLID TEXTURED LINEAR SHADOWS")]
    public void Khronos_reference_compiler_accepts_every_shader(string features)
    {
        Needs.Tool("glslangValidator");
        using var scratch = new Scratch();
        string[] files =
        [
            .. typeof(ShaderProgram).Assembly.GetManifestResourceNames()
                .Where(name => Path.GetExtension(name) is ".vert" or ".frag")
                .Where(name => features != "FLAT" || !(name == "floor.frag" || name.StartsWith("solid_", StringComparison.Ordinal))),
        ];
        Assert.True(files.Length > 20);
        foreach (string file in files)
            File.WriteAllText(scratch[file], ShaderProgram.SourceOf(file, features.Split(' ')));

        var outcome = Run.Tool("glslangValidator", Array.ConvertAll(files, file => scratch[file]));
        Assert.True(outcome.Status == 0, outcome.Output);
    }
}
