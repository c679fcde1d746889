using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Answers;

namespace Simplex.Homework.Pivoting;

/// <summary>Reads the tableaux of an answer. Words and working between them are passed over.</summary>
internal sealed partial class TypedTableauReader
{
    /// <summary>A line with fewer numbers than this is working, and not a row.</summary>
    private const int MinNumbersInRow = 3;

    /// <summary>Besides the columns, a heading may have so many other words, such as basis, z, b and ratio.</summary>
    private const int MaxOtherHeadings = 4;

    private const string ExtraNumberAdvice =
        "Write a mixed number as one fraction, such as 68/3, and put # before any working.";

    private static readonly char[] HeadingSeparators = [' ', '\t', '\u00A0', '|', ',', '&', '[', ']'];

    private readonly IReadOnlyList<string> columns;
    private readonly string objectiveName;
    private readonly int height;

    private readonly List<TypedTableau> tableaux = [];

    /// <summary>The rows of the tableau that is being read.</summary>
    private readonly List<LabelledRow> rows = [];

    /// <summary>For each of the problem's columns, where the last heading line put it.</summary>
    private int[] columnPositions;
    private Status? conclusion;

    private TypedTableauReader(IReadOnlyList<string> columns, string objectiveName, int height)
    {
        this.columns = columns;
        this.objectiveName = objectiveName;
        this.height = height;
        columnPositions = [.. Enumerable.Range(0, columns.Count)];
    }

    private int Width => columns.Count;

    /// <summary>Reads tableaux with these columns and so many rows, the objective's included.</summary>
    public static PivotAnswer Read(string answer, IReadOnlyList<string> columns, string objectiveName, int height) =>
        new TypedTableauReader(columns, objectiveName, height).Read(answer);

    /// <summary>Reads an answer whose problem is not at hand, taking its shape from its first tableau.</summary>
    public static PivotAnswer ReadAnyShape(string answer)
    {
        var lines = answer.Split('\n').Select(AnswerText.WithoutComment);
        var firstTableau = lines.SkipWhile(line => !MayBeRow(line)).TakeWhile(MayBeRow).ToList();

        var numbersInRow = firstTableau.Count == 0 ? MinNumbersInRow : Number().Count(firstTableau[0]);
        var columns = Enumerable.Range(1, numbersInRow - 1).Select(j => Naming.Numbered("column", j)).ToList();
        return Read(answer, columns, objectiveName: "", height: Math.Max(2, firstTableau.Count));

        static bool MayBeRow(string line) => Number().Count(line) >= MinNumbersInRow;
    }

    private PivotAnswer Read(string answer)
    {
        try
        {
            // A blank line is added, so that a tableau left unfinished at the end is noticed.
            foreach (var (i, line) in answer.Split('\n').Append("").Index())
                ReadLine(AnswerText.WithoutComment(line), i + 1);

            return new PivotAnswer(tableaux, conclusion, Fault: null);
        }
        catch (SimplexException fault)
        {
            return new PivotAnswer(tableaux, Conclusion: null, fault.Message);
        }
    }

    private void ReadLine(string line, int lineNumber)
    {
        if (ReadRow(line, lineNumber) is { } row)
        {
            rows.Add(row);
            if (rows.Count == height)
                FinishTableau();
            return;
        }

        var heading = ReadHeading(line);
        var endsTableau = heading is not null || string.IsNullOrWhiteSpace(line);
        if (rows.Count > 0 && endsTableau)
        {
            throw AnswerText.Error(
                rows[0].Line,
                $"This tableau has {rows.Count} of its {height} rows.",
                $"Give {height - 1} for the constraints and then the objective row, each with {Width + 1} numbers."
            );
        }

        if (heading is not null)
            columnPositions = heading;
        foreach (var field in AnswerFieldReader.Read(line))
        {
            if (AnswerText.StatusIn(field.Text) is { } status)
                conclusion = status;
        }
    }

    /// <summary>The numbers of a line, apart from its label and its working. Null where the line is no row.</summary>
    private LabelledRow? ReadRow(string line, int lineNumber)
    {
        var leadingWords = LeadingWords().Match(line).Value;
        var label = leadingWords;
        var numbers = TrailingWorking().Replace(line[leadingWords.Length..], "");

        // The label may also stand on the right, after a full row.
        var trailingWords = TrailingWords().Match(numbers);
        var beforeWords = numbers[..trailingWords.Index];
        var hasLabelOnRight = trailingWords.Success && Number().Count(beforeWords) > Width;
        if (hasLabelOnRight)
        {
            label += trailingWords.Value;
            numbers = beforeWords;
        }

        // The cost-row style repeats the costs above each table, with no right-hand side.
        var count = Number().Count(numbers);
        var isLabelledAsCosts = label.Trim() is "cost" or "c";
        var isLineOfCosts = isLabelledAsCosts && count == Width;
        var isTooShort = count < Math.Max(MinNumbersInRow, Width);
        if (isTooShort || isLineOfCosts)
            return null;

        // Spaces stand in for the label, so that a message has the right column.
        var padded = new string(' ', leadingWords.Length) + numbers;
        var parsed = TypedMatrix.Read([padded], lineNumber, new DiagnosticLog(source: null)).Rows;

        // There is a right-hand side, and there may be a column for the objective too.
        var length = parsed.Count == 1 ? parsed[0].Entries.Count : 0;
        var hasRightLength = length == Width + 1 || length == Width + 2;
        if (!hasRightLength)
        {
            throw AnswerText.Error(
                lineNumber,
                $"This row should have {Width + 1} numbers: one for each column, and the right-hand side.",
                ExtraNumberAdvice
            );
        }

        return new LabelledRow(label, parsed[0].Entries);
    }

