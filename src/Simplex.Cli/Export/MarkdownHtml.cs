using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Simplex.Cli.Export;

/// <summary>Markdown as Jupyter shows it, with the mathematics as MathML so that the page needs no MathJax.</summary>
internal static partial class MarkdownHtml
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseTaskLists()
        .UseAutoLinks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .UseMathematics()
        .Build();

    /// <summary>Renders a text, passing the address of each link and image through <paramref name="rewrite"/>.</summary>
    public static string Write(string markdown, Func<LinkInline, string> rewrite)
    {
        try
        {
            var document = Parse(markdown);
            foreach (var link in document.Descendants<LinkInline>().Where(link => link.Url is not null))
                link.Url = rewrite(link);

            using var html = new StringWriter { NewLine = "\n" };
            var renderer = new HtmlRenderer(html);
            Pipeline.Setup(renderer);
            renderer.ObjectRenderers.Insert(
                0,
                new Writer<MathInline>(math =>
                    MathMarkup.Write(math.Content.ToString(), display: math.DelimiterCount > 1)
                )
            );
            renderer.ObjectRenderers.Insert(
                0,
                new Writer<MathBlock>(math => MathMarkup.Write(math.Lines.ToString(), display: true))
            );
            renderer.ObjectRenderers.Insert(0, new Writer<HtmlBlock>(block => Inert(block.Lines.ToString()) + "\n"));
            renderer.ObjectRenderers.Insert(0, new Writer<HtmlInline>(inline => Inert(inline.Tag)));
            renderer.Render(document);
            return html.ToString();
        }
        catch (ArgumentException)
        {
            // Markdig refuses a text that is nested too deeply.
            return $"<pre>{WebUtility.HtmlEncode(markdown)}</pre>";
        }
    }

    /// <summary>The words of the first heading, if there is one.</summary>
    public static string? Heading(string markdown) =>
        HeadingLine().Match(markdown) is { Success: true } heading
            ? Markdown.ToPlainText(heading.Groups[1].Value, Pipeline).Trim()
            : null;

    // Markdig wants the $$ of a displayed formula on lines of their own, unless the whole formula is on one line.
    private static MarkdownDocument Parse(string markdown) =>
        Markdown.Parse(
            DisplayedFormula().Replace(markdown, formula => $"$$\n{formula.Groups[1].Value.Trim()}\n$$"),
            Pipeline
        );

    // As in Jupyter, HTML in Markdown may lay things out but not run anything.
    private static string Inert(string html) => ActiveHtml().IsMatch(html) ? WebUtility.HtmlEncode(html) : html;

    [GeneratedRegex(@"^#{1,3}[ \t]+(.{1,200})$", RegexOptions.Multiline)]
    private static partial Regex HeadingLine();

    [GeneratedRegex(@"^\$\$([^$]+)\$\$[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex DisplayedFormula();

    [GeneratedRegex(
        """</?(script|style|iframe|object|embed|link|meta|base|title|textarea|xmp|plaintext|noscript)\b|[\s/"']on[a-z]+\s*=|javascript:""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ActiveHtml();

    private sealed class Writer<T>(Func<T, string> html) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) =>
            renderer.Write(renderer.EnableHtmlForInline ? html(obj) : "");
    }
}
