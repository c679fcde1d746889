using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Simplex.Cli.Export;

/// <summary>
/// Turns the TeX of a course's notes into MathML. A formula that uses anything else is shown as it was typed, and never
/// half converted.
/// </summary>
/// <remarks>
/// The parser is recursive descent. A formula is a table, usually of one cell. A cell is a run of atoms, each with its
/// subscript and superscript. An atom is a symbol, or a command with its arguments, or another table in braces.
/// </remarks>
internal sealed partial class MathMarkup
{
    private const int MaxDepth = 40;
    private const string EmptyRow = "<mrow></mrow>";
    private const char NoBreakSpace = '\u00A0';

    private readonly TexScanner scanner;
    private int depth;

    private MathMarkup(string tex) => scanner = new TexScanner(tex);

    public static string Write(string tex, bool display)
    {
        try
        {
            var body = new MathMarkup(tex).ReadTable(end: "");
            return display ? $"<math display=\"block\">{body}</math>" : $"<math>{body}</math>";
        }
        catch (FormatException)
        {
            return $"<code>{WebUtility.HtmlEncode(tex)}</code>";
        }
    }

    /// <summary>
    /// Reads rows and cells up to and including <paramref name="end"/>. The alignments, such as rr|r, repeat across
    /// the table.
    /// </summary>
    private string ReadTable(string end, string alignments = "c")
    {
        List<TexRow> rows = [ReadRow()];
        while (scanner.Accept(@"\\"))
            rows.Add(ReadRow());
        scanner.Expect(end);

        if (rows.Count == 1 && rows[0].IsOnePlainCell)
            return rows[0].Cells[0];
        return WriteTable(rows, alignments);
    }

    private TexRow ReadRow()
    {
        var hasRuleAbove = scanner.Accept(@"\hline");
        List<string> cells = [ReadCell()];
        while (scanner.Accept("&"))
            cells.Add(ReadCell());
        return new TexRow(hasRuleAbove, cells);
    }

    private string ReadCell()
    {
        var cell = new StringBuilder("<mrow>");
        var followsOperand = false;
        while (!EndsCell(scanner.Peek()))
        {
            var token = scanner.Peek();
            var isUnarySign = token is "-" or "+" && !followsOperand;
            cell.Append(isUnarySign ? ReadUnarySign() : ReadAtomWithScripts());
            followsOperand = IsOperand(token);
        }

        return cell.Append("</mrow>").ToString();
    }

    private static bool EndsCell(string token) => token is "" or "}" or "&" or @"\\" or @"\end" or @"\right";

    /// <summary>Whether a + or − after this token adds or subtracts.</summary>
    private static bool IsOperand(string token)
    {
        if (token is ")" or "]" or @"\}" or "|" or @"\infty" or @"\dots" or @"\cdots")
            return true;
        if (token is "=" or "<" or ">" or "(" or "[" or "," or "≤" or "≥")
            return false;
        return !TexSymbols.Operators.ContainsKey(token) && !TexSymbols.Spaces.ContainsKey(token);
    }

    // A sign with nothing to its left belongs to what follows, and takes no space.
    private string ReadUnarySign()
    {
        var sign = scanner.Next() == "-" ? "−" : "+";
        return Element("mo", sign, " form=\"prefix\" lspace=\"0\" rspace=\"0\"");
    }

    private string ReadAtomWithScripts()
    {
        var first = scanner.Peek();
        var hasLimits = first is @"\sum" or @"\prod" or @"\min" or @"\max" or @"\lim";
        var nucleus = first is "^" or "_" ? EmptyRow : ReadAtom(wholeNumber: true);

        string? subscript = null;
        string? superscript = null;
        while (scanner.Peek() is "^" or "_" or "'")
        {
            var mark = scanner.Next();
            if (mark == "'")
                superscript += Element("mo", "′");
            else if (mark == "^")
                superscript += ReadAtom();
            else if (subscript is null)
                subscript = ReadAtom();
            else
                throw new FormatException();
        }

        return WriteScripts(nucleus, subscript, superscript, hasLimits);
    }

