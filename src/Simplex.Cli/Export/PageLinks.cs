using System.Text.Json.Nodes;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Export;

/// <summary>Rewrites the addresses in a notebook's Markdown so that they work from its exported page.</summary>
internal sealed class PageLinks(FoundNotebook notebook, IReadOnlyList<FoundNotebook> allNotebooks) : IPageLinks
{
    private const long MaxImageBytes = 16 * 1024 * 1024;
    private const int MaxPathLength = 1000;
    private const string AttachmentPrefix = "attachment:";

    private static readonly Dictionary<string, string> ImageTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
        [".svg"] = "image/svg+xml",
    };

    /// <summary>The address of the page that lists all the notebooks.</summary>
    public string Index => PathToRoot + "index.html";

    /// <summary>The address of the executed notebook, which lies beside its page.</summary>
    public string Download => Escape(Path.GetFileName(notebook.Name)) + ".ipynb";

    private string PathToRoot
    {
        get
        {
            var depth = notebook.Name.Count(character => character == '/');
            return string.Concat(Enumerable.Repeat("../", depth));
        }
    }

    /// <summary>A path with / between its folders, as an address.</summary>
    public static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    /// <summary>A link to a notebook of the same run goes to its page.</summary>
    public string Link(string address)
    {
        var path = address.Split('#')[0];
        var fragment = address[path.Length..];
        var target = FullPathOf(path);
        var linked = allNotebooks.FirstOrDefault(other => Path.GetFullPath(other.Path) == target);
        if (linked is null)
            return address;
        return $"{PathToRoot}{Escape(linked.Name)}.html{fragment}";
    }

    /// <summary>An image that is attached to the cell, or is a file, is carried inside the page.</summary>
    public string Image(string address, JsonObject? attachments)
    {
        if (AttachedImage(address, attachments) is { } attached)
            return attached;
        return ImageFile(address) ?? address;
    }

    /// <summary>The data address of an image that is attached to the cell, or null if it is another.</summary>
    public static string? AttachedImage(string address, JsonObject? attachments)
    {
        if (attachments is null || !address.StartsWith(AttachmentPrefix, StringComparison.Ordinal))
            return null;

        var name = Uri.UnescapeDataString(address[AttachmentPrefix.Length..]);
        if (attachments[name] is not JsonObject forms || forms.Count == 0)
            return null;

        var (mimeType, base64) = forms.First();
        return DataAddress(mimeType, base64.Joined());
    }

    private string? ImageFile(string address)
    {
        var path = FullPathOf(address);
        if (path is null || !ImageTypes.TryGetValue(Path.GetExtension(path), out var mimeType))
            return null;

        var file = new FileInfo(path);
        if (!file.Exists || file.Length == 0 || file.Length > MaxImageBytes)
            return null;
        return DataAddress(mimeType, Convert.ToBase64String(File.ReadAllBytes(path)));
    }

    private static string DataAddress(string mimeType, string? base64) => $"data:{mimeType};base64,{base64}";

    /// <summary>The file that an address names, or null unless it is a path relative to the notebook.</summary>
    private string? FullPathOf(string address)
    {
        var path = Uri.UnescapeDataString(address);
        if (path.Length == 0 || path.Length > MaxPathLength)
            return null;

        // A colon marks a web address or a drive, and no path can hold a null character.
        if (path.AsSpan().ContainsAny(':', '\0') || Path.IsPathRooted(path))
            return null;

        var notebookFolder = Path.GetDirectoryName(Path.GetFullPath(notebook.Path))!;
        return Path.GetFullPath(path, notebookFolder);
    }
}
