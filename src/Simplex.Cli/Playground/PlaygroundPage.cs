using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Playground;

/// <summary>Puts the playground into one file, since a page that is opened from disk may fetch no other.</summary>
internal static partial class PlaygroundPage
{
    /// <summary>Fills each <c>{{name}}</c> of the template with the page's file of that name, or with a part.</summary>
    public static string Write(BrowserFiles files)
    {
        var page = Slot().Replace(files.PageFile("playground.html"), slot => Content(slot.Groups["name"].Value));
        return page.ReplaceLineEndings("\n");

        string Content(string name) =>
            name switch
            {
                "engine" => string.Join('\n', files.Engine.Where(IsNeeded).Select(Embedded)),
                "licences" => string.Join('\n', files.Licences.Select(Licence)),
                _ => files.PageFile(name),
            };
    }

    // The code pages would be a seventh of the page, and they only decode files, which the playground never reads.
    private static bool IsNeeded(string path) => Path.GetFileName(path) != "System.Text.Encoding.CodePages.dll.gz";

    private static string Embedded(string path)
    {
        var name = HtmlWriter.Escape(Path.GetFileNameWithoutExtension(path));
        var bytes = File.ReadAllBytes(path);
        var attributes = $"type=\"application/gzip\" data-file=\"{name}\" data-size=\"{bytes.Length}\"";
        return $"<script {attributes}>{Base85(bytes)}</script>";
    }

    // Five characters for four bytes make the page 0.3 MB smaller than base64 would. The digits run from # to x and
    // skip <, so they cannot end the script element. engine.js reads them.
    private static string Base85(byte[] bytes)
    {
        var text = new StringBuilder();
        foreach (var group in bytes.Chunk(4))
        {
            var number = BinaryPrimitives.ReadUInt32LittleEndian([.. group, 0, 0, 0]);
            for (var place = 0; place < 5; place++)
            {
                var digit = '#' + number % 85;
                text.Append((char)(digit < '<' ? digit : digit + 1));
                number /= 85;
            }
        }

        return text.ToString();
    }

    private static string Licence(string path)
    {
        var html = new StringBuilder($"<h3>{HtmlWriter.Escape(Path.GetFileNameWithoutExtension(path))}</h3><pre>");
        html.AppendJoin('\n', File.ReadLines(path).Select(HtmlWriter.Escape));
        return html.Append("</pre>").ToString();
    }

    [GeneratedRegex(@"\{\{(?<name>[a-z.-]+)\}\}")]
    private static partial Regex Slot();
}