    /// <summary>
    /// Reads one atom. As in TeX, an argument or a script without braces takes only the first digit of a number, so
    /// that \frac12 is a half; elsewhere <paramref name="wholeNumber"/> keeps the digits together.
    /// </summary>
    private string ReadAtom(bool wholeNumber = false)
    {
        depth++;
        if (depth > MaxDepth)
            throw new FormatException();

        var token = scanner.Next();
        if (wholeNumber && StartsWithDigit(token))
            token += scanner.ReadRestOfNumber();

        var atom = ReadArguments(token) ?? Symbol(token);
        depth--;
        return atom;
    }

    /// <summary>The markup of a token that shapes what follows it, or null if the token is only a symbol.</summary>
    private string? ReadArguments(string token) =>
        token switch
        {
            "{" => ReadTable(end: "}"),
            @"\frac" or @"\tfrac" or @"\dfrac" => ReadFraction(),
            @"\binom" => Fenced("(", ReadFraction(" linethickness=\"0\""), ")"),
            @"\sqrt" => ReadSquareRoot(),
            @"\text" or @"\textrm" or @"\mbox" => Element("mtext", scanner.ReadWords().Replace(' ', NoBreakSpace)),
            @"\mathrm" or @"\operatorname" or @"\mathsf" => ReadUprightName(),
            @"\mathbb" => ReadNumberSet(),
            @"\mathbf" => ReadStyled("mathbf"),
            @"\boldsymbol" => ReadStyled("boldsymbol"),
            @"\left" => ReadFenced(),
            @"\begin" => ReadEnvironment(),
            @"\displaystyle" or @"\limits" or @"\big" or @"\bigl" or @"\bigr" => EmptyRow,
            _ => ReadAccented(token),
        };

    private string ReadFraction(string attributes = "")
    {
        var numerator = ReadAtom();
        var denominator = ReadAtom();
        return $"<mfrac{attributes}>{numerator}{denominator}</mfrac>";
    }

    private string ReadSquareRoot()
    {
        // Other roots, as in \sqrt[3]{x}, are not converted.
        if (scanner.Peek() == "[")
            throw new FormatException();
        return $"<msqrt>{ReadAtom()}</msqrt>";
    }

    private string ReadUprightName() => Element("mi", scanner.ReadWords(), " mathvariant=\"normal\"");

    private string ReadNumberSet()
    {
        if (!TexSymbols.NumberSets.TryGetValue(scanner.ReadWords(), out var letter))
            throw new FormatException();
        return Element("mi", letter);
    }

    private string ReadStyled(string cssClass) => $"<mrow class=\"{cssClass}\">{ReadAtom()}</mrow>";

    private string ReadFenced()
    {
        var open = scanner.Next();
        var content = ReadTable(end: @"\right");
        var close = scanner.Next();
        return Fenced(open, content, close);
    }

    private string ReadEnvironment()
    {
        var name = scanner.ReadWords();
        if (!TexSymbols.Environments.TryGetValue(name.TrimEnd('*'), out var environment))
            throw new FormatException();

        var alignments = name == "array" ? scanner.ReadWords() : environment.Alignments;
        var table = ReadTable(end: @"\end", alignments);
        if (scanner.ReadWords() != name)
            throw new FormatException();
        return Fenced(environment.Open, table, environment.Close);
    }

    private string? ReadAccented(string command)
    {
        if (!TexSymbols.Accents.TryGetValue(command, out var accent))
            return null;

        var atom = ReadAtom();
        var mark = Element("mo", accent);
        return $"<mover accent=\"true\">{atom}{mark}</mover>";
    }

