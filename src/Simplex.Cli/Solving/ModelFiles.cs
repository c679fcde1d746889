using Simplex.Formats;
using Simplex.Models;

namespace Simplex.Cli.Solving;

/// <summary>The models that a command line names.</summary>
internal static class ModelFiles
{
    /// <summary>What is typed in place of a file to read standard input.</summary>
    public const string StandardInput = "-";

    public static string NameOf(string file) => file == StandardInput ? "standard input" : file;

    /// <summary>Reads a file or standard input, and passes the reader's notes and warnings on to the log.</summary>
    public static LinearProgram Read(string file, Func<Stream> input, TextWriter log)
    {
        var name = NameOf(file);
        var problem = file == StandardInput ? ModelReader.Read(input(), name) : ModelReader.Load(file);
        foreach (var note in problem.Notes)
        {
            var severity = OptionCatalog.Word(note.Severity);
            var message = WithFileName(name, note.ToString());
            log.WriteLine($"{severity}: {message}");
        }

        return problem;
    }

    /// <summary>A message that says which file it is about.</summary>
    public static string WithFileName(string name, string message)
    {
        var namesTheFile =
            message.StartsWith(name, StringComparison.Ordinal)
            || message.Contains($"'{name}'", StringComparison.Ordinal);
        return namesTheFile ? message : $"{name}: {message}";
    }
}
