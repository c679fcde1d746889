using System.Net;
using AngleSharp.Html.Parser;
using Simplex.Cli.Site;
using static Simplex.Tests.Site.Lecturer;

namespace Simplex.Tests.Site;

public sealed class PublishingTests : IDisposable
{
    private readonly Lecturer lecturer = new();

    private Scratch Scratch => lecturer.Scratch;

    public void Dispose() => lecturer.Dispose();

    [Theory]
    [InlineData("#!simplex --rule bland\r\nLOAD ../data/m.lp # why", "data/m.lp")]
    [InlineData("var a = 1;\n#!simplex\nload \"my model.lp\"", "week/my model.lp")]
    [InlineData("LinearProgram.Load(@\"..\\data\\m.lp\")", "data/m.lp")]
    [InlineData("File.ReadLines(\"foods.csv\") // not \"my model.lp\"", "week/foods.csv")]
    [InlineData("File.ReadAllBytes(\"plot.png\")", "week/plot.png")]
    public void The_file_that_a_cell_reads_is_published_and_no_other(string cell, string expected)
    {
        Scratch.Write("course/data/m.lp", "max: x;");
        Scratch.Write("course/week/my model.lp", "max: y;");
        Scratch.Write("course/week/foods.csv", "id,name,cost\n1,corn,2\n");
        Scratch.Write("course/week/plot.png", "\u0089PNG\0\0\u0001");
        lecturer.Write("week/a.ipynb", Code(cell));

        lecturer.Publish();

        Assert.Equal(new[] { expected, "week/a.ipynb" }.Order(), lecturer.Files);
        Assert.Equal(Scratch.Read($"course/{expected}"), Scratch.Read($"site/files/{expected}"));
    }

    [Fact]
    public void A_path_that_would_not_lead_to_its_file_on_the_site_is_rewritten()
    {
        Scratch.Write("outside/m.lp", "max: x;");
        Scratch.Write("course/a plot.svg", "<svg/>");
        Scratch.Write("course/100% #2.dib", "#!markdown\n# Two\n#!simplex\nmax x");
        var links = "[next](100%25%20%232.dib#top) ![](a%20plot.svg) [web](https://example.org/x)";
        lecturer.Write("a.ipynb", Code("#!simplex\nload ../outside/m.lp"), Prose(links));

        lecturer.Publish();

        Assert.Equal(["100- -2.ipynb", "a plot.svg", "a.ipynb", "outside/m.lp"], lecturer.Files);
        Assert.Equal(
            ["#!simplex\nload outside/m.lp", links.Replace("100%25%20%232.dib", "100-%20-2.ipynb")],
            lecturer.Published("a.ipynb").Select(cell => cell.Source)
        );
        Assert.Equal("#!simplex\nmax x", lecturer.Published("100- -2.ipynb")[1].Source);
        Assert.Empty(lecturer.Remarks);
    }

