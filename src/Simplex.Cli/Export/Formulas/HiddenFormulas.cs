using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Simplex.Cli.Export.Formulas;

/// <summary>A stretch of text that Markdown must not touch.</summary>
/// <param name="Typed">All of it, with its delimiters.</param>
/// <param name="Tex">Its TeX, or null if it is no formula.</param>
/// <param name="IsDisplayed">Whether it stands on a line of its own.</param>
internal sealed record HiddenText(string Typed, string? Tex = null, bool IsDisplayed = false);

/// <summary>
/// A text with a numbered marker in the place of each formula. The rules are Jupyter's: a formula opens at <c>$</c>,
/// <c>$$</c>, <c>\\(</c>, <c>\\[</c> or <c>\begin</c> outside code, whatever stands beside it. It closes at the
/// matching mark outside any braces, and is no formula if a blank line comes first.
/// </summary>
internal sealed partial class HiddenFormulas
{
    private const string FencedCode =
        @"^[ \t>]*(?<fence>(?>`{3,})(?![^\n]*`)|(?>~{3,}))(?s:.*?)(\n[ \t>]*\k<fence>[`~]*[ \t]*$|\z)";
    private const string CodeSpan = @"(?<![`\\])(?<ticks>(?>`+))[^\n]*?(?<!`)\k<ticks>(?!`)";
    private const string Environment = @"(?<environment>\\begin\{[a-zA-Z]+\*?\})";

    // Markdown takes a marker for punctuation, as it does Jupyter's. The noncharacter keeps it apart from typed text.
    private const char Noncharacter = '\uFDD0';

    private readonly List<HiddenText> hidden = [];

    /// <summary>Outside Markdown a backslash is not doubled, and <c>\(</c> and <c>\[</c> open formulas.</summary>
    public HiddenFormulas(string text, bool isMarkdown = true)
    {
        var marked = new StringBuilder();
        var openings = isMarkdown ? OpeningInMarkdown() : OpeningInText();
        var copied = 0;
        var position = 0;
        while (openings.Match(text, position) is { Success: true } opening)
        {
            var found = Read(text, opening, out position);
            if (found is null)
                continue;

            marked.Append(text.AsSpan(copied..opening.Index));
            marked.Append(CultureInfo.InvariantCulture, $"@{Noncharacter}{hidden.Count}@");
            hidden.Add(found);
            copied = position;
        }

        Text = marked.Append(text.AsSpan(copied)).ToString();
    }

    public string Text { get; }

    public bool HasFormulas => hidden.Exists(part => part.Tex is not null);

    /// <summary>Puts something in the place of each marker in a piece of the text.</summary>
    public string Restore(string piece, Func<HiddenText, string> write) =>
        Marker()
            .Replace(piece, marker =>
            {
                var number = int.Parse(marker.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);
                return number < hidden.Count ? write(hidden[number]) : marker.Value;
            });

    /// <summary>What an opening starts, if that is to be hidden, and where the search goes on.</summary>
    private static HiddenText? Read(string text, Match opening, out int next)
    {
        var start = opening.Index + opening.Length;
        next = start;
        if (opening.Groups["passed"].Success)
            return null;
        if (opening.Groups["literal"].Success)
            return new HiddenText(opening.Value);

        var closing = ClosingOf(opening.Value);
        if (!TryFindClosing(text, start, opening.Value, closing, out var end))
        {
            next = end;
            return null;
        }

        next = end + closing.Length;
        var typed = text[opening.Index..next];
        var tex = opening.Groups["environment"].Success ? typed : text[start..end];
        var isInline = opening.Value is "$" or @"\(" or @"\\(";
        return new HiddenText(typed, tex, IsDisplayed: !isInline);
    }

    private static string ClosingOf(string opening) =>
        opening.Replace('(', ')').Replace('[', ']').Replace(@"\begin{", @"\end{", StringComparison.Ordinal);

    /// <summary>Gives the place of the closing mark, or else of the end of the paragraph.</summary>
    private static bool TryFindClosing(string text, int start, string opening, string closing, out int end)
    {
        var braces = 0;
        var innerEnvironments = 0;
        int? closingInBraces = null;
        for (end = start; end < text.Length && !IsBlankLineAt(text, end); end++)
        {
            var rest = text.AsSpan(end);
            var isClosing = rest.StartsWith(closing, StringComparison.Ordinal);
            if (isClosing && innerEnvironments > 0)
                innerEnvironments--;
            else if (isClosing && braces == 0)
                return true;
            else if (isClosing)
                closingInBraces = end;
            else if (opening.EndsWith('}') && rest.StartsWith(opening, StringComparison.Ordinal))
                innerEnvironments++;

            if (rest is ['\\', '\\' or '$' or '{' or '}', ..])
                end++;
            else if (rest[0] == '{')
                braces++;
            else if (rest[0] == '}' && braces > 0)
                braces--;
        }

        // With a brace left open it is still a formula, whose fault will be reported.
        end = closingInBraces ?? end;
        return closingInBraces is not null;
    }

    private static bool IsBlankLineAt(string text, int position) =>
        text[position] == '\n' && text.AsSpan(position + 1).TrimStart(" \t") is ['\n', ..];

    [GeneratedRegex(
        $@"(?<passed>{FencedCode}|{CodeSpan}|\\\$)|(?<literal>\\\\\$)|\$\$?|\\\\[(\[]|{Environment}",
        RegexOptions.Multiline
    )]
    private static partial Regex OpeningInMarkdown();

    [GeneratedRegex($@"(?<literal>\\\$)|\$\$?|\\[(\[]|{Environment}")]
    private static partial Regex OpeningInText();

    [GeneratedRegex(@"@\uFDD0(?<number>[0-9]{1,9})@")]
    private static partial Regex Marker();
}
