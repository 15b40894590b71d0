using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Two files of shaders/, compiled and linked. A line <c>#include "file"</c> stands for that file.</summary>
internal sealed class ShaderProgram : GlObject
{
    private const string Include = "#include ";

    private readonly Dictionary<string, int> locations = [];

    /// <param name="defines">Names for the shaders' <c>#ifdef</c> lines.</param>
    public ShaderProgram(Graphics graphics, string vertexFile, string fragmentFile, params ReadOnlySpan<string> defines)
        : base(graphics, graphics.Gl.CreateProgram())
    {
        Attach(ShaderType.VertexShader, vertexFile, defines);
        Attach(ShaderType.FragmentShader, fragmentFile, defines);
        Gl.LinkProgram(Handle);
        if (Gl.GetProgram(Handle, ProgramPropertyARB.LinkStatus) == 0)
            throw new GraphicsException($"the driver could not link {vertexFile} with {fragmentFile}: {Gl.GetProgramInfoLog(Handle).Trim()}");
    }

    /// <summary>A shader as the driver gets it, with its includes in place.</summary>
    public static string SourceOf(string file, ReadOnlySpan<string> defines)
    {
        var source = new StringBuilder("#version 330 core\n");
        foreach (string define in defines)
            source.Append("#define ").Append(define).Append('\n');
        Append(source, file);
        return source.ToString();
    }

    public void Use() => Gl.UseProgram(Handle);

    public void Set(string name, int value) => Gl.Uniform1(Find(name), value);

    public void Set(string name, bool value) => Set(name, value ? 1 : 0);

    public void Set(string name, int x, int y) => Gl.Uniform2(Find(name), x, y);

    public void Set(string name, double value) => Set(name, (float)value);

    public void Set(string name, PixelSize size) => Set(name, new Vector2(size.Width, size.Height));

    public void Set(string name, PixelRect area) => Set(name, new Vector4(area.Left, area.Top, area.Width, area.Height));

    public void Set(string name, ReadOnlySpan<Vector4> values) =>
        Gl.Uniform4(Find(name), (uint)values.Length, MemoryMarshal.Cast<Vector4, float>(values));

    /// <summary>Points a sampler at a texture.</summary>
    public void Set(string name, Texture texture, TextureSlot slot)
    {
        texture.Bind(slot);
        Set(name, (int)slot);
    }

    public void Set(string name, BufferTexture texture, TextureSlot slot)
    {
        texture.Bind(slot);
        Set(name, (int)slot);
    }

    public void Set(string name, float value) => Gl.Uniform1(Find(name), value);

    public void Set(string name, Vector2 value) => Gl.Uniform2(Find(name), value.X, value.Y);

    public void Set(string name, Vector3 value) => Gl.Uniform3(Find(name), value.X, value.Y, value.Z);

    public void Set(string name, Vector4 value) => Gl.Uniform4(Find(name), value.X, value.Y, value.Z, value.W);

    /// <summary>.NET multiplies row vectors and GLSL column vectors, so the same sixteen floats mean the same map.</summary>
    public unsafe void Set(string name, Matrix4x4 value) => Gl.UniformMatrix4(Find(name), 1, transpose: false, (float*)&value);

    protected override void Delete() => Gl.DeleteProgram(Handle);

    private static void Append(StringBuilder source, string file)
    {
        using var reader = new StreamReader(typeof(ShaderProgram).Assembly.GetManifestResourceStream(file) ?? throw new FileNotFoundException(file));
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith(Include, StringComparison.Ordinal))
                Append(source, line[Include.Length..].Trim('"'));
            else if (!line.StartsWith("#version", StringComparison.Ordinal))
                source.Append(line).Append('\n');
        }
    }

    private void Attach(ShaderType stage, string file, ReadOnlySpan<string> defines)
    {
        uint shader = Gl.CreateShader(stage);
        Gl.ShaderSource(shader, SourceOf(file, defines));
        Gl.CompileShader(shader);
        if (Gl.GetShader(shader, ShaderParameterName.CompileStatus) == 0)
            throw new GraphicsException($"the driver could not compile {file}: {Gl.GetShaderInfoLog(shader).Trim()}");
        Gl.AttachShader(Handle, shader);
        // It lives on for as long as the program does.
        Gl.DeleteShader(shader);
    }

    /// <summary>An unused uniform is at -1, where OpenGL ignores what is set.</summary>
    private int Find(string name) => locations.TryGetValue(name, out int location) ? location : locations[name] = Gl.GetUniformLocation(Handle, name);
}