    /// <summary>Where a heading line puts each column, or null where the line is no heading.</summary>
    private int[]? ReadHeading(string line)
    {
        var words = line.Split(HeadingSeparators, StringSplitOptions.RemoveEmptyEntries);
        var namedColumns = words.Select(Naming.Canonical).Where(columns.Contains).Distinct().ToList();
        var isHeading = namedColumns.Count == Width && words.Length <= Width + MaxOtherHeadings && !line.Contains('=');
        if (!isHeading)
            return null;

        return [.. columns.Select(name => namedColumns.IndexOf(name))];
    }

    private void FinishTableau()
    {
        var length = rows[0].Entries.Count;
        if (rows.Find(row => row.Entries.Count != length) is { } uneven)
        {
            throw AnswerText.Error(
                uneven.Line,
                $"This row has {uneven.Entries.Count} numbers, but the first of its tableau has {length}.",
                ExtraNumberAdvice
            );
        }

        var firstLine = rows[0].Line;
        if (IsLabelledAsObjective(rows[0]))
        {
            rows.Add(rows[0]);
            rows.RemoveAt(0);
        }

        int? objectiveColumn = length == Width + 1 ? null : FindObjectiveColumn(firstLine);
        tableaux.Add(new TypedTableau([.. rows.Select(row => InProblemsOrder(row, objectiveColumn))]));
        rows.Clear();
    }

    private bool IsLabelledAsObjective(LabelledRow row)
    {
        var words = row.Label.Split([' ', '|', ':', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 1 && words[0].TrimEnd('′', '\'') == objectiveName;
    }

    // The objective's own column is 1 in its row and 0 in the others. It stands before the right-hand side, or first.
    private int FindObjectiveColumn(int firstLine)
    {
        if (IsObjectiveColumn(Width))
            return Width;
        if (IsObjectiveColumn(0))
            return 0;

        throw AnswerText.Error(
            firstLine,
            "This tableau has one column too many, and it is not the objective's column of zeros over a 1.",
            $"Give {Width + 1} numbers in each row."
        );

        bool IsObjectiveColumn(int j) =>
            rows[^1].Entries[j].Value == 1 && rows.SkipLast(1).All(row => row.Entries[j].Value.IsZero);
    }

    private TypedRow InProblemsOrder(LabelledRow row, int? objectiveColumn)
    {
        var tokens = row.Entries.Where((_, j) => j != objectiveColumn).ToList();
        var rightHandSide = tokens[Width];
        var ordered = columnPositions.Select(position => tokens[position]).Append(rightHandSide);
        var numbers = ordered.Select(token => TypedNumber.Of(token.Value, token.Text));
        return new TypedRow(tokens[0].Line, [.. numbers]);
    }

    // Bars and brackets, and then any names, at the start of a line.
    [GeneratedRegex(@"^[\s|\[]*(?>\p{L}[\p{L}\p{N}_′'⁺⁻]*[\s|:]+)*")]
    private static partial Regex LeadingWords();

    // The first word that follows a number, and the rest of the line.
    [GeneratedRegex(@"(?=\p{L})(?<=[\d¼-¾⅐-⅞][\s|\])]+).*")]
    private static partial Regex TrailingWords();

    // A ratio such as 120/4 = 30, or an arrow, and the rest of the line.
    [GeneratedRegex(@"((?<!\S)\S+\s*=|[←→]|<-|->).*")]
    private static partial Regex TrailingWorking();

    // A whole number, a decimal or a fraction that is not part of a name.
    [GeneratedRegex(@"(?<![\p{L}\p{N}_./])([0-9]|\.[0-9]|[¼-¾⅐-⅞])[0-9./¼-¾⅐-⅞]*(,[0-9]+(?=\s|$))?")]
    private static partial Regex Number();

    /// <summary>A row's numbers in the order typed, and the words beside them.</summary>
    private sealed record LabelledRow(string Label, IReadOnlyList<Token> Entries)
    {
        public int Line => Entries[0].Line;
    }
}
