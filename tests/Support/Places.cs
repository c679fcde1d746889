namespace Simplex.Tests.Support;

/// <summary>Where the tests find the checkout and the outside material beside it.</summary>
internal static class Places
{
    public static string Root { get; } = FindRoot();

    /// <summary>
    /// A path under ../shared. Where that folder is absent the test, which must be skippable, is skipped.
    /// </summary>
    public static string Shared(params string[] parts)
    {
        var shared = Path.GetFullPath(Path.Combine(Root, "..", "shared"));
        Require(Directory.Exists(shared), "The folder ../shared is absent.");
        return Path.Combine([shared, .. parts]);
    }

    /// <summary>Skips the test for want of something, except in CI, where that is a failure.</summary>
    public static void Require(bool present, string reason)
    {
        var isInCI = Environment.GetEnvironmentVariable("CI") == "true";
        Assert.True(present || !isInCI, reason);
        Skip.IfNot(present, reason);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Simplex.Notebooks.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
