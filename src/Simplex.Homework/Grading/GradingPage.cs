using Simplex.Rendering.Writers;

namespace Simplex.Homework.Grading;

/// <summary>
/// The title and the HTML body of a page of results. Whoever saves it puts it into a whole page, with the style sheet
/// of exported notebooks, to which the class nb-prose belongs.
/// </summary>
internal sealed record GradingPage(string Title, string Body)
{
    /// <summary>A page that shows its title above its content.</summary>
    public static GradingPage WithHeading(string title, string content) => new(title, Heading("h1", title) + content);

    /// <summary>A line of HTML with a heading, whose tag is h1 or h2.</summary>
    public static string Heading(string tag, string text) =>
        $"<div class=\"nb-prose\"><{tag}>{HtmlWriter.Escape(text)}</{tag}></div>\n";
}
