using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>Writes the course's own part of a site: its page, its files, and JupyterLite's lists of them.</summary>
internal static class SiteContents
{
    private const int HashLength = 16;

    /// <summary>Stands for a folder's time, so that the same course gives the same site.</summary>
    private static readonly DateTime NoTime = DateTime.UnixEpoch;

    public static void Write(CourseContents course, string title, string site)
    {
        var entries = new List<JsonObject>();
        foreach (var notebook in course.Notebooks)
        {
            var bytes = Encoding.UTF8.GetBytes(IpynbFormat.Write(notebook.Notebook));
            entries.Add(Publish(notebook.File, bytes, "notebook", site));
        }

        foreach (var file in course.DataFiles)
            entries.Add(Publish(file, File.ReadAllBytes(file.Path), "file", site));

        WriteListings(entries, site);
        File.WriteAllText(Path.Combine(site, "index.html"), CoursePage.Write(title, course.Notebooks));
    }

    public static void WriteFile(string folder, string relativePath, byte[] bytes)
    {
        var path = Path.Combine(folder, relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
    }

    private static JsonObject Publish(FoundFile file, byte[] bytes, string type, string site)
    {
        WriteFile(site, $"files/{file.RelativePath}", bytes);
        var entry = Entry(file.RelativePath, type, File.GetLastWriteTimeUtc(file.Path));
        entry["size"] = bytes.Length;

        // By this the page knows that a student's copy comes from an older file.
        entry["hash"] = Convert.ToHexStringLower(SHA256.HashData(bytes))[..HashLength];
        return entry;
    }

    private static void WriteListings(List<JsonObject> files, string site)
    {
        var folders = files.SelectMany(file => FoldersAbove(file.TextAt("path")!)).Distinct().ToList();
        var subfolders = folders.Where(folder => folder.Length > 0).Select(path => Entry(path, "directory", NoTime));
        var byFolder = files.Concat(subfolders).ToLookup(entry => SitePath.FolderOf(entry.TextAt("path")!));
        foreach (var folder in folders)
        {
            var listing = Entry(folder, "directory", NoTime);
            listing["content"] = new JsonArray([.. byFolder[folder]]);
            var bytes = Encoding.UTF8.GetBytes(NotebookJson.Write(listing));
            WriteFile(site, $"api/contents/{folder}/all.json", bytes);
        }
    }

    private static IEnumerable<string> FoldersAbove(string path)
    {
        while (path.Length > 0)
        {
            path = SitePath.FolderOf(path);
            yield return path;
        }
    }

    /// <summary>A file or a folder as Jupyter's contents service describes it.</summary>
    private static JsonObject Entry(string path, string type, DateTime modified) =>
        new()
        {
            ["name"] = Path.GetFileName(path),
            ["path"] = path,
            ["type"] = type,
            ["created"] = modified,
            ["last_modified"] = modified,
            ["writable"] = true,
            ["mimetype"] = null,
            ["format"] = null,
            ["content"] = null,
        };
}
