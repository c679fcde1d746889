namespace Simplex.Cli;

/// <summary>Checks on where --out leads. They come before anything is written, so that no work is lost.</summary>
internal static class OutputPaths
{
    public static void RefuseFileAsFolder(string folder)
    {
        if (File.Exists(folder))
            throw new SimplexException($"{folder} is a file, and --out needs a folder.");
    }

    public static void RefuseToReplaceInput(string destination, IEnumerable<string> inputs)
    {
        if (inputs.Any(input => Path.GetRelativePath(input, destination) == "."))
            throw new SimplexException($"{destination} is being read, and --out would replace it. Name another file.");
    }

    /// <summary>Refuses to replace what is being read, or without --force to replace anything at all.</summary>
    public static void RefuseToOverwrite(string folder, IEnumerable<string> files, bool force, string[] inputs)
    {
        RefuseFileAsFolder(folder);

        var existing = files.Where(Path.Exists).ToList();
        foreach (var file in existing)
            RefuseToReplaceInput(file, inputs);
        if (existing.Count == 0 || force)
            return;

        var others = existing.Count > 1 ? $", and so do {existing.Count - 1} more of the files to be written" : "";
        throw new SimplexException(
            $"{existing[0]} exists{others}. Nothing was written. Name another folder, or add --force to replace them."
        );
    }
}
