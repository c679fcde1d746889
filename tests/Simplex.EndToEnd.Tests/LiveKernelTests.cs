using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using NetMQ;
using NetMQ.Sockets;
using Simplex.Rendering.Notebooks;
using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests;

/// <summary>
/// Our kernel, in Jupyter Notebook's own page. The tests share one notebook, which never runs a <c>#r</c>.
/// </summary>
public sealed class LiveKernelTests
{
    private static readonly Lazy<Task<LiveNotebook>> Shared = new(async () =>
    {
        Browser.Require();
        var installation = await Installation.Get();
        var empty = new Notebook { Cells = [new NotebookCell(CellKind.Code, "")] };
        NotebookFile.Save(empty, Path.Combine(installation.Course, "beginner.ipynb"));

        var notebook = await LiveNotebook.View("beginner.ipynb");
        TestRun.AtEnd(() => notebook.DisposeAsync().AsTask());
        return notebook;
    });

    [SkippableFact]
    public async Task A_cell_with_no_magic_shows_its_tableaux_whole_and_its_text_has_colours()
    {
        var notebook = await Shared.Value;

        var output = await notebook.Run("// Two phases\nmax 5x + 4y\n6x + 4y <= 24\nx + 2y <= 6\nx + y >= 2\nx >= 1");

        await Expect(output.Locator(".simplex td.pivot").First).ToBeVisibleAsync();
        await Expect(output).ToContainTextAsync("make #!simplex its first line");
        await Expect(notebook.Page.Locator(".code_cell").Last.Locator(".cm-comment")).ToHaveTextAsync("// Two phases");

        // The page boxes an output of over 100 lines, at the event that follows each change to it.
        const string Measure = "area => { $(area).trigger('resizeOutput'); return area.offsetHeight; }";
        Assert.InRange(await output.EvaluateAsync<int>(Measure), 1900, int.MaxValue);
    }

    [SkippableFact]
    public async Task A_wrong_cell_shows_its_message_and_no_stack_and_the_next_cell_works()
    {
        var notebook = await Shared.Value;

        var wrong = await notebook.Start("#!simplex\nmax x*y # <script>alert(1)</script>");

        Assert.StartsWith("Line 2, column", await notebook.Finish(wrong), StringComparison.Ordinal);
        Assert.DoesNotContain(" at Simplex.", await notebook.Output(wrong).InnerTextAsync(), StringComparison.Ordinal);
        await Expect(await notebook.Run($"#!simplex\n{Examples.Workshop}")).ToContainTextAsync("140");
    }

    // The host gives #, @ and $ meanings of its own, so these must reach the reader untouched.
    [SkippableTheory]
    [InlineData("# Maximizar Z = 7x\n# s.a.\n# 2x <= 12 horas")]
    [InlineData("**Maximise** $7x$\n- Wood: $2x \\le 12$")]
    [InlineData("model:\n! whole desks;\nmax = 7*x;\n2*x <= 13;\n@gin(x);\nend")]
    public async Task A_pasted_problem_is_solved_in_a_cell(string pasted)
    {
        var notebook = await Shared.Value;

        await Expect(await notebook.Run($"#!simplex --show result\n{pasted}")).ToContainTextAsync("= 42");
    }

    [SkippableFact]
    public async Task Stop_ends_a_solve_that_shows_progress_and_keeps_the_kernel_with_its_variables()
    {
        var notebook = await Shared.Value;
        await notebook.Run("var survivor = new Fraction(7, 3);");
        var stop = notebook.Page.Locator("button[data-jupyter-action='jupyter-notebook:interrupt-kernel']");

        for (var round = 0; round < 2; round++)
        {
            var endless = await notebook.Start($"#!simplex --time-limit 1000\n{Examples.Endless}");
            await notebook.Output(endless).Locator(".output_text").WaitForAsync();
            await stop.ClickAsync();
            Assert.Equal("The solve was stopped.", await notebook.Finish(endless));
        }

        // A press with nothing running must be harmless too. The host takes two seconds to exit on a signal.
        await stop.ClickAsync();
        await Task.Delay(3000);
        await Expect(await notebook.Run("survivor.ToString()")).ToContainTextAsync("7/3");
    }

