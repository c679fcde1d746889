using System.Text.RegularExpressions;

namespace Simplex.Homework.Answers;

/// <summary>Cuts a short answer into lines, each line into statements, and each statement into fields.</summary>
internal static partial class AnswerFieldReader
{
    private const int MaxLineLength = 1000;

    /// <summary>The fields. One with nothing after its = is left out, and stray words have no label.</summary>
    public static List<AnswerField> Read(string answer)
    {
        var fields = new List<AnswerField>();
        foreach (var (i, line) in answer.Split('\n').Index())
        {
            var lineNumber = i + 1;
            var statements = Statements(AnswerText.WithoutComment(line), lineNumber);
            foreach (var (label, value) in statements.SelectMany(LabelledValues))
            {
                var text = value.Trim().TrimEnd('.', ',').Trim();
                if (text is "" or "?")
                    continue;

                var offset = Math.Max(0, line.LastIndexOf(text, StringComparison.Ordinal));
                fields.Add(new AnswerField(label.Trim(), text, lineNumber, offset + 1));
            }
        }

        return fields;
    }

    private static List<string> Statements(string line, int lineNumber)
    {
        if (line.Length > MaxLineLength)
        {
            throw AnswerText.Error(
                lineNumber,
                $"This line is longer than the limit of {MaxLineLength} characters.",
                "Put each thing on a line of its own."
            );
        }

        // The split keeps the separators, at the odd positions.
        var pieces = Separator().Split(line);
        var statements = new List<string>();
        var current = pieces[0];
        for (var k = 1; k < pieces.Length; k += 2)
        {
            var separator = pieces[k];
            var next = pieces[k + 1];
            if (EndsStatement(current, separator, next))
            {
                statements.Add(current);
                current = next;
            }
            else
            {
                current += separator + next;
            }
        }

        statements.Add(current.TrimEnd().TrimEnd(';'));
        return statements;
    }

    // Nothing ends a statement while a bracket is open, and the ] of ]2; 5] may be one that opens.
    // A comma or an "and" ends a statement only where a complete one stands on each side of it.
    private static bool EndsStatement(string before, string separator, string after)
    {
        var opened = before.Count(c => c is '(' or '[');
        var closed = before.Count(c => c is ')' or ']');
        if (opened > closed)
            return false;
        if (separator == ";" && !before.Contains(']'))
            return true;

        return IsComplete(before) && (IsComplete(after) || StartsTupleOfNames(after));
    }

    private static bool IsComplete(string text) =>
        text.AsSpan().ContainsAny("=:≈") || AnswerText.StatusIn(text) is not null;

    /// <summary>Whether a text starts as <c>(x, y) = (1, 2)</c> does.</summary>
    private static bool StartsTupleOfNames(string text)
    {
        var start = text.TrimStart();
        return start.StartsWith('(') && StartsWithLetter(start[1..]);
    }

    private static bool StartsWithLetter(string text) => text.Length > 0 && char.IsLetter(text[0]);

    private static List<(string Label, string Value)> LabelledValues(string statement)
    {
        var found = new List<(string Label, string Value)>();
        var sides = statement.Split(['=', ':', '≈']).ToList();

        // A status may stand alone or lead, as in "optimal: z = 140". In "optimum = 140" the word is a label.
        if (sides.Count != 2 && AnswerText.StatusIn(sides[0]) is not null)
        {
            found.Add((AnswerField.StatusLabel, sides[0]));
            sides.RemoveAt(0);
        }

        if (sides.Count == 1)
            found.Add(("", sides[0]));
        else if (sides.Count > 1)
            found.AddRange(ReadEquation(sides, isApproximate: statement.Contains('≈')));

        return found;
    }

    // In x1 = x2 = 20 both names are labels. In z = 3(20) + 4(20) = 140 the result counts.
    // In z = 68/3 ≈ 22.7 and in z = 68/3 = 22.7 the exact value counts.
    private static IEnumerable<(string Label, string Value)> ReadEquation(List<string> sides, bool isApproximate)
    {
        var later = sides.Skip(1).Where(side => !string.IsNullOrWhiteSpace(side)).DefaultIfEmpty("").ToList();
        var moreLabels = later[..^1].TakeWhile(side => StartsWithLetter(side.Trim())).ToList();
        var values = later[moreLabels.Count..];

        var isLastRounded = values.Count > 1 && (isApproximate || IsFractionThenDecimal(values[^2], values[^1]));
        var value = isLastRounded ? values[^2] : values[^1];
        return moreLabels.Prepend(sides[0]).SelectMany(label => PairUp(label, value));
    }

    private static bool IsFractionThenDecimal(string first, string second) =>
        first.Contains('/') && !first.AsSpan().ContainsAny("+*(") && !second.Contains('/');

    /// <summary>Reads <c>(x, y) = (1, 2)</c> as x = 1 and y = 2, and leaves anything else as it is.</summary>
    private static IEnumerable<(string Label, string Value)> PairUp(string label, string value)
    {
        var names = TupleItems(label);
        var values = TupleItems(value);
        if (names.Length > 1 && names.Length == values.Length)
            return names.Zip(values);

        return [(label, value)];
    }

    private static string[] TupleItems(string tuple)
    {
        var trimmed = tuple.Trim().TrimEnd('.');
        var isBracketed = trimmed.StartsWith('(') && trimmed.EndsWith(')');
        var list = isBracketed ? trimmed[1..^1] : tuple;
        return list.Split(list.Contains(';') ? ';' : ',');
    }

    [GeneratedRegex(@"([,;]|\s(?:and|at|with|when)\s)")]
    private static partial Regex Separator();
}
