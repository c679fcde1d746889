using System.Diagnostics;
using System.Text;
using Simplex.Cli.Lab;

namespace Simplex.Tests.Support;

/// <summary>Programs run as processes of their own.</summary>
internal static class Child
{
    /// <summary>The <c>simplex</c> command as it was built for these tests.</summary>
    public static ProcessStartInfo Simplex(params string[] arguments) =>
        Of(Dotnet.Executable, [Path.Combine(AppContext.BaseDirectory, "simplex.dll"), .. arguments]);

    public static ProcessStartInfo Of(string program, params string[] arguments) =>
        new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

    /// <summary>Runs to the end. A process that hangs is killed, and fails the test.</summary>
    public static async Task<ToolResult> Run(this ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        process.StandardInput.Close();
        try
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            await Task.WhenAll(output, error).WaitAsync(TimeSpan.FromMinutes(10));
            await process.WaitForExitAsync();
            return new ToolResult(process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
