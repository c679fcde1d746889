using System.IO.Compression;
using System.Text;
using Simplex.Basics;

namespace Simplex.Formats.Writing;

/// <summary>Writes a model in any format.</summary>
internal static class ModelWriter
{
    /// <summary>The text, and a sentence for each change that the format made necessary.</summary>
    public static (string Text, IReadOnlyList<string> Changes) Write(LinearProgram model, ModelFormat format)
    {
        if (model.Variables.Count == 0)
            throw new SimplexException("A problem with no variables cannot be written.");
        if (
            model
                .VariableNames.Concat(model.ConstraintNames)
                .Append(model.ObjectiveName)
                .FirstOrDefault(name => name.Any(char.IsControl)) is
            { } name
        )
            throw new SimplexException(
                $"The name '{Excerpt.Of(name)}' holds a line break or another control character, so it cannot be written."
            );

        if (format == ModelFormat.Notation)
        {
            var text = NotationWriter.Write(model);
            return text.Length <= Limits.NotationLength
                ? (
                    text,
                    NotationWriter.CanNameObjective(model)
                        ? Array.Empty<string>()
                        : [$"The objective loses its name, {model.ObjectiveName}, since a variable has it too."]
                )
                : throw new SimplexException(
                    $"This problem is longer than the notation's limit of {Limits.NotationLength} characters. Write it as CPLEX LP or MPS."
                );
        }

        var changes = new Changes();
        var fitted = ExportTransform.Fit(model, format, changes);
        return (
            format == ModelFormat.Mps
                ? changes.Comments('*') + MpsWriter.Write(fitted)
                : changes.Comments('\\') + CplexWriter.Write(fitted),
            changes.Sentences
        );
    }

    /// <summary>The format that a file's name asks for.</summary>
    public static ModelFormat FormatFor(string path) =>
        Path.GetExtension(IsZipped(path) ? path[..^3] : path).ToUpperInvariant() switch
        {
            ".LP" => ModelFormat.CplexLp,
            ".MPS" => ModelFormat.Mps,
            _ => ModelFormat.Notation,
        };

    /// <summary>The bytes of the file with this name.</summary>
    public static byte[] Encode(string text, string path)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (!IsZipped(path))
            return bytes;

        using var zipped = new MemoryStream();
        using (var gzip = new GZipStream(zipped, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return zipped.ToArray();
    }

    /// <summary>Every digit of a number that has a decimal. There is no exponent, since 1e30 would be read as infinity.</summary>
    public static string Decimal(Fraction value)
    {
        var text = value.IsInteger ? value.ToString() : NumberText.ExactDecimal(value)!;
        return text.Length <= Limits.Digits
            ? text
            : throw new SimplexException(
                $"The number {Excerpt.Of(text)} has more than the limit of {Limits.Digits} digits, so it cannot be written."
            );
    }

    private static bool IsZipped(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
}
