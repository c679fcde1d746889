using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Answers;

namespace Simplex.Homework.Pivoting;

/// <summary>A row of a student's tableau, in the problem's column order, and its line in the cell.</summary>
internal sealed record TypedRow(int Line, TypedNumber[] Entries);

/// <summary>The tableaux of an answer, each with its objective row last. Words and working between them are passed over.</summary>
/// <param name="All">The tableaux that were read.</param>
/// <param name="Conclusion">What a line of its own says that the problem is.</param>
/// <param name="Fault">Why the reading stopped early, if it did. The tableaux before it can still be marked.</param>
internal sealed partial record TypedTableaux(IReadOnlyList<TypedRow[]> All, Status? Conclusion, string? Fault)
{
    /// <summary>Reads tableaux with these columns and so many rows, the objective's included.</summary>
    public static TypedTableaux Read(string answer, IReadOnlyList<string> columns, string objective, int height)
    {
        var (all, rows) = (new List<TypedRow[]>(), new List<(string Label, IReadOnlyList<Token> Entries)>());
        int[] places = [.. columns.Select((_, j) => j)];
        Status? conclusion = null;
        try
        {
            foreach (var (i, line) in answer.Split('\n').Append("").Select(AnswerText.WithoutComment).Index())
            {
                if (Row(line, i + 1, columns.Count) is { } row)
                    rows.Add(row);
                else if (rows.Count > 0 && (string.IsNullOrWhiteSpace(line) || Places(line, columns) is not null))
                    throw AnswerText.Error(
                        rows[0].Entries[0].Line,
                        $"This tableau has {rows.Count} of its {height} rows.",
                        $"Give {height - 1} for the constraints and then the objective row, each with {columns.Count + 1} numbers."
                    );
                else
                    (places, conclusion) = (
                        Places(line, columns) ?? places,
                        AnswerField
                            .ReadAll(line)
                            .Select(field => AnswerText.StatusIn(field.Text))
                            .LastOrDefault(status => status is not null)
                            ?? conclusion
                    );

                if (rows.Count == height)
                {
                    all.Add(Arrange(rows, places, objective));
                    rows.Clear();
                }
            }

            return new(all, conclusion, null);
        }
        catch (SimplexException fault)
        {
            return new(all, null, fault.Message);
        }
    }

    /// <summary>Reads an answer whose problem is not at hand, taking its shape from its first tableau.</summary>
    public static TypedTableaux Read(string answer)
    {
        var lines = answer
            .Split('\n')
            .Select(AnswerText.WithoutComment)
            .SkipWhile(line => Number().Count(line) < 3)
            .TakeWhile(line => Number().Count(line) >= 3)
            .ToList();
        var width = lines.Count == 0 ? 2 : Number().Count(lines[0]) - 1;
        return Read(
            answer,
            [.. Enumerable.Range(1, width).Select(j => Naming.Numbered("column", j))],
            "",
            Math.Max(2, lines.Count)
        );
    }

    /// <summary>A tableau as it is typed.</summary>
    public static string Write(Tableau tableau)
    {
        var height = tableau.Rows.Count + 1;
        List<string[]> cells =
        [
            [.. tableau.Columns, "b"],
            .. Enumerable
                .Range(0, height)
                .Select(i => Enumerable.Range(0, tableau.Width + 1).Select(j => tableau.At(i, j).ToString()).ToArray()),
        ];
        return string.Join(
            '\n',
            cells.Select(row =>
                string.Concat(
                    row.Select(
                        (cell, j) =>
                            (j == tableau.Width ? " |" : "")
                            + cell.PadLeft(Math.Max(4, 2 + cells.Max(other => other[j].Length)))
                    )
                )
            )
        );
    }

