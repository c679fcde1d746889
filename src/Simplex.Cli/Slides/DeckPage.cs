using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Simplex.Cli.Charts;
using Simplex.Cli.Export;
using Simplex.Models;
using Simplex.Rendering.Notebooks;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Slides;

/// <summary>
/// An executed notebook as a deck in one HTML file. It holds the cells without their code, and the scripts beside
/// this file cut them into slides when it is opened.
/// </summary>
internal sealed class DeckPage(Notebook notebook, IPageLinks links, RevealFiles reveal)
{
    public const string Extension = ".slides.html";

    private static readonly string[] Scripts =
    [
        "deck-pages.js",
        "deck-cut.js",
        "deck-flow.js",
        "deck-pivot.js",
        "deck-run.js",
        "deck-output.js",
        "deck.js",
    ];

    private readonly CellHtml content = new(links);

    /// <summary>The style sheets of the outputs. Each output has its own copy, and the deck needs one.</summary>
    private readonly List<string> styleSheets = [];

    /// <summary>Where <c>load</c> finds a problem that its cell does not show. If null, no file is read.</summary>
    public string? Folder { get; init; }

    /// <summary>Whether the speaker's notes are in the file.</summary>
    public bool HasNotes { get; init; }

    /// <summary>Writes the deck. Call this once.</summary>
    public string Write(string title)
    {
        var cuts = SlideRoles.AreCutByAuthor(notebook) ? "" : " data-cut-at-headings";
        var notesKey = HasNotes ? " · S speaker’s notes" : "";
        var notesScript = HasNotes ? Script(reveal.NotesScript) : "";
        var ownCode = string.Concat(Scripts.Select(PageResources.Text));
        var ownScript = Script("(()=>{\"use strict\";" + Resources.Text("widgets.js") + "\n" + ownCode + "})()");
        var body = $"""
            <div class="deck-source"{cuts}>{WriteCells()}</div>
            <div class="deck-keys">→ next · ← back · F full screen · O overview{notesKey} · Ctrl+P prints</div>
            <div class="reveal"><div class="slides"></div></div>
            {Script(reveal.Script)}{notesScript}{ownScript}
            """;

        // The class print-pdf turns off reveal.js's own style sheet for paper, which would restyle every slide.
        return $"""
            <!DOCTYPE html>
            <html lang="en" class="print-pdf">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlWriter.Escape(title)}</title>
            <link rel="icon" href="data:,">
            <!-- This file includes reveal.js, under the following licence.

            {reveal.Licence}
            -->
            <style media="(scripting: enabled)">{reveal.StyleSheet}</style>
            <style>{PageResources.Text("notebook.css")}</style>
            {string.Concat(styleSheets.Distinct())}
            <style>{PageResources.Text("deck.css")}</style>
            </head>
            <body>
            {ChartPages.Complete(body)}
            </body>
            </html>

            """.ReplaceLineEndings("\n");
    }

    // After "<!--", the text "<script" in a string would keep a browser from seeing the end of the element.
    private static string Script(string code) =>
        $"<script>{code.Replace("<script", "\\x3Cscript", StringComparison.Ordinal)}</script>\n";

    private static IElement Parse(string html) => new HtmlParser().ParseDocument("<!DOCTYPE html><body>" + html).Body!;

    private string WriteCells()
    {
        var problems = new CellProblems(Folder);
        var html = new StringBuilder();
        foreach (var (cell, role) in notebook.Cells.Zip(SlideRoles.Of(notebook)))
        {
            if (role == SlideRole.Skip || (role == SlideRole.Notes && !HasNotes))
                continue;

            // Parsing closes what an output has left open, so that it cannot swallow the cells after it.
            var root = Parse(content.Write(cell));
            if (role != SlideRole.Notes)
            {
                var isInOutput = root.QuerySelector(".sx-model") is not null;
                root.Insert(AdjacentPosition.AfterBegin, problems.Write(cell, isInOutput));
            }

            Trim(root);
            var startTag = $"<div data-slide=\"{OptionCatalog.Word(role)}\">";
            html.Append(startTag).Append(root.InnerHtml).Append("</div>\n");
        }

        return html.ToString();
    }

    /// <summary>Takes out what an output carries only for a notebook.</summary>
    private void Trim(IElement root)
    {
        styleSheets.AddRange(root.QuerySelectorAll(".simplex style").Select(sheet => sheet.OuterHtml));

        // The deck is its own step player, draws plots inline, and has one copy of plotly.js at its end.
        const string Unwanted =
            ".simplex style, .sx-player + style + script, .sx-figure img, .sx-plotly, .sx-plotly + script";
        foreach (var element in root.QuerySelectorAll(Unwanted))
            element.Remove();
        foreach (var output in root.QuerySelectorAll(".nb-output:empty"))
            output.Remove();
        foreach (var scroller in root.QuerySelectorAll(".sx-scroll, .sx-live"))
            scroller.RemoveAttribute("tabindex");

        // reveal.js takes every section for a slide.
        foreach (var section in root.QuerySelectorAll("section"))
        {
            var division = section.Owner!.CreateElement("div");
            division.Append([.. section.ChildNodes]);
            section.Replace(division);
        }
    }
}
