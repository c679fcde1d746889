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
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .UseMathematics()
        .Build();

    /// <summary>Renders a text, and leaves its links as they are.</summary>
    public static string Write(string markdown) => Write(markdown, link => link.Url!);

    /// <summary>Renders a text, and asks <paramref name="addressOf"/> where each link and image should lead.</summary>
    public static string Write(string markdown, Func<LinkInline, string> addressOf)
    {
        try
        {
            var document = Parse(markdown);
            foreach (var link in document.Descendants<LinkInline>().Where(link => link.Url is not null))
                link.Url = addressOf(link);
            return Render(document);
        }
        catch (ArgumentException)
        {
            // Markdig refuses a text that is nested too deeply.
            return $"<pre>{WebUtility.HtmlEncode(markdown)}</pre>";
        }
    }

    /// <summary>The words of the first heading, if there is one.</summary>
    public static string? Heading(string markdown)
    {
        var heading = HeadingLine().Match(markdown);
        if (!heading.Success)
            return null;
        return Markdown.ToPlainText(heading.Groups["words"].Value, Pipeline).Trim();
    }

    // Markdig wants the $$ of a displayed formula on lines of their own, unless the whole formula is on one line.
    private static MarkdownDocument Parse(string markdown)
    {
        var separated = DisplayedFormula().Replace(markdown, WithDollarsOnOwnLines);
        return Markdown.Parse(separated, Pipeline);
    }

    private static string WithDollarsOnOwnLines(Match formula)
    {
        var tex = formula.Groups["tex"].Value.Trim();
        return $"$$\n{tex}\n$$";
    }

    private static string Render(MarkdownDocument document)
    {
        using var html = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);

        Override<MathInline>(renderer, math =>
            MathMarkup.Write(math.Content.ToString(), display: math.DelimiterCount > 1)
        );
        Override<MathBlock>(renderer, math => MathMarkup.Write(math.Lines.ToString(), display: true));
        Override<HtmlBlock>(renderer, block => EscapeIfActive(block.Lines.ToString()) + "\n");
        Override<HtmlInline>(renderer, inline => EscapeIfActive(inline.Tag));

        renderer.Render(document);
        return html.ToString();
    }

    // Markdig uses the first renderer in its list that accepts a node.
    private static void Override<T>(HtmlRenderer renderer, Func<T, string> toHtml)
        where T : MarkdownObject => renderer.ObjectRenderers.Insert(0, new MarkdownNodeRenderer<T>(toHtml));

    // As in Jupyter, HTML in Markdown may lay things out but not run anything.
    private static string EscapeIfActive(string html) =>
        ActiveHtml().IsMatch(html) ? WebUtility.HtmlEncode(html) : html;

    [GeneratedRegex(@"^#{1,3}[ \t]+(?<words>.{1,200})$", RegexOptions.Multiline)]
    private static partial Regex HeadingLine();

    [GeneratedRegex(@"^\$\$(?<tex>[^$]+)\$\$[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex DisplayedFormula();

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
