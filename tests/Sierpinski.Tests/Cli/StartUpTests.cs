using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Cli;

public sealed class StartUpTests
{
    /// <summary>Static tables that need each other work in one order of first use, and hold nulls in another.</summary>
    [Fact]
    public void Any_type_of_the_scenes_may_be_the_first_that_is_used()
    {
        var assembly = typeof(Fields).Assembly;
        var types = assembly.GetTypes().Where(type => type is { TypeInitializer: not null, IsNested: false, IsGenericType: false }).ToArray();
        Assert.Contains(typeof(FractalFields), types);
        Assert.All(types, type =>
        {
            var fresh = new AssemblyLoadContext(type.Name, isCollectible: true);
            RuntimeHelpers.RunClassConstructor(fresh.LoadFromAssemblyPath(assembly.Location).GetType(type.FullName).TypeHandle);
            fresh.Unload();
        });
    }
}