    /// <summary>The numbers of a line that is a row, without the label before them or the working after them.</summary>
    private static (string Label, IReadOnlyList<Token> Entries)? Row(string line, int number, int width)
    {
        var label = LeadingWords().Match(line).Value;
        var text = Working().Replace(line[label.Length..], "");
        if (TrailingWords().Match(text) is { Success: true } after && Number().Count(text[..after.Index]) > width)
            (text, label) = (text[..after.Index], label + after.Value);

        // The cost-row style repeats the costs above each table, with no right-hand side.
        var count = Number().Count(text);
        if (count < Math.Max(3, width) || (count == width && label.Trim() is "cost" or "c"))
            return null;

        var read = TypedMatrix
            .Read([new string(' ', LeadingWords().Match(line).Length) + text], number, new DiagnosticLog(null))
            .Rows;
        return read is [{ Entries: var entries }] && entries.Count - width is 1 or 2
            ? (label, entries)
            : throw AnswerText.Error(
                number,
                $"This row should have {width + 1} numbers: one for each column, and the right-hand side.",
                "Write a mixed number as one fraction, such as 68/3, and put # before any working."
            );
    }

    /// <summary>Where a heading line puts each column, or null where the line is no heading.</summary>
    private static int[]? Places(string line, IReadOnlyList<string> columns)
    {
        var names = line.Split([' ', '\t', '\u00A0', '|', ',', '&', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Naming.Canonical)
            .ToList();
        var known = names.Where(columns.Contains).Distinct().ToList();
        return known.Count == columns.Count && names.Count <= columns.Count + 4 && !line.Contains('=')
            ? [.. columns.Select(name => known.IndexOf(name))]
            : null;
    }

    private static TypedRow[] Arrange(
        List<(string Label, IReadOnlyList<Token> Entries)> rows,
        int[] places,
        string objective
    )
    {
        var length = rows[0].Entries.Count;
        if (rows.Find(row => row.Entries.Count != length).Entries is { } odd)
            throw AnswerText.Error(
                odd[0].Line,
                $"This row has {odd.Count} numbers, but the first of its tableau has {length}.",
                "Write a mixed number as one fraction, such as 68/3, and put # before any working."
            );

        var isOnTop =
            rows[0].Label.Split([' ', '|', ':', '\t'], StringSplitOptions.RemoveEmptyEntries) is [var name]
            && name.TrimEnd('′', '\'') == objective;
        var ordered = isOnTop ? [.. rows.Skip(1), rows[0]] : rows;

        // The objective's own column is 1 in its row and 0 in the others. It stands before the right-hand side, or first.
        var skipped =
            length == places.Length + 1 ? -1
            : IsObjective(places.Length) ? places.Length
            : IsObjective(0) ? 0
            : throw AnswerText.Error(
                rows[0].Entries[0].Line,
                "This tableau has one column too many, and it is not the objective's column of zeros over a 1.",
                $"Give {places.Length + 1} numbers in each row."
            );
        return [.. ordered.Select(row => Typed([.. row.Entries.Where((_, j) => j != skipped)]))];

        bool IsObjective(int column) =>
            ordered.Index().All(row => row.Item.Entries[column].Value == (row.Index == rows.Count - 1 ? 1 : 0));

        TypedRow Typed(Token[] entries) =>
            new(
                entries[0].Line,
                [.. places.Append(places.Length).Select(j => TypedNumber.Of(entries[j].Value, entries[j].Text))]
            );
    }

    [GeneratedRegex(@"^[\s|\[]*(?>\p{L}[\p{L}\p{N}_′'⁺⁻]*[\s|:]+)*")]
    private static partial Regex LeadingWords();

    [GeneratedRegex(@"(?=\p{L})(?<=[\d¼-¾⅐-⅞][\s|\])]+).*")]
    private static partial Regex TrailingWords();

    // A ratio such as 120/4 = 30, or an arrow and what follows it.
    [GeneratedRegex(@"((?<!\S)\S+\s*=|[←→]|<-|->).*")]
    private static partial Regex Working();

    [GeneratedRegex(@"(?<![\p{L}\p{N}_./])([0-9]|\.[0-9]|[¼-¾⅐-⅞])[0-9./¼-¾⅐-⅞]*(,[0-9]+(?=\s|$))?")]
    private static partial Regex Number();
}
