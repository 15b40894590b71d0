using System.Runtime.Versioning;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Meshes;

public sealed class SafeFileTests : IDisposable
{
    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_write_that_fails_leaves_the_earlier_file_and_no_draft()
    {
        File.WriteAllText(files["a"], "earlier");
        var error = Assert.Throws<IOException>(() => SafeFile.Write(files["a"], stream =>
        {
            stream.Write(new byte[1 << 20]);
            throw new IOException("No space left on device", hresult: 28);
        }));
        Assert.Equal($"cannot write {files["a"]}: the disk is full.", error.Message);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(files.Folder))));
    }

    [SkippableFact]
    public void A_full_device_is_called_full()
    {
        Skip.IfNot(File.Exists("/dev/full"), "only Linux has /dev/full");
        File.CreateSymbolicLink(files["a"], "/dev/full");
        Assert.EndsWith("the disk is full.", Assert.Throws<IOException>(() => SafeFile.Write(files["a"], stream => stream.WriteByte(1))).Message);
    }

    [Fact]
    public void What_would_not_fit_is_refused_with_both_sizes() =>
        Assert.Matches(@"about 900 PB, and the disk has [0-9.]+ \w+ free", Assert.Throws<InputException>(() => SafeFile.EnsureRoom(files["a"], 900_000_000_000_000_000)).Message);

    [Theory, InlineData("missing/a", "does not exist"), InlineData("", "is a folder")]
    public void A_path_that_takes_no_file_is_refused(string name, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => SafeFile.Write(files[name], _ => Assert.Fail("nothing should be written"))).Message);

    [SkippableFact, UnsupportedOSPlatform("windows")]
    public void A_link_and_permissions_survive()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has neither without privileges");
        File.WriteAllText(files["real"], "earlier");
        File.SetUnixFileMode(files["real"], UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(files["link"], "real");
        SafeFile.Write(files["link"], stream => stream.Write("later"u8));
        Assert.Equal("later", File.ReadAllText(files["real"]));
        Assert.Equal("real", new FileInfo(files["link"]).LinkTarget);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(files["real"]));
    }

    [Fact]
    public void The_longest_name_can_be_written()
    {
        SafeFile.Write(files[new('n', 255)], stream => stream.WriteByte(7));
        Assert.Equal([7], File.ReadAllBytes(Assert.Single(Directory.GetFiles(files.Folder))));
    }
}
