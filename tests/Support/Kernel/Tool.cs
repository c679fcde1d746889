using System.Text;
using Simplex.Cli;

namespace Simplex.Tests.Support;

internal sealed record ToolResult(int Status, string Output, string Error)
{
    /// <summary>This result, if the exit status is 0; otherwise the test fails with what was printed.</summary>
    public ToolResult Succeeded()
    {
        Assert.True(Status == 0, $"The exit status was {Status}.\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>The <c>simplex</c> command, run in this process.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] arguments) => Pipe("", arguments);

    public static ToolResult Pipe(string input, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };

        // On a thread without xunit's synchronization context, which a command that waits for a task would block.
        var running = Task.Run(() => Program.Run(arguments, OpenInput, output, error));
        var status = running.GetAwaiter().GetResult();
        return new ToolResult(status, output.ToString(), error.ToString());

        MemoryStream OpenInput() => new(Encoding.UTF8.GetBytes(input));
    }
}
