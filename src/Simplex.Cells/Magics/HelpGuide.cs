using System.Net;
using Simplex.Basics;
using Simplex.Cells.Hosting;
using Simplex.Homework.Answers;
using Simplex.Homework.Setting;

namespace Simplex.Cells.Magics;

/// <summary><c>#!simplex-help</c>: an example, the notation and the options, on one screen.</summary>
internal static class HelpGuide
{
    public const string Name = MagicSpelling.HelpMagic;

    private const string Example = """
        #!simplex --name result
        max z = 3x1 + 4x2
        2x1 + 4x2 <= 120
        labour: 2x1 + 2x2 <= 80
        x1, x2 >= 0
        """;

    private const int SpacesBetweenColumns = 2;

    // The styles are inline, where an untrusted notebook keeps them.
    private const string GuideStyle = "font-size:14px;line-height:1.35;max-width:62em";
    private const string TopStyle = "display:flex;flex-wrap:wrap;gap:.5em 3em;align-items:center;margin-bottom:.6em";
    private const string ExampleStyle = "margin:0;padding:.5em 1em;border-left:3px solid #888";
    private const string TableStyle = "margin:0;font-size:inherit;table-layout:auto;border-collapse:collapse";
    private const string CellStyle = "text-align:left;vertical-align:top;padding:.1em 1em .1em 0;border:0";

    private static readonly (string Typed, string Meaning)[] NotationRows =
    [
        ("<=  >=  =  1 <= x - y <= 4", "relations and ranges"),
        ("0.1  3/2  x/2  3(x + 1)", "numbers are exact"),
        ("y free  y <= 0  int x  bin b", "other than the usual x ≥ 0"),
        ("Let x = desks made  # a comment", "what a variable stands for, and a comment"),
        ("load model.mps", "a file, in place of the problem"),
        ("#!simplex-exercise  #!simplex-answer", "homework that marks itself"),
    ];

    private static readonly (string Typed, string Meaning)[] OptionRows =
    [
        .. MagicOptions.Help.Select(option => (option.Name, option.Help)),
    ];

    /// <summary>Shows what the guide has on some words, or all of it if there are none.</summary>
    public static void Show(string words, ICellHost host)
    {
        var topics = AnswerText.WithoutComment(words).Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        var unknown = Array.FindAll(topics, topic => RowsOn(topic).Length == 0);
        if (unknown.Length > 0)
            host.ShowNotes([$"The guide has nothing on '{Excerpt.Of(string.Join(' ', unknown))}'."]);

        var rows = topics.SelectMany(RowsOn).Distinct().ToArray();
        if (rows.Length == 0)
        {
            host.Show(new CellOutput(Example, [(MimeTypes.Html, Html()), (MimeTypes.PlainText, Text())]));
            return;
        }

        var html = $"<div style=\"{GuideStyle}\">{HtmlTable(rows)}</div>";
        host.Show(new CellOutput(words, [(MimeTypes.Html, html), (MimeTypes.PlainText, TextTable(rows))]));
    }

    // The name of a magic gives its options, and the name of an option gives that alone. Other words are searched for.
    private static (string Typed, string Meaning)[] RowsOn(string topic)
    {
        var word = topic.TrimStart('-').ToLowerInvariant();
        if (MagicTable.Find($"{SolveMagic.Name}-{word.Split('-')[^1]}") is { } magic)
            return [(magic.Name, magic.Description), .. magic.Options.Select(option => (option.Name, option.Help))];

        var named = Array.FindAll(OptionRows, row => row.Typed == "--" + word);
        if (named.Length > 0)
            return named;

        var stem = word.Length > "sums".Length ? word.TrimEnd('s') : word;
        return Array.FindAll([.. NotationRows, .. OptionRows], Mentions);

        bool Mentions((string Typed, string Meaning) row) =>
            $"{row.Typed} {row.Meaning}".Contains(stem, StringComparison.OrdinalIgnoreCase);
    }

    private static string Text() => $"{Example}\n\n{TextTable(NotationRows)}\n\n{TextTable(OptionRows)}";

    private static string TextTable((string Typed, string Meaning)[] rows)
    {
        var width = rows.Max(row => row.Typed.Length) + SpacesBetweenColumns;
        return string.Join('\n', rows.Select(row => row.Typed.PadRight(width) + row.Meaning));
    }

    private static string Html()
    {
        var example = $"<pre style=\"{ExampleStyle}\">{WebUtility.HtmlEncode(Example)}</pre>";
        var top = $"<div style=\"{TopStyle}\">\n{example}{HtmlTable(NotationRows)}</div>";
        return $"<div style=\"{GuideStyle}\">{top}{HtmlTable(OptionRows)}</div>";
    }

    private static string HtmlTable((string Typed, string Meaning)[] rows)
    {
        var body = string.Concat(rows.Select(HtmlRow));
        return $"<table style=\"{TableStyle}\">{body}</table>";
    }

    private static string HtmlRow((string Typed, string Meaning) row)
    {
        var typed = $"<code style=\"white-space:pre\">{WebUtility.HtmlEncode(row.Typed)}</code>";
        var meaning = WebUtility.HtmlEncode(row.Meaning);
        return $"<tr style=\"background:none\">{HtmlCell(typed)}{HtmlCell(meaning)}</tr>";
    }

    private static string HtmlCell(string html) => $"<td style=\"{CellStyle}\">{html}</td>";
}