    [Fact]
    public void The_way_from_any_folder_to_any_file_leads_to_it()
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var (from, file) = (Folder(), SitePath.Join(Folder(), "a"));
            Assert.Equal(file, SitePath.Join(from, SitePath.Relative(from, file)));
        }

        string Folder() => string.Join('/', random.GetItems(["a", "b", "a b"], random.Next(4)));
    }

    [Fact]
    public void The_course_page_has_lectures_first_and_in_order_and_homework_last_and_its_text_stays_text()
    {
        lecturer.Write("a/set.ipynb", Code("#!simplex-homework\nname: w"));
        lecturer.Write("a/topic & more.ipynb", Prose("# 1 < 2 `<img src=x>`"));
        lecturer.Write("Lectures/part-10.ipynb", Prose("# Ten"));
        lecturer.Write("Lectures/Part-2.ipynb", Prose("# Two"));

        lecturer.Publish("course/a", "course/Lectures");

        var page = new HtmlParser().ParseDocument(Scratch.Read("site/index.html"));
        Assert.Equal(
            ["<b>OR</b> 101", "Lectures", "Two", "Ten", "A", "1 < 2 <img src=x>", "Homework", "set"],
            page.QuerySelectorAll("h1, h2, h3").Select(heading => heading.TextContent)
        );
        Assert.NotNull(page.QuerySelector("a[href='lab/index.html?path=a/topic%20%26%20more.ipynb']"));
    }

    [Theory]
    [InlineData("Séance 1 intro", "Intro", "Lectures")]
    [InlineData("Se\u0301ance_1", "Intro", "Lectures")]
    [InlineData("Vorlesungen/a", "Intro", "Lectures")]
    [InlineData("a", "Lección 2", "Lectures")]
    [InlineData("a", "Cours 3", "Lectures")]
    [InlineData("aula-04", "Intro", "Lectures")]
    [InlineData("Лекция 1", "Intro", "Lectures")]
    [InlineData("Bài giảng 1", "Intro", "Lectures")]
    [InlineData("第3讲", "Intro", "Lectures")]
    [InlineData("Devoirs/semaine 1", "Intro", "Homework")]
    [InlineData("cours RO", "Les variables", "Notebooks")]
    [InlineData("a", "Shifts for a week", "Notebooks")]
    public void A_lecture_is_known_by_the_usual_word_of_its_language(string name, string title, string heading)
    {
        lecturer.Write($"{name}.ipynb", Prose($"# {title}"));

        lecturer.Publish();

        Assert.Contains($"<h2>{heading}</h2>", Scratch.Read("site/index.html"));
    }

    [Fact]
    public void A_run_that_fails_leaves_the_old_site_or_no_folder()
    {
        lecturer.Write("a.ipynb", Prose("# A"));
        lecturer.Publish();
        var before = lecturer.AllText;

        foreach (var name in new[] { "site", "new" })
            Assert.Throws<IOException>(() => SiteFolder.Claim(Scratch[name], []).Replace(FillTheDisk));

        Assert.Equal(before, lecturer.AllText);
        Assert.Empty(Directory.GetFileSystemEntries(Scratch["site"], ".*"));
        Assert.False(Path.Exists(Scratch["new"]));

        static void FillTheDisk(string draft)
        {
            File.WriteAllText(Path.Combine(draft, "index.html"), "half");
            throw new IOException("The disk is full.");
        }
    }

    [Theory]
    [InlineData("course", "thesis", "is not a site that this command wrote")]
    [InlineData("course", "course", "is inside the site's folder")]
    [InlineData("course", "thesis/index.html", "is a file")]
    [InlineData("absent", "site", "There is no such file or folder")]
    [InlineData("thesis", "site", "There is no notebook for students")]
    [InlineData("broken.ipynb", "site", "broken.ipynb: This is not a notebook")]
    public void What_cannot_be_published_is_refused_before_anything_is_written(string path, string site, string cause)
    {
        lecturer.Write("a.ipynb", Prose("# A"));
        Scratch.Write("thesis/index.html", "mine");
        Scratch.Write("broken.ipynb", "oops");

        var result = Tool.Run("site", Scratch[path], "--out", Scratch[site]);

        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Error);
        Assert.Equal("mine", Scratch.Read("thesis/index.html"));
        Assert.False(Path.Exists(Scratch["site"]));
    }

    [Fact]
    public async Task The_server_is_on_loopback_and_gives_only_the_site_s_visible_files()
    {
        Scratch.Write("site/a b/index.html", "page");
        Scratch.Write("site/.git/config", "private");
        Scratch.Write("beside.txt", "private");
        using var server = SiteServer.Listen(Scratch["site"], port: 0);
        _ = server.Serve();
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        client.BaseAddress = new Uri(server.Address);

        Assert.Equal("127.0.0.1", client.BaseAddress.Host);
        Assert.Equal("page", await client.GetStringAsync("a%20b?path=x"));
        foreach (var path in new[] { ".git/config", "..%2Fbeside.txt", "..%5Cbeside.txt", "absent" })
            Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(path)).StatusCode);

        var taken = Assert.Throws<SimplexException>(() => SiteServer.Listen(Scratch["site"], client.BaseAddress.Port));
        Assert.Contains("in use", taken.Message);
    }
}
