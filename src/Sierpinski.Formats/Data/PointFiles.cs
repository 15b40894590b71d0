using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>The chaos game's points in model coordinates, as CSV or binary PLY.</summary>
internal static class PointFiles
{
    private const int Chunk = 1 << 18;

    public static void Write(ExportJob job, IGenerator generator, bool asPly)
    {
        long total = job.Request.Scene.Points;
        bool is3D = job.Fractal.Is3D;
        job.Write(total * (asPly ? 3 * sizeof(float) : (is3D ? 3 : 2) * ByteWriter.BytesPerNumber), stream =>
        {
            var output = new ByteWriter(stream);
            output.Text(asPly ? PlyFormat.HeaderUpToVertices(job.Title, total) + "end_header\n" : is3D ? "x,y,z\n" : "x,y\n");

            var system = new MapSystem(job.Fractal);
            float[] x = new float[Chunk], y = new float[Chunk], z = new float[Chunk];
            long done = 0;
            foreach (var root in Chunks(job.Fractal, job.Request.Scene.Seed, total))
            {
                int count = (int)root.Count;
                generator.Plot(system, [root], x.AsSpan(0, count), y.AsSpan(0, count), z.AsSpan(0, count), job.Cancel);
                for (int i = 0; i < count && done < total; i++)
                {
                    // Among several parts, the game also visits those that are not drawn.
                    if (float.IsNaN(x[i]) && !job.Fractal.Chain.AdmitsAllAtRoot)
                        continue;
                    done++;
                    if (asPly)
                        output.Binary(x[i]).Binary(y[i]).Binary(is3D ? z[i] : 0);
                    else if (is3D)
                        output.Number(x[i]).Text(","u8).Number(y[i]).Text(","u8).Number(z[i]).Text("\n"u8);
                    else
                        output.Number(x[i]).Text(","u8).Number(y[i]).Text("\n"u8);
                }
                job.Report((double)done / total);
                if (done == total)
                    break;
            }
            output.Flush();
        });
        job.Notes.Add($"{ExportJob.CountText(total)} points, in the fractal's own coordinates.");
    }

    private static IEnumerable<PointRoot> Chunks(Fractal fractal, ulong seed, long total)
    {
        int placements = fractal.Placements.Count;
        for (int i = 0; i < placements; i++)
        {
            long share = fractal.Chain.AdmitsAllAtRoot ? (total + placements - 1 - i) / placements : long.MaxValue - Chunk;
            ulong ownSeed = fractal.SeedOf(i, seed);
            for (long first = 0; first < share; first += Chunk)
                yield return new(fractal.Placements[i], RuleChain.WholeFractal, ownSeed, first, Math.Min(Chunk, share - first));
        }
    }
}
