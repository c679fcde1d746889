using System.Text;
using Simplex.Basics;
using Simplex.Formats.Files;

namespace Simplex.Formats.Writing;

/// <summary>Writes a model in any format.</summary>
internal static class ModelWriter
{
    private const string GzipExtension = ".gz";

    /// <summary>The text, and a sentence for each change that the format made necessary.</summary>
    public static (string Text, IReadOnlyList<string> Changes) Write(LinearProgram model, ModelFormat format)
    {
        CheckCanBeWritten(model);
        if (format == ModelFormat.Notation)
            return WriteNotation(model);

        var changes = new ExportChanges();
        var exported = ExportTransform.Apply(model, format, changes);
        if (format == ModelFormat.Mps)
            return (changes.ToComments(ExportChanges.MpsCommentMark) + MpsWriter.Write(exported), changes.Sentences);

        return (changes.ToComments(ExportChanges.CplexCommentMark) + CplexWriter.Write(exported), changes.Sentences);
    }

    /// <summary>The format that a file's name asks for.</summary>
    public static ModelFormat FormatFor(string path)
    {
        var unzippedPath = IsZipped(path) ? path[..^GzipExtension.Length] : path;
        return Path.GetExtension(unzippedPath).ToUpperInvariant() switch
        {
            ".LP" => ModelFormat.CplexLp,
            ".MPS" => ModelFormat.Mps,
            _ => ModelFormat.Notation,
        };
    }

    /// <summary>The bytes of a file with this text and this name: UTF-8, gzipped if the name asks for that.</summary>
    public static byte[] Encode(string text, string path)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return IsZipped(path) ? Gzip.Zip(new MemoryStream(bytes)) : bytes;
    }

    /// <summary>The names of the variables, the constraints and the objective.</summary>
    public static IEnumerable<string> AllNames(LinearProgram model) =>
        model.VariableNames.Concat(model.ConstraintNames).Append(model.ObjectiveName);

    private static void CheckCanBeWritten(LinearProgram model)
    {
        if (model.Variables.Count == 0)
            throw new SimplexException("A problem with no variables cannot be written.");

        foreach (var name in AllNames(model))
        {
            if (name.Any(char.IsControl))
            {
                throw new SimplexException(
                    $"The name '{Excerpt.Of(name)}' holds a line break or another control character, "
                        + "so it cannot be written."
                );
            }
        }
    }

    private static (string Text, IReadOnlyList<string> Changes) WriteNotation(LinearProgram model)
    {
        var text = NotationWriter.Write(model);
        if (text.Length > Limits.NotationLength)
        {
            throw new SimplexException(
                $"This problem is longer than the notation's limit of {Limits.NotationLength} characters. "
                    + "Write it as CPLEX LP or MPS."
            );
        }

        string[] changes = [];
        if (!NotationWriter.CanNameObjective(model))
            changes = [$"The objective loses its name, {model.ObjectiveName}, since a variable has it too."];

        return (text, changes);
    }

    private static bool IsZipped(string path) => path.EndsWith(GzipExtension, StringComparison.OrdinalIgnoreCase);
}
