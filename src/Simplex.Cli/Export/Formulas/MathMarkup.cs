using System.Net;
using System.Xml;
using System.Xml.Linq;
using Jint.Native;
using Simplex.Basics;

namespace Simplex.Cli.Export.Formulas;

/// <summary>Writes the formulas of one page as MathML. As in Jupyter, a macro holds for the formulas below.</summary>
internal sealed class MathMarkup
{
    private const int MaxLength = 20_000;
    private const int MaxDepth = 200;

    private JsValue? macros;

    /// <summary>A sentence for each formula that is shown as typed.</summary>
    public List<string> Faults { get; } = [];

    /// <summary>A formula as MathML, or as it was typed where it cannot be read.</summary>
    public string Write(string tex, bool display)
    {
        try
        {
            return Convert(tex, display).ToString(SaveOptions.DisableFormatting);
        }
        catch (FormatException fault)
        {
            var excerpt = Excerpt.Of(tex.Trim().ReplaceLineEndings(" "));
            Faults.Add($"The formula '{excerpt}' is shown as typed. {fault.Message}");
            return $"<code title=\"{WebUtility.HtmlEncode(fault.Message)}\">{WebUtility.HtmlEncode(tex)}</code>";
        }
    }

    private XElement Convert(string tex, bool display)
    {
        if (tex.Length > MaxLength)
            throw new FormatException($"It has more than the limit of {MaxLength} characters.");

        macros ??= Katex.StartingMacros();
        var math = ReadMath(Katex.ToMathml(tex, display, macros));
        if (math.Descendants().Any(element => element.Ancestors().Skip(MaxDepth).Any()))
            throw new FormatException("It is nested too deeply.");

        MathmlCore.Adapt(math);
        return math;
    }

    /// <summary>The formula itself, without KaTeX's wrappers, its copy of the TeX and its namespace.</summary>
    private static XElement ReadMath(string markup)
    {
        XElement wrapper;
        try
        {
            wrapper = XElement.Parse(markup, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException fault)
        {
            throw new FormatException("It has a character that cannot be printed.", fault);
        }

        foreach (var element in wrapper.Descendants())
            element.Name = element.Name.LocalName;

        var math = wrapper.Element("math")!;
        return new XElement("math", math.Attribute("display"), math.Element("semantics")!.Elements().First());
    }
}
