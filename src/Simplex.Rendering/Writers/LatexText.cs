using System.Globalization;
using System.Text;

namespace Simplex.Rendering.Writers;

/// <summary>Any text as LaTeX that prints it, and compiles with the default fonts.</summary>
internal static class LatexText
{
    /// <summary>The names of the letters from α to ω, in the order of their code points.</summary>
    private const string GreekAlphabet =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau "
        + "upsilon varphi chi psi omega";

    /// <summary>Latin letters that the default font encoding cannot build.</summary>
    private const string Unbuildable = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

    private static readonly string[] GreekNames = GreekAlphabet.Split(' ');

    /// <summary>The symbols that are set in math mode.</summary>
    private static readonly Dictionary<int, string> MathSymbols = new()
    {
        ['≤'] = @"\le",
        ['≥'] = @"\ge",
        ['≠'] = @"\ne",
        ['≈'] = @"\approx",
        ['−'] = "-",
        ['×'] = @"\times",
        ['·'] = @"\cdot",
        ['÷'] = @"\div",
        ['±'] = @"\pm",
        ['←'] = @"\leftarrow",
        ['→'] = @"\rightarrow",
        ['↑'] = @"\uparrow",
        ['↓'] = @"\downarrow",
        ['∞'] = @"\infty",
        ['∈'] = @"\in",
        ['✓'] = @"\surd",
        ['✗'] = @"\times",
        ['′'] = "{}'",
        ['⁺'] = "{}^+",
        ['⁻'] = "{}^-",
        ['¹'] = "{}^1",
        ['²'] = "{}^2",
        ['ᵀ'] = "{}^T",
        ['<'] = "<",
        ['>'] = ">",
        ['|'] = "|",
        ['\\'] = @"\backslash",
        ['Σ'] = @"\Sigma",
        ['Δ'] = @"\Delta",
        ['Ω'] = @"\Omega",
        ['⌊'] = @"\lfloor",
        ['⌋'] = @"\rfloor",
        ['{'] = @"\{",
        ['}'] = @"\}",
        ['~'] = @"\sim",
    };

    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Escape));

    /// <summary>
    /// A formula between dollar signs. The empty group after it keeps two formulas in a row from making $$, which would
    /// open a displayed equation.
    /// </summary>
    public static string InlineMath(string formula) => "$" + formula + "${}";

    private static string Escape(Rune rune)
    {
        if (MathSymbols.TryGetValue(rune.Value, out var command))
            return InlineMath("{" + command + "}");

        return rune.Value switch
        {
            '&' or '%' or '#' or '_' => @"\" + rune,
            '$' => @"\char36{}",
            '^' => @"\^{}",
            '"' or '”' => "''",
            '“' => "``",
            '`' or '‘' => "{`}",
            '’' => "'",
            '–' => "--",
            '—' => "---",
            '…' => @"\ldots{}",
            '\u2002' => @"\hspace{0.5em}",
            '\u00A0' or '\u2009' or '\u202F' => "~",
            >= '₀' and <= '₉' => InlineMath("{}_" + (rune.Value - '₀')),
            >= 'α' and <= 'ω' => GreekLetter(rune),
            _ => IsInDefaultFonts(rune) ? rune.ToString() : OtherCharacter(rune),
        };
    }

    private static string GreekLetter(Rune letter)
    {
        // LaTeX has no command for omicron, which looks like the Latin o.
        var backslash = letter.Value == 'ο' ? "" : @"\";
        return InlineMath(backslash + GreekNames[letter.Value - 'α'] + " ");
    }

    private static bool IsInDefaultFonts(Rune rune)
    {
        var isPrintableAscii = rune.Value is >= ' ' and <= '~';
        var isAccentedLatin = rune.Value is >= 'À' and <= 'ž';
        return isPrintableAscii || (isAccentedLatin && !Unbuildable.Contains((char)rune.Value));
    }

    // Other scripts need an engine and fonts of the user's choice. Under pdfLaTeX, which does not define \Umathchar,
    // the code point is printed.
    private static string OtherCharacter(Rune rune)
    {
        var hexadecimal = rune.Value.ToString("X4", CultureInfo.InvariantCulture);
        var codePoint = $"[U+{hexadecimal}]";
        if (Rune.IsLetter(rune))
            return $@"\ifdefined\Umathchar {rune}\else{codePoint}\fi{{}}";

        return "{" + codePoint + "}";
    }
}
