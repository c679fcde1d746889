using Simplex.Basics;
using Simplex.Formats.Files;
using Simplex.Formats.Lp;
using Simplex.Formats.Mps;
using Simplex.Formats.Notation;
using Simplex.Formats.Writing;

namespace Simplex.Formats;

/// <summary>Reads a model in any format, telling the format from the content.</summary>
internal static class ModelReader
{
    /// <summary>Reads a text. <paramref name="source"/> is the file name for messages.</summary>
    public static LinearProgram Read(string text, string? source = null)
    {
        if (text.Length > Limits.InputBytes)
            throw TextFile.TooLarge(source ?? Excerpt.Of(text), Limits.InputBytes, "is larger than");

        var file = new FileText(TextDecoding.Tidy(text), source);
        if (MpsReader.Recognises(file.Text))
            return Changes.Undo(MpsReader.Read(file), file);
        if (FormatMarkers.Cplex(file.Text) is var cplex and not MarkerStrength.None)
            return Changes.Undo(new FormatChoice(file, new CplexReader(file), cplex).Read(), file);
        if (FormatMarkers.LpSolve(file.Text) is var lpSolve and not MarkerStrength.None)
            return new FormatChoice(file, new LpSolveReader(file), lpSolve).Read();
        return NotationReader.Read(file.Text, source);
    }

    /// <summary>Reads the bytes of a file or of standard input.</summary>
    public static LinearProgram Read(Stream stream, string source) =>
        ReadDecoded(warn => TextFile.Read(stream, source, Limits.InputBytes, warn), source);

    /// <summary>Reads a file.</summary>
    public static LinearProgram Load(string path) => Load(path, path);

    /// <summary>Reads a cell's body: a model, or <c>load path</c> with the path relative to <paramref name="directory"/>.</summary>
    public static LinearProgram ReadCell(string body, string directory)
    {
        var cell = new FileText(TextDecoding.Tidy(body), null);
        if (LoadLine.Find(cell) is not { } place)
            return Read(body);

        // Notebooks travel between systems, so either slash parts folders. Messages give the path as typed, not this machine's.
        var typed = cell[place].ToString();
        var path = typed.Replace('\\', Path.DirectorySeparatorChar);
        return Load(
            path.StartsWith("~/", StringComparison.Ordinal)
                ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), path[2..])
                : Path.Combine(directory, path),
            typed
        );
    }

    /// <summary>Whether a cell's body is <c>load path</c>, well formed or not, so that reading it may open a file.</summary>
    public static bool IsLoad(string body)
    {
        try
        {
            return LoadLine.Find(new FileText(TextDecoding.Tidy(body), null)) is not null;
        }
        catch (SimplexException)
        {
            return true;
        }
    }

    private static LinearProgram Load(string path, string source) =>
        ReadDecoded(warn => TextFile.Read(path, Limits.InputBytes, warn, source), source);

    private static LinearProgram ReadDecoded(Func<Action<Diagnostic>, string> decode, string source)
    {
        Diagnostic? guess = null;
        var model = Read(decode(warning => guess = warning), source);

        // The guess matters only if it reached a name.
        return
            guess is not null
            && model
                .VariableNames.Concat(model.ConstraintNames)
                .Append(model.ObjectiveName)
                .Any(name => !System.Text.Ascii.IsValid(name))
            ? model.WithNotes(guess)
            : model;
    }
}
