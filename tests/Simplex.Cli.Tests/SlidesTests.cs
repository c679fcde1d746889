using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Cli;
using Simplex.Cli.Site;
using Simplex.Cli.Slides;
using Simplex.Rendering.Notebooks;
using Simplex.Tests.Site;
using static Simplex.Tests.Site.Lecturer;

namespace Simplex.Tests;

public sealed class SlidesTests : IDisposable
{
    private const string Problem = "max 3x + 4y\nx + y <= 77";

    private readonly Lecturer lecturer = new();

    private Scratch Scratch => lecturer.Scratch;

    public void Dispose() => lecturer.Dispose();

    [Fact]
    public void Without_metadata_each_text_starts_a_slide_and_keeps_its_first_output()
    {
        var shown = Code("1") with { Outputs = [new JsonObject()] };
        var notebook = new Notebook
        {
            Cells = [Prose("a"), Code("var x = 1;"), shown, shown, Typed(Prose("b"), "skip"), Private(Prose("c"))],
        };

        Assert.Equal("Subslide Continue Continue Subslide Skip Notes", string.Join(' ', SlideRoles.Of(notebook)));
    }

    [Fact]
    public void Slides_are_refused_without_a_folder_or_where_they_would_replace_a_page()
    {
        lecturer.Write("a.ipynb", Prose("a"));
        lecturer.Write("a.slides.ipynb", Prose("b"));

        var noFolder = Tool.Run("run", Scratch["course"], "--in-place", "--slides");
        var clash = Tool.Run("run", Scratch["course"], "--out", Scratch["out"], "--slides");

        Assert.Contains("--slides needs a folder", noFolder.Error);
        Assert.Contains("would be the same file", clash.Error);
        Assert.False(Directory.Exists(Scratch["out"]));
    }

    [SkippableFact]
    public void A_deck_has_each_new_problem_once_and_no_code_and_the_index_links_it()
    {
        Places.RequireReveal();
        var cell = Code($"#!simplex --show result\n{Problem} # a remark in the code");
        lecturer.Write("week 1.ipynb", cell, cell, Code("#!simplex --show result\nload other.lp"));
        Scratch.Write("course/other.lp", "max: x; c1: x <= 5;");

        Tool.Run("run", Scratch["course"], "--out", Scratch["out"], "--slides").Succeeded();

        var deck = Scratch.Read("out/week 1.slides.html");
        Assert.Equal(2, Regex.Count(deck, "class=\"sx-model\""));
        Assert.Equal(3, Regex.Count(deck, "class=\"simplex deck-problem\""));
        Assert.DoesNotContain("#!simplex", deck);
        Assert.Contains("Permission is hereby granted", deck);
        Assert.Contains("href=\"week%201.slides.html\"", Scratch.Read("out/index.html"));
    }

    [SkippableFact]
    public void A_site_links_its_decks_which_hold_nothing_meant_for_the_lecturer()
    {
        Places.RequireReveal();
        lecturer.Write(
            "lectures/a.ipynb",
            Prose("# A\n\n<!-- SECRET -->[next](../b.ipynb) ![a plan](plan.png)"),
            Typed(Prose("SECRET"), "notes"),
            Typed(Prose("SECRET"), "skip"),
            Typed(Private(Prose("SECRET")), "slide"),
            Code($"#!simplex\n{Problem}")
        );
        Scratch.Write("course/lectures/plan.png", "picture");
        Tool.Run("run", Scratch["course"], "--in-place").Succeeded();
        lecturer.Write("b.ipynb", Code($"#!simplex\n{Problem}"));
        lecturer.Write("homework/c.ipynb", Prose("# C"));

        lecturer.Publish();
        var course = CourseContents.Gather([Scratch["course"]], Scratch["site"]);
        SiteDecks.Write(course, RevealFiles.Find(TextWriter.Null), Scratch["site"]);

        var deck = File.ReadAllText(Assert.Single(Folders.VisibleFiles(Scratch["site/slides"])));
        var links = Regex.Matches(Scratch.Read("site/index.html"), "href=\"(slides/.*?)\"");
        Assert.Equal("slides/lectures/a.html", Assert.Single(links).Groups[1].Value);
        Assert.DoesNotContain("SECRET", deck);
        Assert.Contains("sx-step", deck);
        Assert.Contains("href=\"../../lab/index.html?path=b.ipynb\"", deck);
        Assert.Contains("src=\"../../files/lectures/plan.png\"", deck);
        Assert.Contains("b.ipynb: it is published without outputs", Assert.Single(SiteDecks.Remarks(course)));
    }

    private static NotebookCell Typed(NotebookCell cell, string type)
    {
        cell.Metadata["slideshow"] = new JsonObject { ["slide_type"] = type };
        return cell;
    }

    private static NotebookCell Private(NotebookCell cell)
    {
        cell.Metadata["tags"] = new JsonArray("lecturer-only");
        return cell;
    }
}
