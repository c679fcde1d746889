using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Simplex.Cli.Export.Formulas;

namespace Simplex.Cli.Export;

/// <summary>
/// The Markdown of one page as Jupyter shows it, with the mathematics as MathML so that the page needs no MathJax.
/// </summary>
/// <param name="links">Where links and images should lead, or null to leave them as they are.</param>
internal sealed partial class MarkdownHtml(IPageLinks? links = null)
{
    private const int MaxDepth = 200;

    // The parts of HTML that can run code, load something, or change how the rest of the page is read.
    private const string ActiveTag =
        @"</?(script|style|iframe|object|embed|link|meta|base|title|textarea|xmp|plaintext|noscript)\b";
    private const string EventAttribute = """[\s/"']on[a-z]+\s*=""";
    private const string ScriptAddress = "javascript:";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseTaskLists()
        .UseAutoLinks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    private readonly MathMarkup math = new();

    /// <summary>The headings so far.</summary>
    public PageContents Contents { get; } = new();

    /// <summary>A sentence for each formula so far that is shown as typed.</summary>
    public IReadOnlyList<string> Faults => math.Faults;

    /// <summary>The words of the first heading, if there is one.</summary>
    public static string? Heading(string markdown)
    {
        var heading = HeadingLine().Match(markdown);
        if (!heading.Success)
            return null;

        var formulas = new HiddenFormulas(heading.Groups["words"].Value);
        var words = Markdown.ToPlainText(formulas.Text, Pipeline);
        return formulas.Restore(words, part => part.Tex ?? "$").Trim();
    }

    /// <summary>Renders the next text of the page. An element that it leaves open ends with it.</summary>
    public string Write(string markdown, JsonObject? attachments = null)
    {
        var formulas = new HiddenFormulas(markdown.ReplaceLineEndings("\n"));
        if (Render(formulas) is not { } root)
            return $"<pre>{WebUtility.HtmlEncode(markdown)}</pre>";

        foreach (var element in root.Descendants<IElement>())
            MendAttributes(element, formulas, attachments);
        foreach (var text in root.Descendants<IText>().ToList())
            RestoreFormulas(text, formulas);

        Contents.AddHeadingsIn(root);
        return root.InnerHtml;
    }

    /// <summary>Renders an output of the type text/latex, which is one formula or a text with formulas in it.</summary>
    public string WriteLatex(string latex)
    {
        var formulas = new HiddenFormulas(latex, isMarkdown: false);
        if (!formulas.HasFormulas)
            return math.Write(latex, display: true);
        return formulas.Restore(WebUtility.HtmlEncode(formulas.Text), WriteFormula);
    }

    /// <summary>An element that holds the text, or null if that is nested too deeply.</summary>
    private static IElement? Render(HiddenFormulas formulas)
    {
        using var html = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        Override<HtmlBlock>(renderer, block => EscapeIfActive(block.Lines.ToString()) + "\n");
        Override<HtmlInline>(renderer, inline => EscapeIfActive(inline.Tag));
        try
        {
            var document = Markdown.Parse(formulas.Text, Pipeline);

            // An address is escaped as it is written, after which a marker in it would not be found.
            foreach (var link in document.Descendants<LinkInline>())
                link.Url = formulas.Restore(link.Url ?? "", part => part.Typed);
            foreach (var link in document.Descendants<AutolinkInline>())
                link.Url = formulas.Restore(link.Url, part => part.Typed);
            renderer.Render(document);
        }
        catch (ArgumentException)
        {
            return null;
        }

        var root = new HtmlParser().ParseDocument("<body>" + html).Body!;
        return IsTooDeep(root, depth: 0) ? null : root;
    }

    private static bool IsTooDeep(IElement element, int depth) =>
        depth > MaxDepth || element.Children.Any(child => IsTooDeep(child, depth + 1));

    private void MendAttributes(IElement element, HiddenFormulas formulas, JsonObject? attachments)
    {
        foreach (var attribute in element.Attributes)
            attribute.Value = formulas.Restore(attribute.Value, part => part.Typed);

        if (element.LocalName == "img" && element.GetAttribute("src") is { } source)
            element.SetAttribute("src", links?.Image(source, attachments) ?? source);
        if (element.GetAttribute("href") is not { } address)
            return;

        // A browser passes over spaces and control characters in the name of a scheme.
        var visible = string.Concat(address.Where(character => character > ' '));
        if (visible.StartsWith(ScriptAddress, StringComparison.OrdinalIgnoreCase))
            element.RemoveAttribute("href");
        else
            element.SetAttribute("href", links?.Link(address) ?? address);
    }

    private void RestoreFormulas(IText text, HiddenFormulas formulas)
    {
        var typed = formulas.Restore(text.Data, part => part.Typed);
        if (typed == text.Data)
            return;

        var isCode = text.Ancestors<IElement>().Any(element => element.LocalName is "code" or "pre");
        if (isCode)
        {
            text.Data = typed;
            return;
        }

        var holder = text.Owner!.CreateElement("span");
        holder.InnerHtml = formulas.Restore(WebUtility.HtmlEncode(text.Data), WriteFormula);
        text.Replace([.. holder.ChildNodes]);
    }

    private string WriteFormula(HiddenText part) => part.Tex is null ? "$" : math.Write(part.Tex, part.IsDisplayed);

    // Markdig uses the first renderer in its list that accepts a node.
    private static void Override<T>(HtmlRenderer renderer, Func<T, string> toHtml)
        where T : MarkdownObject => renderer.ObjectRenderers.Insert(0, new MarkdownNodeRenderer<T>(toHtml));

    // As in Jupyter, HTML in Markdown may lay things out but not run anything.
    private static string EscapeIfActive(string html) =>
        ActiveHtml().IsMatch(html) ? WebUtility.HtmlEncode(html) : html;

    [GeneratedRegex(@"^#{1,3}[ \t]+(?<words>.{1,200})$", RegexOptions.Multiline)]
    private static partial Regex HeadingLine();

    [GeneratedRegex(
        $"{ActiveTag}|{EventAttribute}|{ScriptAddress}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ActiveHtml();

    private sealed class MarkdownNodeRenderer<T>(Func<T, string> toHtml) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) =>
            renderer.Write(renderer.EnableHtmlForInline ? toHtml(obj) : "");
    }
}
