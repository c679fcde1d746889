using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Simplex.Interactive.Magic;

namespace Simplex.Cli.Export;

/// <summary>A code cell's source, with its magics, comments, strings and keywords marked.</summary>
internal static partial class SourceHtml
{
    public static string Write(string code)
    {
        var tokens = code.TrimStart().StartsWith(SimplexKernel.Magic, StringComparison.Ordinal)
            ? NotationToken()
            : CSharpToken();
        return tokens.Replace(code.Trim('\n'), token =>
            Kind(token) is { } kind
                ? $"<span class=\"{kind}\">{WebUtility.HtmlEncode(token.Value)}</span>"
                : WebUtility.HtmlEncode(token.Value)
        );
    }

    private static string? Kind(Match token) =>
        token.Groups["word"].Success ? (IsKeyword(token.Value) ? "nb-keyword" : null)
        : token.Groups["magic"].Success ? "nb-keyword"
        : token.Groups["comment"].Success ? "nb-comment"
        : token.Groups["text"].Success ? "nb-string"
        : null;

    private static bool IsKeyword(string word) =>
        word is "var" or "await" or "with" || SyntaxFacts.GetKeywordKind(word) != SyntaxKind.None;

    // Each pattern ends with the characters that HTML gives a meaning, so that everything left unmatched is safe as it stands.
    [GeneratedRegex("(?<magic>^#!.*)|(?<comment>(#|//).*)|[<>&]", RegexOptions.Multiline)]
    private static partial Regex NotationToken();

    [GeneratedRegex(
        """"(?<magic>^#\S+)|(?<comment>//.*)|(?<text>"""(?s:.*?)"""|"(\\.|[^"\\\n])*")|(?<word>\w+)|[<>&]"""",
        RegexOptions.Multiline
    )]
    private static partial Regex CSharpToken();
}
