using System.Text;
using System.Text.Json.Nodes;
using Simplex.Launcher.Wire;

namespace Simplex.Interactive.Tests;

public class LauncherTests
{
    private readonly MessageSigner signer = new("Jefe"u8.ToArray(), "hmac-sha256");

    // The second test case of RFC 4231.
    [Fact]
    public void A_signature_is_the_HMAC_of_the_parts_in_hexadecimal()
    {
        var signature = signer.Sign(["what do ya want "u8.ToArray(), "for nothing?"u8.ToArray()]);

        Assert.Equal(
            "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
            Encoding.ASCII.GetString(signature)
        );
    }

    [Fact]
    public void Only_a_signed_message_is_accepted_and_only_once()
    {
        var message = Request("1");
        Assert.False(signer.Accept(message));

        var changed = Request("2");
        changed.Signature = message.Signature = signer.Sign(message.SignedParts);

        Assert.False(signer.Accept(changed));
        Assert.True(signer.Accept(message));
        Assert.False(signer.Accept(message));
    }

    [Fact]
    public void Too_few_frames_are_no_message_and_frames_after_the_content_are_dropped()
    {
        var frames = Request("1").Frames;

        Assert.Null(WireMessage.In(frames[..^1]));
        Assert.Null(WireMessage.In(frames[2..]));
        Assert.Equal(frames, WireMessage.In([.. frames, .. Request("2").Frames]).Frames);
    }

    [Theory]
    [InlineData("#r \"nuget: Simplex.Interactive, 0.9\"", "#!ready", "root")]
    [InlineData("// Load it\n#i \"nuget: feed\"\n#r \"nuget:simplex.interactive\"\n", "#!ready", "root")]
    [InlineData("#r \"nuget: Simplex.Interactive\"\nmax 3x\n#i think", "\nmax 3x\n#  think", "root")]
    [InlineData("#r \"nuget: Simplex.Interactive, *-*\"\nmax + 1", "\nmax + 1", null)]
    [InlineData("#r \"nuget: Simplex.Other\"", "#r \"nuget: Simplex.Other\"", null)]
    public void Our_package_is_never_restored_and_our_cells_do_not_start_CSharp(string typed, string sent, string? to)
    {
        var request = Request(typed);

        new MessageEditor("root").EditRequest(request);

        Assert.Equal(sent, (string)request.Content["code"]);
        Assert.Equal(to, (string)request.Metadata["polyglot_notebook"]?["kernelName"]);
    }

    private static WireMessage Request(string code)
    {
        var content = new JsonObject { ["code"] = code }.ToJsonString();
        string[] frames = ["client", "<IDS|MSG>", "", """{"msg_type":"execute_request"}""", "{}", "{}", content];
        return WireMessage.In([.. frames.Select(Encoding.UTF8.GetBytes)]);
    }
}
