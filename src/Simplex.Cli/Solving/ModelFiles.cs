using Simplex.Formats;
using Simplex.Models;

namespace Simplex.Cli.Solving;

/// <summary>The models that a command line names.</summary>
internal static class ModelFiles
{
    public static string NameOf(string file) => file == "-" ? "standard input" : file;

    /// <summary>Reads a file, or standard input for -, and passes on the reader's notes and warnings.</summary>
    public static LinearProgram Read(string file, Func<Stream> input, TextWriter error)
    {
        var problem = file == "-" ? ModelReader.Read(input(), NameOf(file)) : ModelReader.Load(file);
        foreach (var note in problem.Notes)
            error.WriteLine($"{OptionCatalog.Word(note.Severity)}: {Naming(NameOf(file), note.ToString())}");
        return problem;
    }

    /// <summary>A message that says which file it is about.</summary>
    public static string Naming(string name, string message) =>
        message.StartsWith(name, StringComparison.Ordinal) || message.Contains($"'{name}'", StringComparison.Ordinal)
            ? message
            : $"{name}: {message}";

    public static void RefuseToReplace(string destination, IEnumerable<string> sources)
    {
        if (sources.Any(source => Path.GetRelativePath(source, destination) == "."))
            throw new SimplexException($"{destination} is being read, and --out would replace it. Name another file.");
    }
}
