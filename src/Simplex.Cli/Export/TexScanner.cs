using System.Text.RegularExpressions;

namespace Simplex.Cli.Export;

/// <summary>
/// Splits TeX into tokens, each a command or a single character, and skips the spaces between them. At the end of the
/// text every token is empty. Whatever is not as expected throws a <see cref="FormatException"/>.
/// </summary>
internal sealed partial class TexScanner(string tex)
{
    private int position;

    public string Peek() => Token().Match(tex, position).Groups["token"].Value;

    public string Next()
    {
        var match = Token().Match(tex, position);
        position += match.Length;
        return match.Groups["token"].Value;
    }

    /// <summary>Takes the next token if it is the one given, and says whether it was.</summary>
    public bool Accept(string token)
    {
        if (Peek() != token)
            return false;

        Next();
        return true;
    }

    public void Expect(string token)
    {
        if (!Accept(token))
            throw new FormatException();
    }

    /// <summary>The digits and decimals that follow the first digit of a number.</summary>
    public string ReadRestOfNumber()
    {
        var rest = RestOfNumber().Match(tex, position).Value;
        position += rest.Length;
        return rest;
    }

    /// <summary>An argument that is plain words: one token, or anything between braces that holds no command.</summary>
    public string ReadWords()
    {
        var token = Next();
        if (token != "{")
            return token;

        var closingBrace = tex.IndexOf('}', position);
        if (closingBrace < 0)
            throw new FormatException();

        var words = tex[position..closingBrace];
        if (words.AsSpan().ContainsAny('\\', '{', '$'))
            throw new FormatException();

        position = closingBrace + 1;
        return words;
    }

    // A command word, a command symbol, a surrogate pair, any other character, or nothing.
    [GeneratedRegex(@"\G\s*(?<token>\\[a-zA-Z]+|\\.|[\uD800-\uDBFF].|.|)", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\G[0-9]*(\.[0-9]+)?")]
    private static partial Regex RestOfNumber();
}
