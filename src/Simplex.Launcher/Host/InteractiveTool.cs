using System.CommandLine;
using System.Reflection;
using System.Text;
using Microsoft.DotNet.Interactive;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Simplex.Launcher.Wire;

namespace Simplex.Launcher.Host;

/// <summary>
/// Runs the tool's command line, which takes a delegate in place of its web server. The tool and its Jupyter library
/// cannot be had as packages to compile against, so their few public members that we need are found by name.
/// </summary>
internal sealed class InteractiveTool
{
    private const string ParserType =
        "Microsoft.DotNet.Interactive.App.CommandLine.CommandLineParser, Microsoft.DotNet.Interactive.App";

    private const string ConnectionType =
        "Microsoft.DotNet.Interactive.Jupyter.ConnectionInformation, Microsoft.DotNet.Interactive.Jupyter";

    private readonly ServiceCollection services = [];
    private readonly string connectionFile;

    private InteractiveTool(string connectionFile) => this.connectionFile = connectionFile;

    public static Task<int> Run(string[] args)
    {
        Console.OutputEncoding = Encoding.UTF8;
        var tool = new InteractiveTool(connectionFile: args.LastOrDefault() ?? "");

        // The parameters are the services, the delegate, and others that may be left out.
        var create = Type.GetType(ParserType, throwOnError: true)!.GetMethod("Create")!;
        var parameters = create.GetParameters();
        var arguments = new object?[parameters.Length];
        arguments[0] = tool.services;
        arguments[1] = Delegate.CreateDelegate(parameters[1].ParameterType, tool, ((Action<object>)tool.Serve).Method);

        var commandLine = (RootCommand)create.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
        return commandLine.Parse(args).InvokeAsync();
    }

    /// <summary>Serves Jupyter until it asks for the end. The tool has made its kernels and its services.</summary>
    private void Serve(object startupOptions)
    {
        using var host = new HostBuilder().ConfigureServices(all => all.Add(services)).Build();
        var kernel = host.Services.GetRequiredService<CompositeKernel>();

        // The tool's sockets are moved inside this process, and the relay takes their ports.
        var toolsConnection = host.Services.GetRequiredService(Type.GetType(ConnectionType, throwOnError: true)!);
        toolsConnection.GetType().GetProperty("Transport")!.SetValue(toolsConnection, Connection.InProcess);
        host.Start();

        // This comes after the host's start, because the Stop button's handler must be the newest.
        KernelPreload.AddTo(kernel);
        using var relay = new Relay(Connection.Read(connectionFile), new MessageEditor(kernel.Name));
        host.WaitForShutdown();
    }
}
