namespace Simplex.Rendering.Writers;

/// <summary>Wraps fragments of HTML in a whole page, which is light or dark as the reader's system is.</summary>
internal static class StandalonePage
{
    private const string Css =
        ":root{color-scheme:light dark}"
        + "body{max-width:68em;margin:1.5em auto;padding:0 1em;background:#fff;color:#1a1a1a}"
        + "@media(prefers-color-scheme:dark){body{background:#16181c;color:#e6e6e6} }";

    public static string Write(string title, string bodyHtml)
    {
        var page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlWriter.Escape(title)}</title>
            <style>{Css}</style>
            </head>
            <body>
            <main>
            {bodyHtml}
            </main>
            </body>
            </html>

            """;
        return page.ReplaceLineEndings("\n");
    }
}
