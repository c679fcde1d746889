using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Simplex.Cli.Export;

/// <summary>The TeX of a course's notes as MathML. A formula that uses anything else is shown as it was typed, never half converted.</summary>
internal sealed partial class MathMarkup
{
    private const int DeepestGroup = 40;

    private readonly string tex;
    private int position;
    private int depth;

    private MathMarkup(string tex) => this.tex = tex;

    public static string Write(string tex, bool display)
    {
        try
        {
            var reader = new MathMarkup(tex);
            var body = reader.Table(end: "", alignment: "c");
            return display ? $"<math display=\"block\">{body}</math>" : $"<math>{body}</math>";
        }
        catch (FormatException)
        {
            return $"<code>{WebUtility.HtmlEncode(tex)}</code>";
        }
    }

    private static string Element(string name, string text, string attributes = "") => $"<{name}{attributes}>{WebUtility.HtmlEncode(text)}</{name}>";

    private static string Fence(string token) =>
        token is "." or "" ? "" : Element("mo", TexSymbols.Operators.GetValueOrDefault(token, token), " stretchy=\"true\" fence=\"true\"");

    private string Peek() => Token().Match(tex, position).Groups[1].Value;

    private string Next()
    {
        var token = Token().Match(tex, position);
        position += token.Length;
        return token.Groups[1].Value;
    }

    private void Expect(string token)
    {
        if (Next() != token)
            throw new FormatException();
    }