    private static string Symbol(string token)
    {
        if (token is "" or "}" or "&" or "^" or "_")
            throw new FormatException();

        if (TexSymbols.Letters.TryGetValue(token, out var letter))
            return Element("mi", letter);
        if (TexSymbols.Spaces.TryGetValue(token, out var width))
            return $"<mspace width=\"{width}\"></mspace>";
        if (token is @"\max" or @"\min" or @"\lim" or @"\log" or @"\ln" or @"\det" or @"\dim")
            return Element("mo", token[1..], " lspace=\"0\" rspace=\"0.17em\" movablelimits=\"true\"");
        if (TexSymbols.Operators.TryGetValue(token, out var sign))
            return Operator(sign);

        var isUnknownCommand = token.StartsWith('\\');
        if (isUnknownCommand)
            throw new FormatException();

        if (StartsWithDigit(token))
            return Element("mn", token);
        if (token == "/")
            return Element("mo", token, " lspace=\"0\" rspace=\"0\"");
        return char.IsLetter(token, 0) ? Element("mi", token) : Operator(token);
    }

    private static bool StartsWithDigit(string token) => token.Length > 0 && char.IsAsciiDigit(token[0]);

    private static string WriteTable(List<TexRow> rows, string alignments)
    {
        // A column's classes are its alignment, and "bar" if a vertical rule follows it.
        var columnClasses = ColumnAlignment()
            .Matches(alignments)
            .Select(column => column.Value.Replace("|", " bar", StringComparison.Ordinal))
            .DefaultIfEmpty("c")
            .ToArray();

        // A \\ after the last row leaves an empty row, which is not shown.
        var body = string.Concat(rows.Where(row => !row.IsEmpty).Select(row => WriteRow(row, columnClasses)));
        var attributes = alignments == TexSymbols.AlignedEquations ? " class=\"tight\"" : "";
        return $"<mtable{attributes}>{body}</mtable>";
    }

    private static string WriteRow(TexRow row, string[] columnClasses)
    {
        var cells = new List<string>();
        foreach (var (column, content) in row.Cells.Index())
        {
            var classes = columnClasses[column % columnClasses.Length];
            cells.Add($"<mtd class=\"{classes}\">{content}</mtd>");
        }

        var attributes = row.HasRuleAbove ? " class=\"ruled\"" : "";
        return $"<mtr{attributes}>{string.Concat(cells)}</mtr>";
    }

    /// <summary>Scripts stand beside their nucleus, except that limits, as of a sum, go under and over it.</summary>
    private static string WriteScripts(string nucleus, string? subscript, string? superscript, bool areLimits)
    {
        if (subscript is null && superscript is null)
            return nucleus;

        string tag;
        if (subscript is null)
            tag = areLimits ? "mover" : "msup";
        else if (superscript is null)
            tag = areLimits ? "munder" : "msub";
        else
            tag = areLimits ? "munderover" : "msubsup";

        var superscriptRow = superscript is null ? "" : $"<mrow>{superscript}</mrow>";
        return $"<{tag}>{nucleus}{subscript}{superscriptRow}</{tag}>";
    }

    private static string Fenced(string open, string content, string close) =>
        $"<mrow>{Fence(open)}{content}{Fence(close)}</mrow>";

    /// <summary>A bracket that grows with what it holds. In TeX, a full stop stands for no bracket.</summary>
    private static string Fence(string token)
    {
        if (token is "." or "")
            return "";

        var bracket = TexSymbols.Operators.GetValueOrDefault(token, token);
        return Element("mo", bracket, " stretchy=\"true\" fence=\"true\"");
    }

    private static string Operator(string sign) => Element("mo", sign, " stretchy=\"false\"");

    private static string Element(string tag, string text, string attributes = "") =>
        $"<{tag}{attributes}>{WebUtility.HtmlEncode(text)}</{tag}>";

    [GeneratedRegex(@"[lcr]\s*\|?")]
    private static partial Regex ColumnAlignment();

    /// <summary>A row of a table, with the markup of each of its cells.</summary>
    private sealed record TexRow(bool HasRuleAbove, List<string> Cells)
    {
        public bool IsOnePlainCell => !HasRuleAbove && Cells.Count == 1;

        public bool IsEmpty => IsOnePlainCell && Cells[0] == EmptyRow;
    }
}
