using System.Text.Json.Nodes;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>
/// The folder that --out names. A site's own entries are replaced whole, so that nothing stays from an earlier run.
/// Whatever else is there, such as .git or CNAME, is left alone.
/// </summary>
internal sealed class SiteFolder
{
    /// <summary>The file by which a folder is known as a site. It lists the entries that the last run wrote.</summary>
    public const string MarkerName = "simplex-site.json";

    private const int Format = 1;
    private const int MaxMarkerBytes = 64 * 1024;
    private const string WorkFolderName = ".simplex-partial";

    /// <summary>What a new repository for GitHub Pages holds.</summary>
    private static readonly string[] HarmlessEntries = ["CNAME", "LICENSE", "README.md"];

    private readonly List<string> oldEntries;

    private SiteFolder(string location, List<string> oldEntries)
    {
        Location = location;
        this.oldEntries = oldEntries;
    }

    public string Location { get; }

    public static bool IsSite(string folder) => File.Exists(Path.Combine(folder, MarkerName));

    /// <summary>Refuses a folder that is somebody else's, or that holds what is to be published.</summary>
    public static SiteFolder Claim(string location, IEnumerable<string> inputs)
    {
        OutputPaths.RefuseFileAsFolder(location);
        if (inputs.FirstOrDefault(input => Folders.IsInside(input, location)) is { } input)
            throw new SimplexException($"{input} is inside the site's folder. Give --out a folder of its own.");
        if (IsSite(location))
            return new SiteFolder(location, ReadMarker(Path.Combine(location, MarkerName)));

        var stranger = EntriesOf(location).Find(name => !name.StartsWith('.') && !HarmlessEntries.Contains(name));
        if (stranger is not null)
        {
            throw new SimplexException(
                $"{location} holds {stranger}, and is not a site that this command wrote. Nothing was written. "
                    + "Give --out a new or an empty folder."
            );
        }

        return new SiteFolder(location, []);
    }

    /// <summary>Has the site written into a draft folder, and puts that in place only when it is complete.</summary>
    public void Replace(Action<string> writeDraft)
    {
        var isNew = !Directory.Exists(Location);
        var work = Path.Combine(Location, WorkFolderName);
        try
        {
            Folders.DeleteIfPresent(work);
            var draft = Directory.CreateDirectory(Path.Combine(work, "new")).FullName;
            var retired = Directory.CreateDirectory(Path.Combine(work, "old")).FullName;
            writeDraft(draft);
            Swap(draft, retired);
        }
        finally
        {
            Folders.DeleteIfPresent(work);
            if (isNew && Directory.Exists(Location) && EntriesOf(Location).Count == 0)
                Directory.Delete(Location);
        }
    }

    private static List<string> EntriesOf(string folder)
    {
        if (!Directory.Exists(folder))
            return [];

        var names = new DirectoryInfo(folder).EnumerateFileSystemInfos().Select(entry => entry.Name);
        return [.. names.Order(StringComparer.Ordinal)];
    }

    private static List<string> ReadMarker(string path)
    {
        JsonObject? marker;
        try
        {
            marker = NotebookJson.Parse(TextFile.Read(path, MaxMarkerBytes), path) as JsonObject;
        }
        catch (System.Text.Json.JsonException)
        {
            marker = null;
        }

        if (marker?["format"]?.ToJsonString() != $"{Format}" || marker["entries"] is not JsonArray entries)
        {
            throw new SimplexException(
                $"{path} is damaged, or comes from a newer release. Delete the site, or give --out another folder."
            );
        }

        return [.. entries.Select(entry => entry.TextAt()).OfType<string>()];
    }

    private void WriteMarker(IEnumerable<string> entries)
    {
        var names = new JsonArray([.. entries.Select(name => JsonValue.Create(name))]);
        var marker = new JsonObject { ["format"] = Format, ["entries"] = names };
        SafeFile.Write(Path.Combine(Location, MarkerName), NotebookJson.Write(marker));
    }

    private void Swap(string draft, string retired)
    {
        var present = EntriesOf(Location);
        var newEntries = EntriesOf(draft);
        var inTheWay = present.Except(oldEntries).Intersect(newEntries).Where(name => !name.StartsWith('.'));
        if (inTheWay.FirstOrDefault() is { } stranger)
            throw new SimplexException($"{Path.Combine(Location, stranger)} is not the site's own. Move it away.");

        // Until the end the marker claims both sets, so that a run that is killed can be repeated.
        var allEntries = oldEntries.Union(newEntries).ToList();
        WriteMarker(allEntries);
        var moves = present.Intersect(allEntries).Select(name => (Location, retired, name)).ToList();
        moves.AddRange(newEntries.Select(name => (draft, Location, name)));
        MoveAllOrNone(moves);
        WriteMarker(newEntries);
    }

    private static void MoveAllOrNone(List<(string From, string To, string Name)> moves)
    {
        var done = 0;
        try
        {
            for (; done < moves.Count; done++)
                Move(moves[done].From, moves[done].To, moves[done].Name);
        }
        catch (Exception fault) when (FileFault.IsFileSystemError(fault))
        {
            foreach (var (from, to, name) in moves.Take(done).Reverse())
                Move(to, from, name);
            throw;
        }
    }

    // Directory.Move renames a file too.
    private static void Move(string from, string to, string name) =>
        Directory.Move(Path.Combine(from, name), Path.Combine(to, name));
}
