using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>
/// A tableau as a person types it, before any meaning is given to it. Bars, brackets and rules are decoration.
/// </summary>
/// <param name="Header">The line of column names, or none.</param>
/// <param name="Rows">The rows, all of one length.</param>
internal sealed record TypedMatrix(IReadOnlyList<Token> Header, IReadOnlyList<TypedMatrix.Row> Rows)
{
    private const string Decoration = "|│[]()⎡⎢⎣⎤⎥⎦&;:$\\";

    private const string Rules = "-–—─═=_+┼";
    private const string HowToWriteEntries = "Write entries such as 3, -1/2 or 0.5, with spaces between them.";

    /// <summary>
    /// The numbers of a row, and the name before or after them. Each entry has its value, its text and its place.
    /// </summary>
    public sealed record Row(Token? Label, IReadOnlyList<Token> Entries);

    /// <summary>Reads lines, of which the first has the number <paramref name="firstLine"/> in messages.</summary>
    public static TypedMatrix Read(IEnumerable<string> lines, int firstLine, DiagnosticLog log)
    {
        List<Token> header = [];
        var rows = new List<Row>();
        foreach (var (i, line) in lines.Index())
        {
            var cells = Cells(line, firstLine + i, log);
            if (cells.Count == 0)
                continue;

            var isFirstLine = rows.Count == 0 && header.Count == 0;
            if (isFirstLine && cells.TrueForAll(cell => cell.IsName))
                header = cells;
            else
                rows.Add(ReadRow(cells, rows, log));
        }

        return new TypedMatrix(header, rows);
    }

    private static Row ReadRow(List<Token> cells, List<Row> rowsAbove, DiagnosticLog log)
    {
        var label = new[] { cells[0], cells[^1] }.FirstOrDefault(cell => cell.IsName);
        var entries = cells.FindAll(cell => !ReferenceEquals(cell, label));
        if (entries.Find(cell => cell.IsName) is { } word)
            throw log.Error(word, $"'{Excerpt.Of(word.Text)}' is not a number.", HowToWriteEntries);

        if (LengthFault(entries.Count, rowsAbove) is { } fault)
        {
            throw log.Error(
                cells[0].Through(cells[^1]),
                fault,
                "Give every row one entry for each column. Write a mixed number as one fraction: 68/3."
            );
        }

        if ((rowsAbove.Count + 1) * entries.Count > Limits.TableauEntries)
        {
            throw log.Error(
                cells[0],
                $"The tableau has more than the limit of {Limits.TableauEntries} entries.",
                "Type the problem itself."
            );
        }

        return new Row(label, entries);
    }

    private static string? LengthFault(int length, List<Row> rowsAbove)
    {
        if (rowsAbove.Count == 0)
            return length < 2 ? "This row has too few entries." : null;

        var expected = rowsAbove[0].Entries.Count;
        return length == expected ? null : $"This row has {length} entries, but the first has {expected}.";
    }

    private static List<Token> Cells(string line, int lineNumber, DiagnosticLog log)
    {
        var text = line.Split(["#", "//"], count: 2, StringSplitOptions.None)[0];
        if (text.All(c => IsGap(c) || Rules.Contains(c)))
            return [];

        // Commas separate entries where nothing else does, or where a space follows. Otherwise they are decimal commas.
        var wordCount = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length;
        var allCommasSeparate = text.Count(c => c == ',') > wordCount;

        var cells = new List<Token>();
        for (var at = 0; at < text.Length && cells.Count <= Limits.TableauEntries; at++)
        {
            var from = at;
            while (at < text.Length && !IsSeparator(at))
                at++;
            if (at == from)
                continue;

            var cell = new Token(
                TokenKind.Number,
                text[from..at],
                lineNumber,
                Column: from + 1,
                Length: at - from,
                AfterSpace: true
            );
            cells.Add(ReadCell(cell, log));
        }

        return cells;

        bool IsSeparator(int at)
        {
            if (text[at] != ',')
                return IsGap(text[at]);

            return allCommasSeparate || at + 1 == text.Length || IsGap(text[at + 1]);
        }
    }

    private static bool IsGap(char c) => char.IsWhiteSpace(c) || c == '\uFEFF' || Decoration.Contains(c);

    /// <summary>The cell as a name, such as x1 or −z, or with its value.</summary>
    private static Token ReadCell(Token cell, DiagnosticLog log)
    {
        var isNegatedName = cell.Text is ['-' or '−', var letter, ..] && char.IsLetter(letter);
        if (char.IsLetter(cell.Text[0]) || isNegatedName)
            return cell with { Kind = TokenKind.Name, Text = Naming.Canonical(cell.Text) };

        var text = cell.Text.Replace('−', '-').Replace('–', '-').Replace('⁄', '/');
        if (CouldHaveThousandsSeparator(text))
        {
            throw log.Error(
                cell,
                $"{cell.Text} could be a number with a thousands separator or with a decimal comma.",
                $"Write {text.Replace(",", "")} or {text.Replace(',', '.')}."
            );
        }

        if (Lexer.VulgarFraction(text[^1]) is not { } part)
            return cell with { Value = ValueOf(text.Replace(',', '.')) };

        // The sign of −2½ belongs to both of its parts.
        var whole = text[..^1];
        if (whole is "" or "-" or "+")
            whole += "0";

        var sign = whole[0] == '-' ? -1 : 1;
        return cell with { Value = ValueOf(whole) + sign * part };

        Fraction ValueOf(string number)
        {
            if (NumberText.Read(number, out var value) is { } fault)
                throw log.Error(cell, fault, HowToWriteEntries);

            return value;
        }
    }

    /// <summary>Whether a number has the shape of 1,500 or 150,000.</summary>
    private static bool CouldHaveThousandsSeparator(string number)
    {
        if (number.TrimStart('-', '+').Split(',') is not [var before, var after])
            return false;

        return before.Length is >= 1 and <= 3 && before[0] != '0' && after.Length == 3;
    }
}
