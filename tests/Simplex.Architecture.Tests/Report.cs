namespace Simplex.Architecture.Tests;

internal static class Report
{
    /// <summary>Fails with every fault in full, where Assert.Empty would cut the list short.</summary>
    public static void AssertNone(IEnumerable<string> faults)
    {
        var all = faults.Distinct().ToList();
        Assert.True(all.Count == 0, string.Join('\n', all));
    }
}
