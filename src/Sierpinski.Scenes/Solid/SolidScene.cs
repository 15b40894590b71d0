using System.Numerics;
using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>A fractal in space to some depth: lit cells, with ambient occlusion, shadows, a floor and a texture as the settings ask.</summary>
internal sealed class SolidScene(IGenerator generator, Func<string, Image> loadTexture) : IScene
{
    private readonly CellPanes panes = new(generator);
    private (string Path, Image Image, Vector4 Mean)? texture;

    public SceneKind Kind => SceneKind.Solid;

    public void Build(DrawList list, CancellationToken cancel)
    {
        panes.AddTo(list);
        foreach (var layer in list.Cells)
        {
            var (look, scene) = (layer.Look, layer.Look.Scene);
            if (scene.Occlusion)
                look.Occlusion = OcclusionCamera.For(look);
            if (scene.Shadows && !scene.Wireframe)
                look.Shadow = ShadowCamera.For(look);
            if (scene.Floor)
                look.Floor = Floor.Under(scene.Fractal, look.View);
            if (scene.Texture is { } path && !scene.Wireframe)
                (_, look.Texture, layer.MeanTexel) = TextureAt(path);

            layer.FindRoots(CellLayer.DepthOf(scene, look.Pane.Size), isDraft: list.Request.Effort < 1, cancel);
            if (layer.IsThinned)
                list.Notice = DrawList.LimitReached;
        }
    }

    private (string, Image, Vector4) TextureAt(string path)
    {
        if (texture?.Path == path)
            return texture.Value;

        var image = loadTexture(path);
        long[] sums = new long[4];
        for (int i = 0; i < image.Pixels.Length; i++)
            sums[i % 4] += image.Pixels[i];
        var mean = new Vector3(sums[0], sums[1], sums[2]) / (255f * image.Width * image.Height);
        texture = (path, image, new(mean, 1));
        return texture.Value;
    }
}
