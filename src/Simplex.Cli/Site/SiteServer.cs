using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Simplex.Cli.Site;

/// <summary>
/// Shows a folder to this computer alone. It is as plain as any server that a site may be put on. HttpListener is not
/// used, since on Windows it listens on every interface.
/// </summary>
internal sealed class SiteServer : IDisposable
{
    /// <summary>A browser keeps work by address, so the port is the same each time if it can be.</summary>
    public const int UsualPort = 8000;

    private const int PortsToTry = 20;
    private const int MaxRequestBytes = 64 * 1024;

    private static readonly TimeSpan RequestTime = TimeSpan.FromSeconds(30);

    private static readonly Dictionary<string, string> ContentTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".css"] = "text/css",
        [".html"] = "text/html",
        [".js"] = "text/javascript",
        [".json"] = "application/json",
        [".pdf"] = "application/pdf",
        [".svg"] = "image/svg+xml",
        [".txt"] = "text/plain",
    };

    private readonly string folder;
    private readonly TcpListener listener;
    private long bytesSent;

    private SiteServer(string folder, TcpListener listener)
    {
        this.folder = Path.GetFullPath(folder);
        this.listener = listener;
        Address = $"http://{listener.LocalEndpoint}/";
    }

    public string Address { get; }

    /// <summary>All that has been sent so far, with the headers.</summary>
    public long BytesSent => Interlocked.Read(ref bytesSent);

    /// <summary>Takes a port: the given one, any for 0, or else the first free one from the usual.</summary>
    public static SiteServer Listen(string folder, int? port)
    {
        var candidates = port is { } given ? [given] : Enumerable.Range(UsualPort, PortsToTry);
        foreach (var candidate in candidates)
        {
            var listener = new TcpListener(IPAddress.Loopback, candidate);
            try
            {
                listener.Start();
                return new SiteServer(folder, listener);
            }
            catch (SocketException)
            {
                listener.Dispose();
            }
        }

        throw new SimplexException($"Port {port ?? UsualPort} is in use or not allowed. Name another with --port.");
    }

    /// <summary>Answers requests until the server is disposed.</summary>
    public async Task Serve()
    {
        try
        {
            while (true)
                _ = Answer(await listener.AcceptTcpClientAsync());
        }
        catch (Exception fault) when (fault is SocketException or ObjectDisposedException)
        {
            // Disposing the listener ends the wait in this way.
        }
    }

    public void Dispose() => listener.Dispose();

    private async Task Answer(TcpClient client)
    {
        using (client)
        {
            try
            {
                var stream = client.GetStream();
                var response = Respond(await ReadRequest(stream));
                Interlocked.Add(ref bytesSent, response.Length);
                await stream.WriteAsync(response);
            }
            catch (Exception fault) when (fault is IOException or OperationCanceledException)
            {
                // The browser has left the page.
            }
        }
    }

    private static async Task<string[]> ReadRequest(NetworkStream stream)
    {
        using var patience = new CancellationTokenSource(RequestTime);
        var buffer = new byte[MaxRequestBytes];
        var length = 0;
        while (buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8) < 0)
        {
            var read = await stream.ReadAsync(buffer.AsMemory(length), patience.Token);
            if (read == 0)
                throw new EndOfStreamException();

            length += read;
        }

        return Encoding.ASCII.GetString(buffer, 0, length).Split("\r\n");
    }

    private byte[] Respond(string[] request)
    {
        if (request[0].Split(' ') is not [("GET" or "HEAD") and var method, ['/', ..] target, _])
            return Head("405 Method Not Allowed", "Allow: GET, HEAD", length: 0);

        // Another site's page can have its own name lead here, and would then be allowed to read the answer.
        var host = Array.Find(request, line => line.StartsWith("Host:", StringComparison.OrdinalIgnoreCase));
        if (host?.Split(':')[1].Trim() is not (null or "127.0.0.1" or "localhost"))
            return Head("403 Forbidden", "Content-Type: text/plain", length: 0);

        var address = target.Split('?')[0];
        var steps = Uri.UnescapeDataString(address).Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        var isHidden = steps.Any(step => step.StartsWith('.') || step.AsSpan().ContainsAny(':', '\0'));
        var path = Path.Join([folder, .. steps]);
        if (!isHidden && Directory.Exists(path) && !address.EndsWith('/'))
            return Head("302 Found", $"Location: /{address.TrimStart('/')}/{target[address.Length..]}", length: 0);
        if (Directory.Exists(path))
            path = Path.Join(path, "index.html");
        if (isHidden || !File.Exists(path))
            return Head("404 Not Found", "Content-Type: text/plain", length: 0);

        var body = File.ReadAllBytes(path);
        var type = ContentTypes.GetValueOrDefault(Path.GetExtension(path), "application/octet-stream");
        var head = Head("200 OK", $"Content-Type: {type}", body.Length);
        return method == "HEAD" ? head : [.. head, .. body];
    }

    private static byte[] Head(string status, string header, int length) =>
        Encoding.ASCII.GetBytes(
            $"HTTP/1.1 {status}\r\n{header}\r\nContent-Length: {length}\r\nConnection: close\r\n\r\n"
        );
}
