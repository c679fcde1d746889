using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Cells;
using Simplex.Launcher.Host;
using Simplex.Rendering.Notebooks;

namespace Simplex.Launcher.Wire;

/// <summary>The changes that we make to messages on their way to and from the tool.</summary>
/// <param name="rootName">The name of the kernel that holds the languages.</param>
internal sealed partial class MessageEditor(string rootName)
{
    private const string LanguageKey = "polyglot_notebook";

    /// <summary>Takes out of a cell each <c>#r</c> that is met already, and keeps our cells away from C#.</summary>
    public void EditRequest(WireMessage request)
    {
        if (request.Type != "execute_request")
            return;

        var content = request.Content;
        var typed = (string?)content["code"] ?? "";
        var code = PackageLines.WithoutSatisfied(typed);
        if (code != typed && OnlyComments().IsMatch(code))
            code = KernelPreload.ReadyMagic;

        // C# takes seconds to start, and starts at the first cell that is addressed to it.
        var metadata = request.Metadata;
        var language = metadata[LanguageKey]?["kernelName"] ?? metadata["dotnet_interactive"]?["language"];
        var isForCSharp = (string?)language is null or "csharp";
        if (isForCSharp && (code == KernelPreload.ReadyMagic || CellIntent.Of(code).IsOurs))
        {
            metadata[LanguageKey] = new JsonObject { ["kernelName"] = rootName };
            request.Metadata = metadata;
            code = CommentLikeDirective().Replace(code, "# ");
        }

        content["code"] = code;
        request.Content = content;
    }

    /// <summary>Names the editor's mode. Otherwise Notebook 6 gives new cells the unknown mode "C#".</summary>
    public static void EditReply(WireMessage reply)
    {
        if (reply.Type != "kernel_info_reply")
            return;

        var content = reply.Content;
        if (content["language_info"] is JsonObject language)
            language["codemirror_mode"] = language["mimetype"]?.DeepClone();
        reply.Content = content;
    }

    [GeneratedRegex(@"\A(?>\s+|//.*)*\z")]
    private static partial Regex OnlyComments();

    // The tool throws on a comment such as "#i think".
    [GeneratedRegex(@"^#[ir](?=\s)", RegexOptions.Multiline)]
    private static partial Regex CommentLikeDirective();
}
