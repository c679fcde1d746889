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
            var body = reader.Table(end: "");
            return display ? $"<math display=\"block\">{body}</math>" : $"<math>{body}</math>";
        }
        catch (FormatException)
        {
            return $"<code>{WebUtility.HtmlEncode(tex)}</code>";
        }
    }

    private static string Element(string name, string text, string attributes = "") =>
        $"<{name}{attributes}>{WebUtility.HtmlEncode(text)}</{name}>";

    private static string Fence(string token) =>
        token is "." or ""
            ? ""
            : Element("mo", TexSymbols.Operators.GetValueOrDefault(token, token), " stretchy=\"true\" fence=\"true\"");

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

    /// <summary>Rows and cells up to and including <paramref name="end"/>. The alignments in <paramref name="columns"/>, such as rr|r, repeat across the table.</summary>
    private string Table(string end, string columns = "c")
    {
        List<(bool Ruled, List<string> Cells)> rows = [(Rule(), [Row()])];
        while (Peek() is "&" or @"\\")
        {
            if (Next() != "&")
                rows.Add((Rule(), []));
            rows[^1].Cells.Add(Row());
        }

        Expect(end);
        if (rows is [(false, [var only])])
            return only;

        var styles = Column()
            .Matches(columns)
            .Select(column => column.Value.Replace("|", " bar", StringComparison.Ordinal))
            .DefaultIfEmpty("c")
            .ToArray();
        var written = rows.Where(row => row is not (false, ["<mrow></mrow>"]))
            .Select(row =>
                $"<mtr{(row.Ruled ? " class=\"ruled\"" : "")}>{string.Concat(row.Cells.Select(Cell))}</mtr>"
            );
        return $"<mtable{(columns == "rl" ? " class=\"tight\"" : "")}>{string.Concat(written)}</mtable>";

        string Cell(string content, int column) => $"<mtd class=\"{styles[column % styles.Length]}\">{content}</mtd>";
    }

    private bool Rule() => Peek() == @"\hline" && Next().Length > 0;

    private string Row()
    {
        var row = new StringBuilder("<mrow>");
        var operandBefore = false;
        while (Peek() is not ("" or "}" or "&" or @"\\" or @"\end" or @"\right") and var token)
        {
            // A sign with nothing to its left belongs to what follows, and takes no space.
            row.Append(
                token is "-" or "+" && !operandBefore
                    ? Element("mo", Next() == "-" ? "−" : "+", " form=\"prefix\" lspace=\"0\" rspace=\"0\"")
                    : Scripted()
            );
            operandBefore =
                token is ")" or "]" or @"\}" or "|" or @"\infty" or @"\dots" or @"\cdots"
                || !(
                    TexSymbols.Operators.ContainsKey(token)
                    || TexSymbols.Spaces.ContainsKey(token)
                    || token is "=" or "<" or ">" or "(" or "[" or "," or "≤" or "≥"
                );
        }

        return row.Append("</mrow>").ToString();
    }

    private string Scripted()
    {
        var stacked = Peek() is @"\sum" or @"\prod" or @"\min" or @"\max" or @"\lim";
        var nucleus = Peek() is "^" or "_" ? "<mrow></mrow>" : Atom(wholeNumber: true);
        string? below = null,
            above = null;
        while (Peek() is "^" or "_" or "'")
        {
            var mark = Next();
            if (mark == "_")
                below = below is null ? Atom() : throw new FormatException();
            else
                above += mark == "'" ? Element("mo", "′") : Atom();
        }

        var (under, over, both) = stacked ? ("munder", "mover", "munderover") : ("msub", "msup", "msubsup");
        var name =
            below is null ? over
            : above is null ? under
            : both;
        return below is null && above is null
            ? nucleus
            : $"<{name}>{nucleus}{below}{(above is null ? "" : $"<mrow>{above}</mrow>")}</{name}>";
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

    private string? Structure(string token) =>
        token switch
        {
            "{" => Table("}"),
            @"\frac" or @"\tfrac" or @"\dfrac" => $"<mfrac>{Atom()}{Atom()}</mfrac>",
            @"\binom" => $"<mrow>{Fence("(")}<mfrac linethickness=\"0\">{Atom()}{Atom()}</mfrac>{Fence(")")}</mrow>",
            @"\sqrt" when Peek() != "[" => $"<msqrt>{Atom()}</msqrt>",
            @"\text" or @"\textrm" or @"\mbox" => Element("mtext", Words().Replace(' ', '\u00A0')),
            @"\mathrm" or @"\operatorname" or @"\mathsf" => Element("mi", Words(), " mathvariant=\"normal\""),
            @"\mathbb" => Element("mi", TexSymbols.Sets.GetValueOrDefault(Words()) ?? throw new FormatException()),
            @"\mathbf" or @"\boldsymbol" => $"<mrow class=\"{token[1..]}\">{Atom()}</mrow>",
            @"\left" => $"<mrow>{Fence(Next())}{Table(@"\right")}{Fence(Next())}</mrow>",
            @"\begin" => Environment(Words()),
            @"\displaystyle" or @"\limits" or @"\big" or @"\bigl" or @"\bigr" => "<mrow></mrow>",
            _ => TexSymbols.Accents.TryGetValue(token, out var accent)
                ? $"<mover accent=\"true\">{Atom()}{Element("mo", accent)}</mover>"
                : null,
        };

    private static string Symbol(string token) =>
        token switch
        {
            "" or "}" or "&" or "^" or "_" => throw new FormatException(),
            _ when TexSymbols.Letters.TryGetValue(token, out var letter) => Element("mi", letter),
            _ when TexSymbols.Spaces.TryGetValue(token, out var width) => $"<mspace width=\"{width}\"></mspace>",
            @"\max" or @"\min" or @"\lim" or @"\log" or @"\ln" or @"\det" or @"\dim" => Element(
                "mo",
                token[1..],
                " lspace=\"0\" rspace=\"0.17em\" movablelimits=\"true\""
            ),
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

        var table = Table(@"\end", name == "array" ? Words() : shape.Alignment);
        return Words() == name
            ? $"<mrow>{Fence(shape.Open)}{table}{Fence(shape.Close)}</mrow>"
            : throw new FormatException();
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

    [GeneratedRegex(@"[lcr]\s*\|?")]
    private static partial Regex Column();

    [GeneratedRegex(@"\G[0-9]*(\.[0-9]+)?")]
    private static partial Regex RestOfNumber();
}
