using System.Text;
using Simplex.Basics;
using Simplex.Formats.Files;
using Simplex.Formats.Languages;
using Simplex.Formats.Lp;
using Simplex.Formats.Markup;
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
        ArgumentNullException.ThrowIfNull(text);
        return TypedFractions.NoteIn(ReadAnyFormat(text, source), text);
    }

    private static LinearProgram ReadAnyFormat(string text, string? source)
    {
        if (text.Length > Limits.InputBytes)
            throw SizeLimit.TooLarge(source ?? Excerpt.Of(text), Limits.InputBytes);

        var file = new FileText(TextDecoding.Normalize(text), source);
        if (MpsReader.Recognises(file.Text))
            return ImportTransform.Restore(MpsReader.Read(file), file);

        if (ModellingLanguages.TryRead(file.Text, source) is { } inOtherLanguage)
            return inOtherLanguage;
        if (CodeComments.IsOneBlock(file.Text))
            return NotationReader.Read(file.Text, source);

        var cplexStrength = FormatMarkers.OfCplex(file.Text);
        if (cplexStrength != MarkerStrength.None)
        {
            var model = new FormatChoice(file, new CplexReader(file), cplexStrength).Read();
            return ImportTransform.Restore(model, file);
        }

        var lpSolveStrength = FormatMarkers.OfLpSolve(file.Text);
        if (lpSolveStrength != MarkerStrength.None)
            return new FormatChoice(file, new LpSolveReader(file), lpSolveStrength).Read();

        return NotationReader.Read(file.Text, source);
    }

    /// <summary>Reads the bytes of a file or of standard input.</summary>
    public static LinearProgram Read(Stream stream, string source)
    {
        Diagnostic? encodingWarning = null;
        var text = TextFile.Read(stream, source, Limits.InputBytes, warning => encodingWarning = warning);
        return ReadDecoded(text, source, encodingWarning);
    }

    /// <summary>Reads a file.</summary>
    public static LinearProgram Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Load(path, source: path);
    }

    /// <summary>
    /// Reads a cell's body: a model, or <c>load path</c> with the path relative to <paramref name="directory"/>.
    /// </summary>
    public static LinearProgram ReadCell(string body, string directory)
    {
        if (LoadedPath(body) is not { } typedPath)
            return Read(body);

        // Messages give the path as typed, so that they are the same on every machine.
        return Load(ResolvePath(typedPath, directory), source: typedPath);
    }

    /// <summary>The path in a cell's body of <c>load path</c>, as typed. Null where the body is a model.</summary>
    public static string? LoadedPath(string body)
    {
        var cell = CellText(body);
        return LoadLine.FindPath(cell) is { } place ? cell[place].ToString() : null;
    }

    /// <summary>Whether a cell's body is <c>load path</c>, well formed or not, and so may open a file.</summary>
    public static bool IsLoad(string body)
    {
        try
        {
            return LoadLine.FindPath(CellText(body)) is not null;
        }
        catch (SimplexException)
        {
            return true;
        }
    }

    private static FileText CellText(string body) => new(TextDecoding.Normalize(body), source: null);

    public static string ResolvePath(string typedPath, string directory)
    {
        // Notebooks travel between systems, so either slash separates folders.
        var path = typedPath.Replace('\\', Path.DirectorySeparatorChar);
        if (!path.StartsWith("~/", StringComparison.Ordinal))
            return Path.Combine(directory, path);

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Path.Combine(home, path["~/".Length..]);
    }

    private static LinearProgram Load(string path, string source)
    {
        Diagnostic? encodingWarning = null;
        var text = TextFile.Read(path, Limits.InputBytes, warning => encodingWarning = warning, source);
        return ReadDecoded(text, source, encodingWarning);
    }

    private static LinearProgram ReadDecoded(string text, string source, Diagnostic? encodingWarning)
    {
        if (encodingWarning is null)
            return Read(text, source);

        LinearProgram model;
        try
        {
            model = Read(text, source);
        }
        catch (SimplexException refused) when (refused.Diagnostic is { } fault)
        {
            const string Advice = "The file is not in UTF-8, which may be the cause: try saving it so.";
            throw new SimplexException(fault with { Suggestion = $"{fault.Suggestion} {Advice}".TrimStart() });
        }

        // A guess at the encoding matters only if it reached a name, or words that could have been keywords.
        var hasUnreadWords = model.Notes.Any(note => note.PassesOver && !Ascii.IsValid(note.Message));
        if (hasUnreadWords)
            return model.WithNotes(encodingWarning with { DoubtsReading = true });

        return HasNonAsciiName(model) ? model.WithNotes(encodingWarning) : model;
    }

    private static bool HasNonAsciiName(LinearProgram model) =>
        ModelWriter.AllNames(model).Any(name => !Ascii.IsValid(name));
}
