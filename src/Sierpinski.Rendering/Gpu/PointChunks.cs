using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>A stretch of a sequence of chaos points, in the model's coordinates.</summary>
internal sealed class PointChunk(int count)
{
    public int Count => count;

    /// <summary>The points, from when they are made until they are uploaded.</summary>
    public PointVertex[]? Waiting { get; set; }

    public VertexBuffer<PointVertex>? Buffer { get; set; }

    /// <summary>False where there is no room to keep it, so that it serves one frame.</summary>
    public bool IsKept { get; init; }
}

/// <summary>Has chaos points made a chunk at a time, and keeps them on the card for as long as the fractal and the seed stay.</summary>
internal sealed class PointChunks(Graphics graphics) : IDisposable
{
    private const int MaxChunkPoints = 1 << 20, MinChunkPoints = 1 << 10;

    private readonly Dictionary<(int State, ulong Seed, long Index), PointChunk> chunks = [];
    private readonly List<PointChunk> stale = [];
    private readonly Stack<PointVertex[]> spareArrays = [];
    private (PointSource Source, ulong Seed)? owner;
    private (PlayedGame Game, PointChunk Chunk)? played;

    /// <summary>How many points are kept.</summary>
    public long Resident { get; private set; }

    /// <summary>Starts a frame. Like <see cref="Find"/> and <see cref="Played"/>, it makes no OpenGL call.</summary>
    public void Begin(PointLayer layer)
    {
        bool isNew = owner != (layer.Source, layer.Setup.Seed);
        owner = (layer.Source, layer.Setup.Seed);
        foreach (var (key, chunk) in chunks)
        {
            if (isNew || !chunk.IsKept)
                Retire(key, chunk);
        }
    }

    /// <summary>The chunk that holds a point of a sequence and as many of those up to <paramref name="end"/> as it can.</summary>
    /// <returns>The chunk, and the point's index in it.</returns>
    public (PointChunk Chunk, int Index) Find(int state, ulong seed, long number, long end, CancellationToken cancel)
    {
        var source = owner!.Value.Source;
        int length = state == source.Fractal.Graph.Roots[0].Target ? MaxChunkPoints : PointShares.StartRangeOf(source.Fractal);
        var (index, offset) = Math.DivRem(number, length);
        int needed = (int)Math.Min(length, end - index * length);
        var key = (state, seed, index);
        if (chunks.TryGetValue(key, out var chunk) && chunk.Count >= needed)
            return (chunk, (int)offset);

        if (chunk is not null)
            Retire(key, chunk);
        // Doubling keeps a game that grows from making its chunk again in every frame.
        int count = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(needed, MinChunkPoints));
        var points = count == MaxChunkPoints && spareArrays.TryPop(out var spare) ? spare : GC.AllocateUninitializedArray<PointVertex>(count);
        source.Fill(points, state, seed, index * length, cancel);
        chunks[key] = chunk = new(count) { Waiting = points, IsKept = Resident + count <= LevelOfDetail.MaxResidentPoints };
        Resident += chunk.IsKept ? count : 0;
        return (chunk, (int)offset);
    }

    /// <summary>A chunk with the points of a watched game.</summary>
    public PointChunk Played(PlayedGame game)
    {
        if (played is var (known, chunk) && known == game && chunk.Count == game.Jumps)
            return chunk;
        if (played is { } old)
            stale.Add(old.Chunk);
        played = (game, new(game.Jumps) { Waiting = CollectionsMarshal.AsSpan(game.Points).ToArray() });
        return played.Value.Chunk;
    }

    /// <summary>A chunk's buffer, uploaded if this is its first use.</summary>
    public VertexBuffer<PointVertex> BufferOf(PointChunk chunk)
    {
        if (chunk.Waiting is { } points)
        {
            chunk.Buffer = new(graphics, VertexField.Floats(3), VertexField.Color);
            chunk.Buffer.Upload(points, BufferUsageARB.StaticDraw);
            chunk.Waiting = null;
            // Only points that are streamed need their arrays again.
            if (!chunk.IsKept && points.Length == MaxChunkPoints)
                spareArrays.Push(points);
        }
        return chunk.Buffer!;
    }

    /// <summary>Call this when a frame is drawn: until then, a call may still use a chunk that a longer one has replaced.</summary>
    public void DeleteStale()
    {
        foreach (var chunk in stale)
            chunk.Buffer?.Dispose();
        stale.Clear();
    }

    public void Dispose()
    {
        foreach (var (key, chunk) in chunks)
            Retire(key, chunk);
        played?.Chunk.Buffer?.Dispose();
        played = null;
        owner = null;
        spareArrays.Clear();
        DeleteStale();
    }

    private void Retire((int, ulong, long) key, PointChunk chunk)
    {
        chunks.Remove(key);
        Resident -= chunk.IsKept ? chunk.Count : 0;
        stale.Add(chunk);
    }
}
