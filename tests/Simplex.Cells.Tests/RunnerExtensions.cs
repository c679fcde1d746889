namespace Simplex.Cells.Tests;

internal static class RunnerExtensions
{
    /// <summary>Runs a cell that must succeed, and returns the host that it ran in.</summary>
    public static FakeHost Succeeds(this CellRunner runner, string cell, FakeHost host = null)
    {
        host ??= new FakeHost();
        Assert.Null(runner.Run(cell, host));
        return host;
    }

    /// <summary>Runs a cell that must fail, and returns its message.</summary>
    public static string Fails(this CellRunner runner, string cell, FakeHost host = null)
    {
        var failure = runner.Run(cell, host ?? new FakeHost());
        Assert.NotNull(failure);
        return failure.Message;
    }
}
