using System.Net;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Directives;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Interactive.Display;
using Simplex.Models;

namespace Simplex.Interactive.Magic;

/// <summary><c>#!simplex-help</c>: an example, the notation and the options, on one screen.</summary>
internal static class HelpGuide
{
    private const string Example = """
        #!simplex --name result
        max z = 3x1 + 4x2
        2x1 + 4x2 <= 120
        labour: 2x1 + 2x2 <= 80
        x1, x2 >= 0
        """;

    private static readonly (string Typed, string Meaning)[] Notation =
    [
        ("<=  >=  =  1 <= x - y <= 4", "relations and ranges"),
        ("0.1  3/2  x/2  3(x + 1)", "numbers are exact"),
        ("y free  y <= 0  int x  bin b", "other than the usual x ≥ 0"),
        ("# a comment", "to the end of the line"),
        ("load model.mps", "a file, in place of the problem"),
        ("#!simplex-exercise  #!simplex-answer", "homework that marks itself"),
    ];

    public static void AddTo(CompositeKernel kernel) =>
        kernel.AddDirective(
            new KernelActionDirective("#!simplex-help") { Description = "Show a short guide to #!simplex." },
            (_, context) =>
            {
                context.Show(
                    Example,
                    new FormattedValue(HtmlFormatter.MimeType, Html()),
                    new FormattedValue(PlainTextFormatter.MimeType, Text())
                );
                return Task.CompletedTask;
            }
        );

    /// <summary>What an option does, and the words that it takes.</summary>
    public static string Describe(OptionSpec spec) =>
        spec.Values.Count == 0 ? spec.Help : $"{spec.Help.TrimEnd('.')}: {string.Join(", ", spec.Values)}.";

    private static IEnumerable<(string Typed, string Meaning)> Options =>
        MagicOptions.Specs.Select(spec => (spec.Name, Describe(spec)));

    private static string Text()
    {
        return $"{Example}\n\n{Rows(Notation)}\n\n{Rows([.. Options])}";

        static string Rows((string Typed, string Meaning)[] rows) =>
            string.Join(
                '\n',
                rows.Select(row => row.Typed.PadRight(rows.Max(other => other.Typed.Length) + 2) + row.Meaning)
            );
    }

    // The styles are inline, where an untrusted notebook keeps them.
    private static string Html()
    {
        const string Cell = "text-align:left;vertical-align:top;padding:.1em 1em .1em 0;border:0";
        return $"""
            <div style="font-size:14px;line-height:1.35;max-width:62em"><div style="display:flex;flex-wrap:wrap;gap:.5em 3em;align-items:center;margin-bottom:.6em">
            <pre style="margin:0;padding:.5em 1em;border-left:3px solid #888">{WebUtility.HtmlEncode(
                Example
            )}</pre>{Table(Notation)}</div>{Table(Options)}</div>
            """;

        static string Table(IEnumerable<(string Typed, string Meaning)> rows) =>
            $"<table style=\"margin:0;font-size:inherit;table-layout:auto;border-collapse:collapse\">{string.Concat(rows.Select(Row))}</table>";

        static string Row((string Typed, string Meaning) row) =>
            $"<tr style=\"background:none\"><td style=\"{Cell}\"><code style=\"white-space:pre\">{WebUtility.HtmlEncode(row.Typed)}</code></td><td style=\"{Cell}\">{WebUtility.HtmlEncode(row.Meaning)}</td></tr>";
    }
}
