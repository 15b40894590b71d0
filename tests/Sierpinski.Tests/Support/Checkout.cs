namespace Sierpinski.Tests.Support;

/// <summary>The sources that the tests were built from.</summary>
internal static class Checkout
{
    public static string Path(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(System.IO.Path.Combine(folder.FullName, "Sierpinski.sln")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("the tests are not inside the checkout");
        return System.IO.Path.Combine(folder.FullName, relative);
    }
}
