using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// The inner loops at one vector width. The code around them knows no width, and so can be compiled ahead of time.
/// </summary>
internal abstract unsafe class Loops(string name)
{
    public static Loops Widest =>
        Avx512F.IsSupported && Vector512.IsHardwareAccelerated ? new At<Wide512>("AVX-512") : Portable;

    public static Loops Portable => new At<Wide>(PortableName());

    public string Name => name;

    public abstract void WriteLeaves(in Affine cell, Tail tail, bool is3D, float* output, bool bypassCache);

    public abstract void Play(MapSystem system, in StepBatch batch);

    public abstract void Bin(PointArrays points, int count, bool is3D, uint* hits, int width, int height);

    private static string PortableName()
    {
        if (!Vector.IsHardwareAccelerated)
            return "no SIMD";
        if (AdvSimd.IsSupported)
            return "NEON";
        if (Avx2.IsSupported)
            return "AVX2";
        return Sse2.IsSupported ? "SSE" : "SIMD";
    }

    private sealed class At<T>(string name) : Loops(name) where T : unmanaged, IWide<T>
    {
        public override void WriteLeaves(in Affine cell, Tail tail, bool is3D, float* output, bool bypassCache)
        {
            if (is3D)
                LeafWriter<T>.WriteSolid(cell, tail, output, bypassCache);
            else
                LeafWriter<T>.WriteFlat(cell, tail, output, bypassCache);
        }

        public override void Play(MapSystem system, in StepBatch batch)
        {
            AliasSampler<T>.Pick(batch.Walkers, batch.Points, system.Picks, batch.Game.AdmissionRow);
            WalkerStepper<T>.Step(batch, system.Columns, system.Is3D);
        }

        public override void Bin(PointArrays points, int count, bool is3D, uint* hits, int width, int height) =>
            HistogramBinner<T>.Add(points, count, is3D, hits, width, height);
    }
}
