namespace Simplex.Cells.Tests;

internal static class SessionExtensions
{
    /// <summary>Runs a cell that must succeed, and returns the host that it ran in.</summary>
    public static FakeHost Succeeds(this NotebookSession session, string cell, FakeHost host = null)
    {
        host ??= new FakeHost();
        Assert.Null(session.Run(cell, host));
        return host;
    }

    /// <summary>Runs a cell that must fail, and returns its message.</summary>
    public static string Fails(this NotebookSession session, string cell, FakeHost host = null)
    {
        var failure = session.Run(cell, host ?? new FakeHost());
        Assert.NotNull(failure);
        return failure.Message;
    }
}
