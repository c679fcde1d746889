using System.Xml.Linq;
using Simplex.Cli.Export;

namespace Simplex.Cli.Tests;

public sealed class MathMarkupTests
{
    [Theory]
    [InlineData(@"3.5x_1 \le -12", "3.5 msub(x 1) ≤ − 12")]
    [InlineData("x_12", "msub(x 1) 2")]
    [InlineData(@"A_B^{-1} b", "msubsup(A B − 1) b")]
    [InlineData(@"\frac12 + \frac{a}{b}", "mfrac(1 2) + mfrac(a b)")]
    [InlineData(@"\sum_{j=1}^n c_j'", "munderover(∑ j = 1 n) msubsup(c j ′)")]
    [InlineData(@"x \in \mathbb{R}^n \text{ <b>}", "x ∈ msup(ℝ n) \u00A0<b>")]
    [InlineData(
        @"\begin{pmatrix} 1 & 2 \\ 3 & 4 \\ \end{pmatrix}",
        "( mtable(mtr(mtd(1) mtd(2)) mtr(mtd(3) mtd(4))) )"
    )]
    [InlineData(@"\left\{ \bar{c} \right.", "{ mover(c ¯)")]
    public void A_formula_keeps_its_structure(string tex, string outline) =>
        Assert.Equal(outline, Outline(XElement.Parse(MathMarkup.Write(tex, display: false))));

    [Theory]
    [InlineData(@"\unknown{x} < 1")]
    [InlineData("x_")]
    [InlineData("{x")]
    [InlineData("x}")]
    [InlineData(@"\begin{pmatrix} 1 \end{bmatrix}")]
    public void Anything_else_is_shown_as_typed(string tex)
    {
        var shown = XElement.Parse(MathMarkup.Write(tex, display: false));

        Assert.Equal(("code", tex), (shown.Name.LocalName, shown.Value));
    }

    [Fact]
    public void A_tableau_keeps_its_rules()
    {
        var table = XElement.Parse(
            MathMarkup.Write(@"\begin{array}{r|c} 1 & 2 \\ \hline 3 & z^\prime \end{array}", display: true)
        );

        Assert.Equal([null, "ruled"], table.Descendants("mtr").Select(row => (string)row.Attribute("class")));
        Assert.Equal(
            ["r bar", "c", "r bar", "c"],
            table.Descendants("mtd").Select(cell => (string)cell.Attribute("class"))
        );
    }

    [Fact]
    public void Any_string_of_tokens_gives_well_formed_markup()
    {
        string[] tokens =
        [
            "x",
            "1",
            ".",
            "{",
            "}",
            "_",
            "^",
            "'",
            "&",
            @"\\",
            "<",
            "-",
            " ",
            "\\",
            @"\frac",
            @"\left",
            @"\right",
            @"\text",
            @"\begin{array}",
            @"\end{array}",
            "𝑥",
        ];
        var random = new Random(1);
        var formulas = Enumerable
            .Range(0, 5000)
            .Select(_ => string.Concat(random.GetItems(tokens, random.Next(8))))
            .Append(new string('{', 100_000));

        Assert.All(formulas, tex =>
            Assert.Matches("^(math|code)$", XElement.Parse(MathMarkup.Write(tex, display: true)).Name.LocalName)
        );
    }

    [Fact]
    public void A_displayed_formula_may_start_on_the_line_of_its_dollars() =>
        Assert.Contains(
            "<math display=\"block\">",
            MarkdownHtml.Write("So\n$$a =\n1$$\nand on"),
            StringComparison.Ordinal
        );

    private static string Outline(XElement element)
    {
        if (!element.HasElements)
            return element.Value;

        var inside = string.Join(' ', element.Elements().Select(Outline).Where(part => part.Length > 0));
        return element.Name.LocalName is "math" or "mrow" ? inside : $"{element.Name}({inside})";
    }
}
