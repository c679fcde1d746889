using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>
/// Reads a tableau typed as a matrix, with the objective row last, into the problem that has it as its first tableau.
/// The objective row is read as z + (entries)·x = (last entry), to be maximised.
/// </summary>
internal sealed class TableauReader
{
    private const string Keyword = "tableau";

    /// <summary>
    /// The keyword is looked for only in this many lines, so that a long model is not split for nothing.
    /// </summary>
    private const int MaxLinesSearched = 200;

    private readonly TypedMatrix matrix;
    private readonly DiagnosticLog log;

    /// <summary>The numbers of each row, ending in its right-hand side. The objective row is the last.</summary>
    private readonly List<Fraction[]> rows;

    private readonly string[]? header;

    /// <summary>The column of z itself, if it was typed.</summary>
    private readonly int? objectiveColumn;

    /// <summary>The columns of the variables.</summary>
    private readonly List<int> columns;

    private TableauReader(TypedMatrix matrix, DiagnosticLog log)
    {
        this.matrix = matrix;
        this.log = log;
        rows = [.. matrix.Rows.Select(row => row.Entries.Select(entry => entry.Value).ToArray())];

        var width = rows[0].Length - 1;
        header = Header(matrix, width, log);
        objectiveColumn = FindObjectiveColumn(width);
        columns = [.. Enumerable.Range(0, width).Where(j => j != objectiveColumn)];
    }

    private int ConstraintCount => rows.Count - 1;

    public static bool Recognises(string text)
    {
        var firstLines = text.ReplaceLineEndings("\n").Split('\n', MaxLinesSearched);
        return KeywordLine(firstLines) >= 0;
    }

    public static LinearProgram Read(string text, string? source)
    {
        var log = new DiagnosticLog(source);
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var linesAbove = KeywordLine(lines) + 1;
        var matrix = TypedMatrix.Read(lines.Skip(linesAbove), firstLine: linesAbove + 1, log);
        if (matrix.Rows.Count < 2)
        {
            throw log.Error(
                new Token(
                    TokenKind.Name,
                    Keyword,
                    Math.Max(1, linesAbove),
                    Column: 1,
                    Keyword.Length,
                    AfterSpace: true
                ),
                "A tableau needs at least one constraint row and the objective row.",
                "Put the rows on the lines below, with the objective row last."
            );
        }

        return new TableauReader(matrix, log).ToProblem();
    }

    /// <summary>
    /// Where the last columns are the basis, in order, they are the slacks of ≤ rows. Otherwise each row is an
    /// equation.
    /// </summary>
    private LinearProgram ToProblem()
    {
        var basis = Enumerable.Range(0, ConstraintCount).Select(BasicColumn).ToList();
        var nonBasicCount = columns.Count - ConstraintCount;
        var hasSlacks = nonBasicCount > 0 && basis.SequenceEqual(columns[nonBasicCount..]);
        var variableCount = hasSlacks ? nonBasicCount : columns.Count;

        var names = columns.Select((column, k) => header?[column] ?? DefaultName(k, variableCount)).ToList();
        var variables = names.Take(variableCount).Select(name => new Variable(name)).ToList();
        var constraints = rows[..^1].Select(row => hasSlacks ? Left(row) <= row[^1] : Left(row) == row[^1]);
        var objective = rows[^1][^1] - Left(rows[^1]);
        var objectiveName = objectiveColumn is { } z ? header?[z] : null;
        return new LinearProgram(Sense.Maximize, objective, constraints, variables, objectiveName)
        {
            TypedBasis = [.. basis.Select(column => names[columns.IndexOf(column)])],
        };

        LinearExpression Left(Fraction[] row) =>
            LinearExpression.Combination(variables, columns.Select(column => row[column]));
    }

    private static string DefaultName(int position, int variableCount)
    {
        if (position < variableCount)
            return Naming.Numbered("x", position + 1);

        return Naming.Numbered("s", position - variableCount + 1);
    }

    /// <summary>
    /// The column of z is a unit column with its 1 in the objective row. It is the last, or with a header may be the
    /// first.
    /// </summary>
    private int? FindObjectiveColumn(int width)
    {
        var column = Enumerable.Range(0, width).LastOrDefault(j => IsUnit(j, ConstraintCount), defaultValue: -1);
        if (column == 0)
            return header is null ? null : column;

        return column == width - 1 ? column : null;
    }

    private bool IsUnit(int column, int row) =>
        rows.Index().All(other => other.Item[column] == (other.Index == row ? 1 : 0));

    /// <summary>Of the row's unit columns, the one that its label names, or else the last.</summary>
    private int BasicColumn(int row)
    {
        var (label, entries) = matrix.Rows[row];
        var units = columns.FindAll(column => IsUnit(column, row));
        if (units.Count == 0)
        {
            throw log.Error(
                entries[0].Through(entries[^1]),
                $"Row {row + 1} has no basic variable: no column has 1 here and 0 in every other row.",
                "Add the slack columns, or type the problem itself."
            );
        }

        return units.FirstOrDefault(column => header is not null && header[column] == label?.Text, units[^1]);
    }

    /// <summary>
    /// The position of the first line that is not blank or a comment, if it is the keyword; otherwise −1.
    /// </summary>
    private static int KeywordLine(string[] lines)
    {
        var first = Array.FindIndex(lines, line => !IsBlankOrComment(line));
        if (first < 0)
            return -1;

        var word = lines[first].Split('#')[0].Trim().Trim('\uFEFF', ':');
        return word.Equals(Keyword, StringComparison.OrdinalIgnoreCase) ? first : -1;
    }

    private static bool IsBlankOrComment(string line)
    {
        var text = line.Trim().Trim('\uFEFF');
        return text.Length == 0 || text.StartsWith('#') || text.StartsWith("//", StringComparison.Ordinal);
    }

    /// <summary>The names of the columns, without any heading for the row labels or the right-hand side.</summary>
    private static string[]? Header(TypedMatrix matrix, int width, DiagnosticLog log)
    {
        if (matrix.Header.Count == 0)
            return null;

        var names = matrix.Header.Where(name => !name.Is("basis", "basic", "bv")).ToList();
        if (names.Count != width && names.Count != width + 1)
        {
            throw log.Error(
                matrix.Header[0].Through(matrix.Header[^1]),
                $"There are {names.Count} names for {width} columns and the right-hand side.",
                "Name every column, in order."
            );
        }

        var repeated = names[..width].GroupBy(name => name.Text).FirstOrDefault(group => group.Count() > 1);
        if (repeated?.Last() is { } repeat)
        {
            throw log.Error(
                repeat,
                $"Two columns are both named {Excerpt.Of(repeat.Text)}.",
                "Give each column its own name."
            );
        }

        return [.. names[..width].Select(name => name.Text)];
    }
}
