using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>
/// Reads a tableau typed as a matrix, with the objective row last, into the problem that has it as its first tableau.
/// The objective row is read as z + (entries)·x = (last entry), to be maximised.
/// </summary>
internal static class TableauReader
{
    private const string Keyword = "tableau";

    public static bool Recognises(string text) => KeywordLine(text.ReplaceLineEndings("\n").Split('\n', 200)) >= 0;

    public static LinearProgram Read(string text, string? source)
    {
        var remarks = new DiagnosticLog(source);
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var at = KeywordLine(lines);
        var matrix = TypedMatrix.Read(lines.Skip(at + 1), at + 2, remarks);
        if (matrix.Rows.Count < 2)
            throw remarks.Error(
                new Token(TokenKind.Name, Keyword, Math.Max(1, at + 1), 1, Keyword.Length, true),
                "A tableau needs at least one constraint row and the objective row.",
                "Put the rows on the lines below, with the objective row last."
            );

        var rows = matrix.Rows.Select(row => row.Entries.Select(entry => entry.Value).ToArray()).ToList();
        var (height, width) = (rows.Count - 1, rows[0].Length - 1);
        var header = Header(matrix, width, remarks);
        var objectiveColumn = Enumerable.Range(0, width).LastOrDefault(j => IsUnit(j, height), -1);
        objectiveColumn = objectiveColumn == 0 || objectiveColumn == width - 1 ? objectiveColumn : -1;
        if (objectiveColumn == 0 && header is null)
            objectiveColumn = -1;

        var columns = Enumerable.Range(0, width).Where(j => j != objectiveColumn).ToList();
        var basis = Enumerable.Range(0, height).Select(BasicColumn).ToList();
        var decisions = columns.Count - height;
        var basisIsSlacks = decisions > 0 && basis.SequenceEqual(columns[decisions..]);
        var names = columns
            .Select(
                (j, k) =>
                    header?[j]
                    ?? (
                        basisIsSlacks && k >= decisions
                            ? Naming.Numbered("s", k - decisions + 1)
                            : Naming.Numbered("x", k + 1)
                    )
            )
            .ToList();

        var variables = names.Take(basisIsSlacks ? decisions : names.Count).Select(name => new Variable(name)).ToList();
        var constraints = rows[..^1].Select(row => basisIsSlacks ? Left(row) <= row[^1] : Left(row) == row[^1]);
        var objectiveName = objectiveColumn < 0 ? null : header?[objectiveColumn];
        return new LinearProgram(Sense.Maximize, rows[^1][^1] - Left(rows[^1]), constraints, variables, objectiveName)
        {
            TypedBasis = [.. basis.Select(j => names[columns.IndexOf(j)])],
        };

        bool IsUnit(int column, int row) =>
            rows.Index().All(other => other.Item[column] == (other.Index == row ? 1 : 0));

        LinearExpression Left(Fraction[] row) =>
            new([
                .. variables
                    .Select((variable, k) => new Term(variable, row[columns[k]]))
                    .Where(term => !term.Coefficient.IsZero),
            ]);

        int BasicColumn(int row)
        {
            var units = columns.FindAll(j => IsUnit(j, row));
            var entries = matrix.Rows[row].Entries;
            return units.Count > 0
                ? units.FirstOrDefault(j => header is not null && header[j] == matrix.Rows[row].Label?.Text, units[^1])
                : throw remarks.Error(
                    entries[0].Through(entries[^1]),
                    $"Row {row + 1} has no basic variable: no column has 1 here and 0 in every other row.",
                    "Add the slack columns, or type the problem itself."
                );
        }
    }

    private static int KeywordLine(string[] lines)
    {
        var at = Array.FindIndex(lines, line => line.Trim().Trim('\uFEFF') is not ("" or ['#', ..] or ['/', '/', ..]));
        return
            at >= 0
            && lines[at].Split('#')[0].Trim().Trim('\uFEFF', ':').Equals(Keyword, StringComparison.OrdinalIgnoreCase)
            ? at
            : -1;
    }

    /// <summary>The names of the columns, without any heading for the row labels or the right-hand side.</summary>
    private static string[]? Header(TypedMatrix matrix, int width, DiagnosticLog remarks)
    {
        if (matrix.Header.Count == 0)
            return null;

        var names = matrix.Header.Where(name => !name.Is("basis", "basic", "bv")).ToList();
        if (names.Count != width && names.Count != width + 1)
            throw remarks.Error(
                matrix.Header[0].Through(matrix.Header[^1]),
                $"There are {names.Count} names for {width} columns and the right-hand side.",
                "Name every column, in order."
            );
        if (names[..width].GroupBy(name => name.Text).FirstOrDefault(group => group.Count() > 1)?.Last() is { } repeat)
            throw remarks.Error(
                repeat,
                $"Two columns are both named {Excerpt.Of(repeat.Text)}.",
                "Give each column its own name."
            );
        return [.. names[..width].Select(name => name.Text)];
    }
}