    [SkippableFact]
    public async Task The_kernel_has_no_HTTP_port_and_runs_nothing_that_lacks_the_signature_of_Jupyter()
    {
        Places.Require(OperatingSystem.IsLinux(), "The sockets of a process are read from /proc.");
        var notebook = await Shared.Value;
        var output = await notebook.Run("Environment.ProcessId.ToString()");
        var processId = (await output.Locator(".output_text").InnerTextAsync()).Trim();
        var arguments = await File.ReadAllTextAsync($"/proc/{processId}/cmdline");
        var connection = JsonNode.Parse(await File.ReadAllTextAsync(arguments.TrimEnd('\0').Split('\0')[^1]));

        // This process listens on Jupyter's five channels, and nowhere else.
        string[] channels = ["shell", "iopub", "stdin", "control", "hb"];
        var expected = channels.Select(channel => $"127.0.0.1:{connection[channel + "_port"]}");
        Assert.Equal(expected.Order(), ListeningAddresses(processId).Select(socket => socket.ToString()).Order());

        // Requests are taken in order, so by the reply to the last, the others have been dealt with.
        await notebook.Run("var ran = \"ran:\";");
        using var shell = new DealerSocket($">tcp://127.0.0.1:{connection["shell_port"]}");
        shell.SendMultipartBytes(ExecuteRequest("ran += \" unsigned\";", key: null));
        shell.SendMultipartBytes(ExecuteRequest("ran += \" wrong\";", key: "another key"));
        shell.SendMultipartBytes(ExecuteRequest("ran += \" signed\";", (string)connection["key"]));
        Assert.True(shell.TrySkipMultipartMessage(TimeSpan.FromMinutes(2)));

        await Expect((await notebook.Run("ran")).Locator(".output_text")).ToHaveTextAsync("ran: signed");
    }

    [SkippableFact]
    public async Task Tab_completes_a_variable_of_the_cell()
    {
        var notebook = await Shared.Value;
        await notebook.Page.EvaluateAsync(
            """
            () => {
              Jupyter.notebook.insert_cell_at_bottom('code').set_text('#!simplex\nmax 2barley + oats\n');
              Jupyter.notebook.select(Jupyter.notebook.ncells() - 1);
              Jupyter.notebook.edit_mode();
            }
            """
        );

        await notebook.Page.Keyboard.PressAsync("Control+End");
        await notebook.Page.Keyboard.TypeAsync("3bar");
        await notebook.Page.Keyboard.PressAsync("Tab");

        await notebook.Page.WaitForFunctionAsync(
            "() => Jupyter.notebook.get_selected_cell().get_text().endsWith('oats\\n3barley')"
        );
    }

    private static byte[][] ExecuteRequest(string code, string key)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["msg_type"] = "execute_request",
            ["session"] = "test",
            ["username"] = "test",
            ["version"] = "5.3",
        };
        string[] parts = [header.ToJsonString(), "{}", "{}", new JsonObject { ["code"] = code }.ToJsonString()];
        var signed = Encoding.UTF8.GetBytes(string.Concat(parts));
        var signature = key is null ? [] : HMACSHA256.HashData(Encoding.UTF8.GetBytes(key), signed);

        string[] frames = ["<IDS|MSG>", Convert.ToHexStringLower(signature), .. parts];
        return Array.ConvertAll(frames, Encoding.UTF8.GetBytes);
    }

    private static List<IPEndPoint> ListeningAddresses(string processId)
    {
        // These are Linux's codes for a TCP socket that listens and for a UDP socket that has no peer.
        const string Listen = "0A";
        const string Unconnected = "07";

        var descriptors = new DirectoryInfo($"/proc/{processId}/fd").GetFileSystemInfos();
        var openFiles = descriptors.Select(descriptor => descriptor.LinkTarget).ToHashSet();
        string[] protocols = ["tcp", "tcp6", "udp", "udp6"];
        var tables = protocols.Select(protocol => $"/proc/{processId}/net/{protocol}").Where(File.Exists);

        var addresses = new List<IPEndPoint>();
        foreach (var line in tables.SelectMany(table => File.ReadLines(table).Skip(1)))
        {
            var fields = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var localAddress = fields[1];
            var state = fields[3];
            var inode = fields[9];
            if (state is Listen or Unconnected && openFiles.Contains($"socket:[{inode}]"))
                addresses.Add(ParseEndPoint(localAddress));
        }

        return addresses;
    }

    /// <summary>Reads ADDRESS:PORT in hexadecimal. The address is 32-bit words in the machine's byte order.</summary>
    private static IPEndPoint ParseEndPoint(string text)
    {
        var parts = text.Split(':');
        var words = parts[0]
            .Chunk(8)
            .Select(word => uint.Parse(word, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
        var address = new IPAddress([.. words.SelectMany(BitConverter.GetBytes)]);
        return new IPEndPoint(address, Convert.ToInt32(parts[1], 16));
    }
}
