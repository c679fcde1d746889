using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>A tableau as a person types it, before any meaning is given to it. Bars, brackets and rules are decoration.</summary>
/// <param name="Header">The line of column names, or none.</param>
/// <param name="Rows">The rows, all of one length.</param>
internal sealed record TypedMatrix(IReadOnlyList<Token> Header, IReadOnlyList<TypedMatrix.Row> Rows)
{
    private const string Decoration = "|│[]()⎡⎢⎣⎤⎥⎦&;:$\\";

    /// <summary>The numbers of a row, and the name before or after them. Each entry has its value, its text and its place.</summary>
    public sealed record Row(Token? Label, IReadOnlyList<Token> Entries);

    /// <summary>Reads lines, of which the first has the number <paramref name="firstLine"/> in messages.</summary>
    public static TypedMatrix Read(IEnumerable<string> lines, int firstLine, DiagnosticLog remarks)
    {
        List<Token> header = [];
        var rows = new List<Row>();
        foreach (var (i, line) in lines.Index())
        {
            var cells = Cells(line, firstLine + i, remarks);
            if (cells.Count == 0)
                continue;
            if (rows.Count == 0 && header.Count == 0 && cells.TrueForAll(cell => cell.Kind == TokenKind.Name))
            {
                header = cells;
                continue;
            }

            var label =
                cells[0].Kind == TokenKind.Name ? cells[0]
                : cells[^1].Kind == TokenKind.Name ? cells[^1]
                : null;
            var entries = cells.FindAll(cell => !ReferenceEquals(cell, label));
            if (entries.Find(cell => cell.Kind == TokenKind.Name) is { } word)
                throw remarks.Error(
                    word,
                    $"'{Excerpt.Of(word.Text)}' is not a number.",
                    "Write entries such as 3, -1/2 or 0.5, with spaces between them."
                );
            if (entries.Count < 2 || (rows.Count > 0 && entries.Count != rows[0].Entries.Count))
            {
                throw remarks.Error(
                    cells[0].Through(cells[^1]),
                    rows.Count == 0
                        ? "This row has too few entries."
                        : $"This row has {entries.Count} entries, but the first has {rows[0].Entries.Count}.",
                    "Give every row one entry for each column. Write a mixed number as one fraction: 68/3."
                );
            }

            if ((rows.Count + 1) * entries.Count > Limits.TableauEntries)
                throw remarks.Error(
                    cells[0],
                    $"The tableau has more than the limit of {Limits.TableauEntries} entries.",
                    "Type the problem itself."
                );
            rows.Add(new Row(label, entries));
        }

        return new TypedMatrix(header, rows);
    }

    private static List<Token> Cells(string line, int number, DiagnosticLog remarks)
    {
        var end = new[] { line.IndexOf('#'), line.IndexOf("//", StringComparison.Ordinal), line.Length }
            .Where(at => at >= 0)
            .Min();
        if (line[..end].All(c => IsGap(c) || "-–—─═=_+┼".Contains(c)))
            return [];

        // Commas separate entries where nothing else does, or where a space follows. Otherwise they are decimal commas.
        var commasSeparate =
            line[..end].Count(c => c == ',')
            > line[..end].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length;
        var cells = new List<Token>();
        for (var at = 0; at < end && cells.Count <= Limits.TableauEntries; at++)
        {
            var from = at;
            while (
                at < end
                && !IsGap(line[at])
                && !(line[at] == ',' && (commasSeparate || at + 1 == end || IsGap(line[at + 1])))
            )
                at++;
            if (at > from)
                cells.Add(
                    Cell(new Token(TokenKind.Number, line[from..at], number, from + 1, at - from, true), remarks)
                );
        }

        return cells;
    }

    private static bool IsGap(char c) => char.IsWhiteSpace(c) || c == '\uFEFF' || Decoration.Contains(c);

    private static Token Cell(Token cell, DiagnosticLog remarks)
    {
        if (char.IsLetter(cell.Text[0]) || cell.Text is ['-' or '−', var letter, ..] && char.IsLetter(letter))
            return cell with { Kind = TokenKind.Name, Text = Naming.Canonical(cell.Text) };

        var text = cell.Text.Replace('−', '-').Replace('–', '-').Replace('⁄', '/');
        if (text.TrimStart('-', '+').Split(',') is [[not '0', ..] and { Length: <= 3 }, { Length: 3 }])
            throw remarks.Error(
                cell,
                $"{cell.Text} could be a number with a thousands separator or with a decimal comma.",
                $"Write {text.Replace(",", "")} or {text.Replace(',', '.')}."
            );

        var part = Lexer.VulgarFraction(text[^1]);
        text = part is null ? text.Replace(',', '.') : text[..^1] + (text[..^1] is "" or "-" or "+" ? "0" : "");
        return NumberText.Read(text, out var value) is { } fault
            ? throw remarks.Error(cell, fault, "Write entries such as 3, -1/2 or 0.5, with spaces between them.")
            : cell with
            {
                Value = value + (text[0] == '-' ? -1 : 1) * (part ?? 0),
            };
    }
}
