using System.Runtime.InteropServices;
using System.Runtime.Loader;
using ILGPU;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Sierpinski.Compute;

/// <summary>A device that a driver lists. Starting it compiles the kernels, and throws if it cannot run them.</summary>
internal sealed record Candidate(string Name, bool IsGpu, long MemoryBytes, Func<IDevice> Start)
{
    /// <summary>
    /// Its OpenCL is older than ILGPU needs. The user can do nothing about that, so `auto` passes over it in silence.
    /// </summary>
    public bool IsTooOld { get; init; }
}

/// <summary>Asks the CUDA and OpenCL drivers for their devices.</summary>
internal static class DeviceFinder
{
    private static readonly Lazy<Context> Cuda = new(() => Context.Create(builder => Tuned(builder).Cuda((CudaDevice _) => true)));
    private static readonly Lazy<Context> OpenCL = new(() => Context.Create(builder => Tuned(builder).OpenCL(_ => true)));

    static DeviceFinder()
    {
        // ILGPU asks for the unversioned library names, which on Linux only development packages install.
        AssemblyLoadContext.Default.ResolvingUnmanagedDll += (assembly, name) =>
        {
            string? library = name == "OpenCL" ? Drivers.OpenCLLibrary : name == "cuda" ? Drivers.CudaLibrary : null;
            bool isWanted = assembly == typeof(Context).Assembly;
            return isWanted && library is not null && NativeLibrary.TryLoad(library, out nint handle) ? handle : 0;
        };
    }

    /// <summary>Inlining everything leaves no pointer to a local, which <see cref="OpenCLPatches"/> relies on.</summary>
    public static Context.Builder Tuned(Context.Builder builder) =>
        builder.Inlining(InliningMode.Aggressive).Optimize(OptimizationLevel.O1).EnableAlgorithms();

    /// <summary>GPUs come first, and of those the largest.</summary>
    /// <exception cref="DeviceException">There is none, for the reason given.</exception>
    public static Candidate[] List(DeviceChoice kind)
    {
        bool isCuda = kind == DeviceChoice.Cuda;
        string library = isCuda ? Drivers.CudaLibrary : Drivers.OpenCLLibrary;
        if (!Drivers.IsInstalled(library))
        {
            string lack = isCuda ? "NVIDIA's driver is not installed" : "no OpenCL runtime is installed";
            throw new DeviceException($"{lack} ({library} was not found)");
        }

        Context context;
        try
        {
            context = (isCuda ? Cuda : OpenCL).Value;
        }
        catch (Exception error)
        {
            throw DeviceException.From(error);
        }
        Candidate[] found =
        [
            .. context.Devices.Where(device => device is CudaDevice or CLDevice)
                .Select(device => Describe(device, context))
                .OrderByDescending(candidate => (candidate.IsGpu, candidate.MemoryBytes)),
        ];
        if (found.Length > 0)
            return found;
        throw new DeviceException(isCuda
            ? "NVIDIA's driver lists no device"
            : "OpenCL lists no device (install your GPU's OpenCL driver, or PoCL to run on the CPU)");
    }

    /// <summary>CUDA's, and only if those will not do, OpenCL's.</summary>
    public static IEnumerable<Candidate> Gpus() => new[] { DeviceChoice.Cuda, DeviceChoice.OpenCL }.SelectMany(kind =>
    {
        try
        {
            return List(kind).Where(candidate => candidate.IsGpu);
        }
        catch (DeviceException)
        {
            return [];
        }
    });

    private static Candidate Describe(Device device, Context context)
    {
        string name = $"{(device is CudaDevice ? "CUDA" : "OpenCL")}, {device.Name.Trim()}";
        bool isGpu = device is not CLDevice openCL || openCL.DeviceType.HasFlag(CLDeviceType.CL_DEVICE_TYPE_GPU);
        return new(name, isGpu, device.MemorySize, () =>
        {
            CheckSupport(device);
            OpenCLPatches.Admit(device);
            // ILGPU locks pages for CUDA alone. Elsewhere it only pretends to, and staging would be one more copy.
            bool locksPages = device is CudaDevice { SupportsMappingHostMemory: true };
            var limits = DeviceLimits.For(device.MemorySize, device.MaxNumThreads, locksPages);
            return new KernelGenerator(device.CreateAccelerator(context), name, limits);
        })
        { IsTooOld = IsTooOld(device) };
    }

    private static bool CanCompileFor(CudaDevice device) =>
        device is { Architecture: not null, InstructionSet: { } set } && PTXCodeGenerator.SupportedInstructionSets.Contains(set);

    private static bool IsTooOld(Device device) => device is CLDevice openCL && openCL.CLStdVersion < CLBackend.MinimumVersion;

    /// <summary>ILGPU's own filters would drop these devices without a word.</summary>
    private static void CheckSupport(Device device)
    {
        if (device is CudaDevice cuda && !CanCompileFor(cuda))
            throw new DeviceException("ILGPU cannot compile for this GPU and driver version");
        if (device is CLDevice openCL && IsTooOld(device))
            throw new DeviceException($"it has OpenCL C {openCL.CLStdVersion}, and ILGPU needs {CLBackend.MinimumVersion}");
    }
}
