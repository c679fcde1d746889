using System.Globalization;

namespace Simplex.Rendering.Writers;

/// <summary>Any text as LaTeX that prints it, and compiles with the default fonts.</summary>
internal static class LatexText
{
    private const string Lower =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega";

    /// <summary>Latin letters that the default font encoding cannot build.</summary>
    private const string Unbuildable = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

    private static readonly string[] Greek = Lower.Split(' ');

    private static readonly Dictionary<int, string> Mathematics = new()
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

    public static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        var code when Mathematics.TryGetValue(code, out var command) => $"${{{command}}}${{}}",
                        '&' or '%' or '#' or '_' => "\\" + rune,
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
                        >= '₀' and <= '₉' => $"${{}}_{rune.Value - '₀'}${{}}",
                        >= 'α' and <= 'ω' => $"${(rune.Value == 'ο' ? "" : "\\")}{Greek[rune.Value - 'α']} ${{}}",
                        >= ' ' and < 0x7F => rune.ToString(),
                        >= 0xC0 and <= 0x17E when !Unbuildable.Contains((char)rune.Value) => rune.ToString(),

                        // Other scripts need an engine and fonts of the user's choice. Under pdfLaTeX the code point is printed.
                        var code when System.Text.Rune.IsLetter(rune) =>
                            $"\\ifdefined\\Umathchar {rune}\\else[U+{code.ToString("X4", CultureInfo.InvariantCulture)}]\\fi{{}}",
                        var code => $"{{[U+{code.ToString("X4", CultureInfo.InvariantCulture)}]}}",
                    }
                )
        );
}
