using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Generating;

namespace Simplex.Homework.Setting;

/// <summary>One draw of an exercise's numbers: the values of its <c>let</c> lines, and what goes into each <c>{{…}}</c>.</summary>
/// <param name="keys">What the draw depends on. Each number has dice of its own, so that adding one to a master moves no other.</param>
internal sealed partial class Placeholders(IReadOnlyList<string> keys)
{
    private const int MaxChoices = 1_000_000;

    private readonly Dictionary<string, Fraction> values = [];

    // For each name, the random draws that its value depends on.
    private readonly Dictionary<string, HashSet<string>> sources = [];
    private int unnamed;

    /// <summary>Whether any number was drawn, so that another try could give another problem.</summary>
    public bool IsRandom { get; private set; }

    /// <summary>The name and the rest of a line such as <c>let price = 6..9</c>.</summary>
    public static (string Name, string Rule)? Definition(string line) =>
        LetLine().Match(line) is { Success: true } match
            ? (Naming.Canonical(match.Groups[1].Value), AnswerText.WithoutComment(match.Groups[2].Value))
            : null;

    public void Define(string name, string rule, int line)
    {
        if (values.ContainsKey(name))
            throw AnswerText.Error(
                line,
                $"{Excerpt.Of(name)} already has a let line.",
                "Give each number its own name."
            );

        HashSet<string> used = [];
        values[name] = Evaluate(rule, name, line, used);
        sources[name] = used;
    }

    /// <summary>A line with its placeholders filled. <paramref name="used"/> receives the draws behind them, and <paramref name="shown"/> their values.</summary>
    public string Fill(string text, int line, bool isModel, HashSet<string> used, List<string>? shown = null) =>
        Placeholder()
            .Replace(text, match =>
            {
                var value = Evaluate(match.Groups[1].Value, $"{(isModel ? "model" : "text")} {unnamed++}", line, used);
                shown?.Add(value.ToString());

                // In a model, x/{{share}} must divide by the whole of 2/3.
                return NumberText.ExactDecimal(value) ?? (isModel ? $"({value})" : value.ToString());
            });

    private Fraction Evaluate(string rule, string name, int line, HashSet<string> used)
    {
        var (range, choices) = (Range().Match(rule), rule.Split(','));
        if (!range.Success && choices.Length == 1)
            return Value(rule);
        if (DecimalComma().IsMatch(rule))
            throw AnswerText.Error(
                line,
                $"'{Excerpt.Of(rule.Trim())}' could hold a decimal comma or a list.",
                "Write 0.5 for a decimal, and put a space after each comma of a list."
            );

        IsRandom = true;
        used.Add(name);
        var dice = SeededRandom.For([.. keys, name]);
        if (!range.Success)
            return dice.OneOf(Array.ConvertAll(choices, Value));

        var (least, most, step) = (
            Value(range.Groups["least"].Value),
            Value(range.Groups["most"].Value),
            range.Groups["step"].Success ? Value(range.Groups["step"].Value) : 1
        );
        if (!step.IsPositive || least > most || (most - least) / step >= MaxChoices)
            throw AnswerText.Error(
                line,
                $"'{Excerpt.Of(rule.Trim())}' is not a range of 1 to {MaxChoices} numbers.",
                "Put the smaller end first, as in 80..120 step 10."
            );
        return least + step * dice.Between(0, (int)((most - least) / step).Floor().Numerator);

        Fraction Value(string text) => AnswerText.Arithmetic(text, line, word =>
            {
                if (!values.TryGetValue(word, out var value))
                    throw AnswerText.Error(
                        line,
                        $"No number is named {Excerpt.Of(word)}.",
                        $"Put a line such as 'let {Excerpt.Of(word)} = 5..9' above its first use."
                    );
                used.UnionWith(sources[word]);
                return value;
            });
    }

    [GeneratedRegex(@"^\s*let\s+(\p{L}[\p{L}\d_]*)\s*=(.*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LetLine();

    [GeneratedRegex(@"\{\{([^{}]+)\}\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^(?<least>.*?)\.\.(?<most>.*?)(\bstep\b(?<step>.*))?$")]
    private static partial Regex Range();

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex DecimalComma();
}
