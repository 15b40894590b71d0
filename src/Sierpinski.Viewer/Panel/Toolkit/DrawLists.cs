using System.Runtime.InteropServices;
using ImGuiNET;
using Sierpinski.Rendering;

namespace Sierpinski.Viewer.Panel;

/// <summary>A copy of what Dear ImGui drew. Comparing two tells whether the window needs redrawing at all.</summary>
internal sealed unsafe class DrawLists
{
    private readonly List<OverlayVertex> vertices = [];
    private readonly List<ushort> indices = [];
    private readonly List<OverlayBatch> batches = [];

    public OverlayMesh Mesh => new(CollectionsMarshal.AsSpan(vertices), CollectionsMarshal.AsSpan(indices), CollectionsMarshal.AsSpan(batches));

    public void Take(ImDrawDataPtr data)
    {
        vertices.Clear();
        indices.Clear();
        batches.Clear();
        for (int i = 0; i < data.CmdListsCount; i++)
        {
            var list = data.CmdListsRange[i];
            for (int j = 0; j < list.CmdBuffer.Size; j++)
            {
                var command = list.CmdBuffer[j];
                var clip = command.ClipRect;
                batches.Add(new(
                    new((int)clip.X, (int)clip.Y, (int)clip.Z - (int)clip.X, (int)clip.W - (int)clip.Y), command.TextureId,
                    indices.Count + (int)command.IdxOffset, (int)command.ElemCount, vertices.Count + (int)command.VtxOffset));
            }
            vertices.AddRange(new ReadOnlySpan<OverlayVertex>((void*)list.VtxBuffer.Data, list.VtxBuffer.Size));
            indices.AddRange(new ReadOnlySpan<ushort>((void*)list.IdxBuffer.Data, list.IdxBuffer.Size));
        }
    }

    public bool LooksLike(DrawLists other) =>
        MemoryMarshal.AsBytes(Mesh.Vertices).SequenceEqual(MemoryMarshal.AsBytes(other.Mesh.Vertices))
            && Mesh.Batches.SequenceEqual(other.Mesh.Batches);
}
