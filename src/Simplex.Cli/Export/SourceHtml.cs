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
        var isNotation = code.TrimStart().StartsWith(SimplexKernel.Magic, StringComparison.Ordinal);
        var tokens = isNotation ? NotationToken() : CSharpToken();
        return tokens.Replace(code.Trim('\n'), WriteToken);
    }

    private static string WriteToken(Match token)
    {
        var text = WebUtility.HtmlEncode(token.Value);
        var cssClass = CssClassOf(token);
        return cssClass is null ? text : $"<span class=\"{cssClass}\">{text}</span>";
    }

    private static string? CssClassOf(Match token)
    {
        if (token.Groups["word"].Success && IsKeyword(token.Value))
            return "nb-keyword";
        if (token.Groups["magic"].Success)
            return "nb-keyword";
        if (token.Groups["comment"].Success)
            return "nb-comment";
        if (token.Groups["text"].Success)
            return "nb-string";
        return null;
    }

    private static bool IsKeyword(string word) =>
        word is "var" or "await" or "with" || SyntaxFacts.GetKeywordKind(word) != SyntaxKind.None;

    // Each pattern ends with the characters that HTML gives a meaning, so that everything left unmatched is safe as it
    // stands.
    [GeneratedRegex("(?<magic>^#!.*)|(?<comment>(#|//).*)|[<>&]", RegexOptions.Multiline)]
    private static partial Regex NotationToken();

    [GeneratedRegex(
        """"(?<magic>^#\S+)|(?<comment>//.*)|(?<text>"""(?s:.*?)"""|"(\\.|[^"\\\n])*")|(?<word>\w+)|[<>&]"""",
        RegexOptions.Multiline
    )]
    private static partial Regex CSharpToken();
}