    /// <summary>Rows and cells up to and including <paramref name="end"/>. The letters of <paramref name="alignment"/> repeat across the columns.</summary>
    private string Table(string end, string alignment, bool tight = false)
    {
        List<List<string>> rows = [[Row()]];
        while (Peek() is "&" or @"\\")
        {
            if (Next() != "&")
                rows.Add([]);
            rows[^1].Add(Row());
        }

        Expect(end);
        if (rows is [[var only]])
            return only;

        rows.RemoveAll(row => row is ["<mrow></mrow>"]);
        return $"<mtable{(tight ? " class=\"tight\"" : "")}>{string.Concat(rows.Select(row => $"<mtr>{string.Concat(row.Select(Cell))}</mtr>"))}</mtable>";

        string Cell(string content, int column) => $"<mtd class=\"{alignment[column % alignment.Length]}\">{content}</mtd>";
    }

    private string Row()
    {
        var row = new StringBuilder("<mrow>");
        var operandBefore = false;
        while (Peek() is not ("" or "}" or "&" or @"\\" or @"\end" or @"\right") and var token)
        {
            // A sign with nothing to its left belongs to what follows, and takes no space.
            row.Append(token is "-" or "+" && !operandBefore ? Element("mo", Next() == "-" ? "−" : "+", " form=\"prefix\" lspace=\"0\" rspace=\"0\"") : Scripted());
            operandBefore = token is ")" or "]" or @"\}" or "|" or @"\infty" or @"\dots" or @"\cdots" || !(TexSymbols.Operators.ContainsKey(token) || TexSymbols.Spaces.ContainsKey(token) || token is "=" or "<" or ">" or "(" or "[" or "," or "≤" or "≥");
        }

        return row.Append("</mrow>").ToString();
    }

    private string Scripted()
    {
        var stacked = Peek() is @"\sum" or @"\prod" or @"\min" or @"\max" or @"\lim";
        var nucleus = Peek() is "^" or "_" ? "<mrow></mrow>" : Atom(wholeNumber: true);
        string? below = null, above = null;
        while (Peek() is "^" or "_" or "'")
        {
            var mark = Next();
            if (mark == "_")
                below = below is null ? Atom() : throw new FormatException();
            else
                above += mark == "'" ? Element("mo", "′") : Atom();
        }

        var (under, over, both) = stacked ? ("munder", "mover", "munderover") : ("msub", "msup", "msubsup");
        var name = below is null ? over : above is null ? under : both;
        return below is null && above is null ? nucleus : $"<{name}>{nucleus}{below}{(above is null ? "" : $"<mrow>{above}</mrow>")}</{name}>";
    }

    private string Atom(bool wholeNumber = false)
    {
        if (++depth > DeepestGroup)
            throw new FormatException();

        var token = Next();
        if (wholeNumber && token is [>= '0' and <= '9'])
        {
            var rest = RestOfNumber().Match(tex, position).Value;
            (token, position) = (token + rest, position + rest.Length);
        }

        var atom = Structure(token) ?? Symbol(token);
        depth--;
        return atom;
    }

    private string? Structure(string token) => token switch
    {
        "{" => Table("}", "c"),
        @"\frac" or @"\tfrac" or @"\dfrac" => $"<mfrac>{Atom()}{Atom()}</mfrac>",
        @"\binom" => $"<mrow>{Fence("(")}<mfrac linethickness=\"0\">{Atom()}{Atom()}</mfrac>{Fence(")")}</mrow>",
        @"\sqrt" when Peek() != "[" => $"<msqrt>{Atom()}</msqrt>",
        @"\text" or @"\textrm" or @"\mbox" => Element("mtext", Words().Replace(' ', '\u00A0')),
        @"\mathrm" or @"\operatorname" or @"\mathsf" => Element("mi", Words(), " mathvariant=\"normal\""),
        @"\mathbb" => Element("mi", TexSymbols.Sets.GetValueOrDefault(Words()) ?? throw new FormatException()),
        @"\mathbf" or @"\boldsymbol" => $"<mrow class=\"{token[1..]}\">{Atom()}</mrow>",
        @"\left" => $"<mrow>{Fence(Next())}{Table(@"\right", "c")}{Fence(Next())}</mrow>",
        @"\begin" => Environment(Words()),
        @"\displaystyle" or @"\limits" or @"\big" or @"\bigl" or @"\bigr" => "<mrow></mrow>",
        _ => TexSymbols.Accents.TryGetValue(token, out var accent) ? $"<mover accent=\"true\">{Atom()}{Element("mo", accent)}</mover>" : null,
    };

    private static string Symbol(string token) => token switch
    {
        "" or "}" or "&" or "^" or "_" => throw new FormatException(),
        _ when TexSymbols.Letters.TryGetValue(token, out var letter) => Element("mi", letter),
        _ when TexSymbols.Spaces.TryGetValue(token, out var width) => $"<mspace width=\"{width}\"></mspace>",
        @"\max" or @"\min" or @"\lim" or @"\log" or @"\ln" or @"\det" or @"\dim" => Element("mo", token[1..], " lspace=\"0\" rspace=\"0.17em\" movablelimits=\"true\""),
        _ when TexSymbols.Operators.TryGetValue(token, out var sign) => Element("mo", sign, " stretchy=\"false\""),
        ['\\', ..] => throw new FormatException(),
        [>= '0' and <= '9', ..] => Element("mn", token),
        "/" => Element("mo", token, " lspace=\"0\" rspace=\"0\""),
        _ => char.IsLetter(token, 0) ? Element("mi", token) : Element("mo", token, " stretchy=\"false\""),
    };

    private string Environment(string name)
    {
        if (!TexSymbols.Environments.TryGetValue(name.TrimEnd('*'), out var shape))
            throw new FormatException();

        var alignment = name == "array" ? string.Concat(Words().Where(c => c is 'l' or 'c' or 'r')) : shape.Alignment;
        var table = Table(@"\end", alignment.Length > 0 ? alignment : "c", tight: alignment == "rl");
        return Words() == name ? $"<mrow>{Fence(shape.Open)}{table}{Fence(shape.Close)}</mrow>" : throw new FormatException();
    }

    /// <summary>An argument that is plain words: one token, or anything between braces that holds no command.</summary>
    private string Words()
    {
        if (Next() is not "{" and var single)
            return single;

        var end = tex.IndexOf('}', position);
        var words = end < 0 ? throw new FormatException() : tex[position..end];
        position = end + 1;
        return words.AsSpan().ContainsAny('\\', '{', '$') ? throw new FormatException() : words;
    }

    [GeneratedRegex(@"\G\s*(\\[a-zA-Z]+|\\.|[\uD800-\uDBFF].|.|)", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\G[0-9]*(\.[0-9]+)?")]
    private static partial Regex RestOfNumber();
}
