using System.Text.Json.Nodes;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Export;

/// <summary>Rewrites the addresses in a notebook's Markdown so that they work from its exported page.</summary>
internal sealed class PageLinks(FoundNotebook page, IReadOnlyList<FoundNotebook> all)
{
    private const long LargestImage = 16 * 1024 * 1024;

    private static readonly Dictionary<string, string> ImageTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
        [".svg"] = "image/svg+xml",
    };

    public string Index => ToRoot + "index.html";

    public string Download => Escape(Path.GetFileName(page.Name)) + ".ipynb";

    private string ToRoot => string.Concat(page.Name.Where(c => c == '/').Select(_ => "../"));

    public static string Escape(string name) => string.Join('/', name.Split('/').Select(Uri.EscapeDataString));

    /// <summary>A link to a notebook of the same run goes to its page.</summary>
    public string Link(string address)
    {
        var parts = address.Split('#', 2);
        var target = Resolve(parts[0]);
        return all.FirstOrDefault(other => Path.GetFullPath(other.Path) == target) is { } linked
            ? $"{ToRoot}{Escape(linked.Name)}.html{(parts.Length > 1 ? "#" + parts[1] : "")}"
            : address;
    }

    /// <summary>An image that is attached to the cell, or is a file, is carried inside the page.</summary>
    public string Image(string address, JsonObject? attachments)
    {
        const string Attached = "attachment:";
        if (
            address.StartsWith(Attached, StringComparison.Ordinal)
            && attachments?[Uri.UnescapeDataString(address[Attached.Length..])] is JsonObject { Count: > 0 } forms
        )
            return $"data:{forms.First().Key};base64,{forms.First().Value.Joined()}";

        return
            Resolve(address) is { } path
            && ImageTypes.TryGetValue(Path.GetExtension(path), out var type)
            && new FileInfo(path) is { Exists: true, Length: > 0 and <= LargestImage }
            ? $"data:{type};base64,{Convert.ToBase64String(File.ReadAllBytes(path))}"
            : address;
    }

    private string? Resolve(string address)
    {
        var relative = Uri.UnescapeDataString(address);
        return relative.Length is 0 or > 1000 || relative.AsSpan().ContainsAny(':', '\0') || Path.IsPathRooted(relative)
            ? null
            : Path.GetFullPath(relative, Path.GetDirectoryName(Path.GetFullPath(page.Path))!);
    }
}
