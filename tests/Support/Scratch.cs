namespace Simplex.Tests.Support;

/// <summary>A temporary folder, with a space and an accent in its name as students' folders have.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("simplex é ").FullName;

    /// <summary>The full path of something inside, written with / between folders.</summary>
    public string this[string relative] => Path.GetFullPath(relative, Folder);

    /// <summary>Writes a file, and returns its path.</summary>
    public string Write(string relative, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative]));
        File.WriteAllText(this[relative], text);
        return this[relative];
    }

    public string Read(string relative) => File.ReadAllText(this[relative]);

    public void Dispose()
    {
        // Git makes its objects read-only, and Windows will not delete those.
        if (OperatingSystem.IsWindows())
        {
            foreach (var file in Directory.GetFiles(Folder, "*", SearchOption.AllDirectories))
                File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Folder, recursive: true);
    }
}
