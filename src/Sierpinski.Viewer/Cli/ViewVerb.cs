using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Cli;

/// <summary>The command with no name, which opens the window.</summary>
internal sealed class ViewVerb : Verb
{
    private readonly SceneOptions scene;
    private readonly RendererOption renderer;

    public ViewVerb() : base("sierpinski", "Sierpinski: a viewer for self-similar fractals. With no command it opens a window.")
    {
        scene = new(this);
        renderer = new(this);
    }

    public override string[] Examples =>
    [
        "sierpinski",
        "sierpinski --fractal menger --depth 3 --rotating",
        "sierpinski --vertices 5 --rule no-duplicates --points 1M",
        "sierpinski render --fractal fern --style density --points 50M -o fern.png",
        "sierpinski export --depth 4 --printable -o tetrahedron.stl",
    ];

    public override void Run(Call call)
    {
        var request = scene.Read(call, Purpose.Window, RememberedLook.Read(Recovery.UsualFolder()));
        request.WarnOfIgnored(call);
        ViewerWindow.Run(request.Settings, request.Size, request.Device, renderer.Read(call), request.File);
    }
}
