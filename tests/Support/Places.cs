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

    /// <summary>
    /// Skips the test for want of something. .ci/run installs all that is wanted and sets SIMPLEX_TEST_NO_SKIP, which
    /// makes that a failure.
    /// </summary>
    public static void Require(bool present, string reason)
    {
        var maySkip = Environment.GetEnvironmentVariable("SIMPLEX_TEST_NO_SKIP") != "1";
        Assert.True(present || maySkip, reason);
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
