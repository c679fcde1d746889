using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Generating;

namespace Simplex.Homework.Setting;

/// <summary>
/// One draw of an exercise's numbers: the values of its <c>let</c> lines, and what goes into each <c>{{…}}</c>.
/// A number is given by a rule: arithmetic, a list such as <c>2, 3, 5</c>, or a range such as <c>80..120 step 10</c>.
/// </summary>
/// <param name="keys">
/// What the draw depends on. Each number has a generator of its own, seeded with these and its name, so that adding a
/// <c>let</c> line to a master moves no other number.
/// </param>
internal sealed partial class Placeholders(IReadOnlyList<string> keys)
{
    private const int MaxChoices = 1_000_000;

    private readonly Dictionary<string, Fraction> values = [];

    /// <summary>For each name, the names of the random draws that its value depends on.</summary>
    private readonly Dictionary<string, HashSet<string>> drawsBehind = [];
    private readonly HashSet<string> drawsInModel = [];
    private readonly HashSet<string> drawsInWords = [];
    private readonly List<string> shownValues = [];
    private int placeholdersFilled;

    /// <summary>Whether any number was drawn, so that another try could give another problem.</summary>
    public bool IsRandom { get; private set; }

    /// <summary>The numbers that were put into the words.</summary>
    public IReadOnlyList<string> ShownValues => shownValues;

    /// <summary>Whether the model depends on a draw that no number in the words depends on.</summary>
    public bool ModelHasUntoldDraw => !drawsInModel.IsSubsetOf(drawsInWords);

    /// <summary>Whether a line is one such as <c>let price = 6..9</c>.</summary>
    public static bool IsDefinition(string line) => LetLine().IsMatch(line);

    public void Define(string letLine, int lineNumber)
    {
        var match = LetLine().Match(letLine);
        var name = Naming.Canonical(match.Groups["name"].Value);
        var rule = AnswerText.WithoutComment(match.Groups["rule"].Value);
        if (values.ContainsKey(name))
        {
            throw AnswerText.Error(
                lineNumber,
                $"{Excerpt.Of(name)} already has a let line.",
                "Give each number its own name."
            );
        }

        HashSet<string> draws = [];
        values[name] = Evaluate(rule, name, lineNumber, draws);
        drawsBehind[name] = draws;
    }

    public string FillModelLine(string line, int lineNumber)
    {
        return Placeholder().Replace(line, Fill);

        // A fraction is bracketed, because x/{{share}} must divide by the whole of 2/3.
        string Fill(Match placeholder)
        {
            var value = EvaluatePlaceholder(placeholder, "model", lineNumber, drawsInModel);
            return NumberText.ExactDecimal(value) ?? $"({value})";
        }
    }

    public string FillWords(string words, int lineNumber)
    {
        return Placeholder().Replace(words, Fill);

        string Fill(Match placeholder)
        {
            var value = EvaluatePlaceholder(placeholder, "text", lineNumber, drawsInWords);
            shownValues.Add(value.ToString());
            return NumberText.ExactDecimal(value) ?? value.ToString();
        }
    }

    // A placeholder has no name to seed its draw with, so it is given one such as "model 0" or "text 3".
    private Fraction EvaluatePlaceholder(Match placeholder, string part, int lineNumber, HashSet<string> draws)
    {
        var name = $"{part} {placeholdersFilled}";
        placeholdersFilled++;
        return Evaluate(placeholder.Groups["rule"].Value, name, lineNumber, draws);
    }

    /// <summary>The value of a rule. The draws that it depends on are added to <paramref name="draws"/>.</summary>
    private Fraction Evaluate(string rule, string name, int lineNumber, HashSet<string> draws)
    {
        var range = Range().Match(rule);
        var choices = rule.Split(',');
        if (!range.Success && choices.Length == 1)
            return ValueOf(rule);

        if (DecimalComma().IsMatch(rule))
        {
            throw AnswerText.Error(
                lineNumber,
                $"'{Excerpt.Of(rule.Trim())}' could hold a decimal comma or a list.",
                "Write 0.5 for a decimal, and put a space after each comma of a list."
            );
        }

        IsRandom = true;
        draws.Add(name);
        var random = SeededRandom.For([.. keys, name]);
        if (!range.Success)
            return random.OneOf(Array.ConvertAll(choices, ValueOf));

        var low = ValueOf(range.Groups["low"].Value);
        var high = ValueOf(range.Groups["high"].Value);
        var step = range.Groups["step"].Success ? ValueOf(range.Groups["step"].Value) : 1;
        if (!step.IsPositive || low > high || (high - low) / step >= MaxChoices)
        {
            throw AnswerText.Error(
                lineNumber,
                $"'{Excerpt.Of(rule.Trim())}' is not a range of 1 to {MaxChoices} numbers.",
                "Put the smaller end first, as in 80..120 step 10."
            );
        }

        var maxSteps = (int)((high - low) / step).Floor().Numerator;
        return low + step * random.Between(0, maxSteps);

        Fraction ValueOf(string arithmetic) =>
            AnswerText.Evaluate(arithmetic, lineNumber, usedName => LookUp(usedName, lineNumber, draws));
    }

    private Fraction LookUp(string name, int lineNumber, HashSet<string> draws)
    {
        if (!values.TryGetValue(name, out var value))
        {
            throw AnswerText.Error(
                lineNumber,
                $"No number is named {Excerpt.Of(name)}.",
                $"Put a line such as 'let {Excerpt.Of(name)} = 5..9' above its first use."
            );
        }

        draws.UnionWith(drawsBehind[name]);
        return value;
    }

    [GeneratedRegex(
        @"^\s*let\s+(?<name>\p{L}[\p{L}\d_]*)\s*=(?<rule>.*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LetLine();

    [GeneratedRegex(@"\{\{(?<rule>[^{}]+)\}\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^(?<low>.*?)\.\.(?<high>.*?)(\bstep\b(?<step>.*))?$")]
    private static partial Regex Range();

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex DecimalComma();
}
