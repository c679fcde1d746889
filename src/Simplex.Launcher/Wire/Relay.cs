using System.Text.Json;
using NetMQ;
using NetMQ.Sockets;

namespace Simplex.Launcher.Wire;

/// <summary>
/// Stands between Jupyter and the tool. The tool never checks a message's signature, so by itself it would run code
/// for any user of the machine who found its port.
/// </summary>
internal sealed class Relay : IDisposable
{
    // The tool asks for input on one channel at the address that it had from another, so all have the same.
    private static readonly byte[] Identity = "relay"u8.ToArray();

    // Long enough for the reply to a shutdown to pass.
    private static readonly TimeSpan LastWords = TimeSpan.FromMilliseconds(100);

    private readonly NetMQPoller poller = [];
    private readonly List<NetMQSocket> sockets = [];
    private readonly Connection connection;
    private readonly MessageEditor editor;

    public Relay(Connection connection, MessageEditor editor)
    {
        this.connection = connection;
        this.editor = editor;

        RelayOutputs();
        RelayRequests("shell");
        RelayRequests("control");
        RelayRequests("stdin");
        EchoHeartbeat();
        poller.RunAsync("Jupyter relay", isBackgroundThread: true);
    }

    public void Dispose()
    {
        Thread.Sleep(LastWords);
        poller.Dispose();
        foreach (var socket in sockets)
            socket.Dispose();
    }

    private static void Send(NetMQSocket socket, List<byte[]> frames) => socket.SendMultipartBytes(frames);

    private void RelayOutputs()
    {
        var inner = Add(new SubscriberSocket());
        var outer = Add(new PublisherSocket());
        inner.SubscribeToAnyTopic();
        inner.Connect(connection.InnerAddress("iopub"));
        outer.Bind(connection.OuterAddress("iopub"));
        inner.ReceiveReady += (_, _) => Send(outer, inner.ReceiveMultipartBytes());
    }

    private void RelayRequests(string channel)
    {
        var inner = Add(new DealerSocket());
        var outer = Add(new RouterSocket());
        inner.Options.Identity = Identity;
        inner.Connect(connection.InnerAddress(channel));
        outer.Bind(connection.OuterAddress(channel));
        outer.ReceiveReady += (_, _) => PassRequest(outer.ReceiveMultipartBytes(), inner);
        inner.ReceiveReady += (_, _) => PassReply(inner.ReceiveMultipartBytes(), outer);
    }

    private void EchoHeartbeat()
    {
        var outer = Add(new RouterSocket());
        outer.Bind(connection.OuterAddress("hb"));
        outer.ReceiveReady += (_, _) => Send(outer, outer.ReceiveMultipartBytes());
    }

    private void PassRequest(List<byte[]> frames, NetMQSocket tool)
    {
        if (WireMessage.In(frames) is not { } request || !connection.Signer.Accept(request))
            return;

        try
        {
            editor.EditRequest(request);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            Console.Error.WriteLine($"A message from Jupyter was passed on unread: {fault.Message}");
        }

        Send(tool, request.Frames);
    }

    private void PassReply(List<byte[]> frames, NetMQSocket jupyter)
    {
        if (WireMessage.In(frames) is not { } reply)
            return;

        MessageEditor.EditReply(reply);
        reply.Signature = connection.Signer.Sign(reply.SignedParts);
        Send(jupyter, reply.Frames);
    }

    // With no limit on its queues, a socket never drops a message or blocks the one thread that serves them all.
    private T Add<T>(T socket)
        where T : NetMQSocket
    {
        socket.Options.SendHighWatermark = 0;
        socket.Options.ReceiveHighWatermark = 0;
        sockets.Add(socket);
        poller.Add(socket);
        return socket;
    }
}
