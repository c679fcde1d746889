using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Simplex.Tests.Support;

/// <summary>An open page, and what went wrong in it.</summary>
internal sealed record Tab(IPage Page) : IAsyncDisposable
{
    /// <summary>The addresses outside this machine that the page asked for, and was refused.</summary>
    public ConcurrentQueue<string> Blocked { get; } = new();

    /// <summary>The exceptions that its scripts did not catch.</summary>
    public ConcurrentQueue<string> ScriptErrors { get; } = new();

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
