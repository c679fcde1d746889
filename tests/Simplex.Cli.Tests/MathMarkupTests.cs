using System.Xml.Linq;
using Simplex.Cli.Export.Formulas;

namespace Simplex.Cli.Tests;

public sealed class MathMarkupTests
{
    private readonly MathMarkup math = new();

    [Theory]
    [InlineData(@"3.5x_1 \le -12", "3.5 msub(x 1) ≤ − 12")]
    [InlineData("x_12", "msub(x 1) 2")]
    [InlineData(@"A_B^{-1} b", "msubsup(A B − 1) b")]
    [InlineData(@"\frac12 + \frac{a}{b}", "mfrac(1 2) + mfrac(a b)")]
    [InlineData(@"\sum_{j=1}^n c_j'", "munderover(∑ j = 1 n) msubsup(c j ′)")]
    [InlineData(@"x \in \mathbb{R}^n \mbox{<b>}\label{a}", "x ∈ msup(ℝ n) <b>")]
    [InlineData(@"\mathbf{x1} \boldsymbol{\lambda y} \mathcal{AB} \mathbb{1}", "𝐱 𝟏 𝝀 𝒚 𝒜 ℬ 𝟙")]
    [InlineData(@"\operatorname*{argmin}_j c", "munder(argmin j) c")]
    [InlineData(@"\DeclareMathOperator*{\am}{am} \am_j", "munder(am j)")]
    [InlineData(@"\underset{x}{\text{minimize}}", "munder(minimize x)")]
    [InlineData(@"\newcommand{\R}{Q} \renewcommand{\new}[1]{#1#1} \new\R", "Q Q")]
    [InlineData(@"\tag{P} a", "a (P)")]
    [InlineData(@"a \\ b", "mtable(mtr(mtd(a)) mtr(mtd(b)))")]
    [InlineData(@"\begin{align} \tag{1} a \\ b & c \end{align}", "mtable(mtr(mtd(a) mtd((1))) mtr(mtd(b) mtd(c)))")]
    [InlineData(@"\begin{eqnarray*} a &=& b \end{eqnarray*}", "mtable(mtr(mtd(a) mtd(=) mtd(b)))")]
    [InlineData(@"\begin{array}{@{}r@{\,}l} a & b \end{array}", "mtable(mtr(mtd(a) mtd(b)))")]
    public void A_formula_keeps_its_structure(string tex, string outline) => Assert.Equal(outline, Outline(Write(tex)));

    [Theory]
    [InlineData(@"\unknown{x} < 1", @"Undefined control sequence: \unknown.")]
    [InlineData("x_", "Expected group")]
    [InlineData("{x", "Expected '}'")]
    [InlineData(@"\begin{pmatrix} 1 \end{bmatrix}", "Mismatch")]
    [InlineData(@"\def\a{\a\a}\a", "Too many expansions")]
    public void Anything_else_is_shown_as_typed_with_its_cause(string tex, string cause)
    {
        var shown = Write(tex);

        Assert.Equal(("code", tex), (shown.Name.LocalName, shown.Value));
        Assert.Contains(cause, Assert.Single(math.Faults), StringComparison.Ordinal);
    }

    [Fact]
    public void A_macro_holds_for_the_rest_of_its_page_only()
    {
        Write(@"\newcommand{\cost}{c}");

        Assert.Equal("c", Write(@"\cost").Value);
        Assert.StartsWith("<code", new MathMarkup().Write(@"\cost", display: false), StringComparison.Ordinal);
    }

    [Fact]
    public void A_tableau_keeps_its_rules_and_its_boxed_pivot()
    {
        var table = Write(@"\begin{array}{r|l} \boxed{1} & 2 \\ \hline 3 & 4 \end{array}");

        Assert.Equal(
            [
                "tex-align-right tex-right-solid tex-bottom-solid",
                "tex-box",
                "tex-align-left tex-bottom-solid",
                "tex-align-right tex-right-solid",
                "tex-align-left",
            ],
            table.Descendants().Attributes("class").Select(name => name.Value)
        );
    }

    [Theory]
    [InlineData(@"\enclose{circle}{3}", "tex-circle")]
    [InlineData(@"\enclose{circle}[mathcolor=""red""]{3}", "tex-circle")]
    [InlineData(@"\enclose{updiagonalstrike}3", "tex-updiagonalstrike")]
    [InlineData(@"\textcircled{3}", "tex-circle")]
    [InlineData(@"\text{\textcircled 3}", "tex-circle")]
    public void A_ring_goes_round_its_pivot_alone(string tex, string shape)
    {
        var ring = Write(tex + " + 1").Descendants().Attributes("class").Single();

        Assert.Equal((shape, "3"), (ring.Value, ring.Parent.Value));
    }

    [Fact]
    public void Empty_braces_are_operands_so_that_a_lone_plus_keeps_its_spaces()
    {
        var plus = Write(@"\begin{alignat*}{2} 3x &{}+{}& 2y \end{alignat*}").Descendants("mo").Single();

        Assert.Equal(["mi", "mo", "mi"], plus.Parent.Elements().Select(part => part.Name.LocalName).TakeLast(3));
    }

    [Fact]
    public void Any_string_of_tokens_gives_well_formed_markup()
    {
        var tokens = (
            @"x 1 { } _ ^ ' & \\ < - \ 𝑥 \frac \left( \right) \text \tag \max \overline \underline \boldsymbol "
            + @"\boxed \begin{align} \end{align} \mathbb \, \operatorname \not ‾"
        ).Split(' ');
        var random = new Random(1);
        var formulas = Enumerable
            .Range(0, 1500)
            .Select(_ => string.Join(' ', random.GetItems(tokens, random.Next(6))))
            .Append(new string('{', 9000) + new string('}', 9000))
            .Append(new string('{', 100_000));

        var kinds = formulas.Select(tex => Write(tex).Name.LocalName).Distinct();

        Assert.Equal(["code", "math"], kinds.Order(StringComparer.Ordinal));
    }

    private XElement Write(string tex) => XElement.Parse(math.Write(tex, display: true));

    private static string Outline(XElement element)
    {
        if (!element.HasElements)
            return element.Value.Replace("\u2061", "");

        var inside = string.Join(' ', element.Elements().Select(Outline).Where(part => part.Length > 0));
        return element.Name.LocalName is "math" or "mrow" or "mstyle" ? inside : $"{element.Name}({inside})";
    }
}
