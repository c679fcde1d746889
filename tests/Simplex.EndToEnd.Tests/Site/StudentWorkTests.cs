using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Simplex.Homework.Assigning;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests.Site;

public sealed class StudentWorkTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly WebHost host = new();

    public void Dispose()
    {
        host.Dispose();
        scratch.Dispose();
    }

    [SkippableFact]
    public async Task A_personal_handout_is_uploaded_answered_reloaded_downloaded_and_given_full_marks()
    {
        var master = scratch.Write("course/master.dib", SmallClass.MasterText);
        var roster = scratch.Write("course/roster.csv", "id,name\ns1,Zoë Ωne\n");
        Tool.Run("assign", master, "--roster", roster, "--out", scratch["course/handout"]).Succeeded();
        Tool.Run("assign", master, "--practice", "--out", scratch["course/practice"]).Succeeded();
        var questions = Master.Load(master).Draw(Roster.Load(roster, null, _ => { }).Students[0]);
        var handout = scratch["course/handout/week-3-s1.ipynb"];
        var site = await host.Publish(scratch["course"]);
        await using var tab = await SiteTab.Open(site);

        await tab.Page.GetByText("Open it here").ClickAsync();
        await tab.Upload("Open a file from this device", handout);
        await tab.WaitForKernel();
        await tab.TypeUnder("--name q1", questions[0].RightAnswer);
        await tab.RunUntil("optimal");
        await tab.TypeUnder("--name shop", questions[1].RightAnswer);
        await tab.Reload();

        // The blank file, brought again, does not replace the answers.
        await tab.Upload("Upload", handout);
        await tab.Press("Open what is here");
        Assert.Contains("is not a submission", await tab.Notices.TextContentAsync());
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Press("Download to hand in"));
        await download.SaveAsAsync(scratch[$"in/{download.SuggestedFilename}"]);
        Tool.Run("grade", master, scratch["in"], "--roster", roster, "--out", scratch["marks"]).Succeeded();

        Assert.Equal("week-3-s1.ipynb", download.SuggestedFilename);
        Assert.Contains("s1,Zoë Ωne,10,10,6,4,marked", scratch.Read("marks/gradebook.csv"));

        // Practice is marked although the student has not run its header.
        await tab.OpenNotebook(site, "practice/week-3.ipynb");
        await tab.TypeUnder("--name q1", Master.Load(master).Draw(Student.Anyone)[0].RightAnswer);
        await tab.RunUntil("6 of 6");
    }

    [SkippableFact]
    public async Task Work_outlives_a_republished_course_and_stays_out_of_another_course()
    {
        const string Answer = "#!simplex-answer solve --name q --stamp v1-1";
        WriteCourse("FIRST", "typed", "read", "dropped/gone");
        var site = await host.Publish(scratch["course"]);
        var other = await host.Publish(scratch["course"], "other");
        await using var tab = await SiteTab.Open(site);
        foreach (var name in new[] { "read", "dropped/gone", "typed" })
        {
            await tab.OpenNotebook(site, $"{name}.ipynb");
            await (name == "read" ? tab.RunAll() : tab.TypeUnder(Answer, "x = MINE"));
            await tab.WaitUntilSaved();
        }

        Directory.Delete(scratch["course"], recursive: true);
        WriteCourse("SECOND", "typed", "read");
        await host.Publish(scratch["course"]);

        await tab.Reload();
        Assert.Equal($"FIRST\n{Answer}\nx = MINE", await tab.Sources());
        await tab.Press("Get the newer version");
        await tab.Press("OK");
        Assert.Equal($"SECOND\n{Answer}\nx = MINE", await tab.Sources());
        await tab.Press("Your work");
        await tab.Page.Locator("#simplex-work").GetByText("dropped/gone.ipynb").WaitForAsync();
        await tab.Page.Locator("#simplex-work").GetByText("typed (my copy).ipynb").ClickAsync();
        await tab.WaitForKernel();
        Assert.Equal($"FIRST\n{Answer}\nx = MINE", await tab.Sources());

        await tab.OpenNotebook(site, "read.ipynb");
        Assert.Equal($"SECOND\n{Answer}", await tab.Sources());
        await tab.OpenNotebook(other, "typed.ipynb");
        Assert.Equal($"FIRST\n{Answer}", await tab.Sources());

        void WriteCourse(string words, params string[] names)
        {
            foreach (var name in names)
                scratch.Write($"course/{name}.dib", $"#!markdown\n{words}\n{Answer}");
        }
    }

    [SkippableFact]
    public async Task A_cell_is_highlighted_completed_checked_and_stopped_and_loads_the_course_s_file_or_the_student_s()
    {
        scratch.Write("course/data/m.txt", "max z = 7ω\nω <= 111");
        scratch.Write("course/data/p.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
        scratch.Write(
            "course/week/a.dib",
            "#!markdown\n![](../data/p.svg)\n#!simplex\nload ../data/m.txt\n#!csharp\n// spin\nvar a = 1;"
        );
        await File.WriteAllTextAsync(scratch["own.txt"], "max z = 8ω\nω <= 111", Encoding.Unicode);
        var site = await host.Publish(scratch["course"]);
        await using var tab = await SiteTab.Open(site);
        await tab.OpenNotebook(site, "week/a.ipynb");
        await tab.Page.WaitForFunctionAsync("document.querySelector('.jp-MarkdownCell img')?.naturalWidth === 7");
        var cell = tab.Cell("#!simplex");

        await cell.Locator(".cm-content").ClickAsync();
        await tab.RunUntil("777");
        await tab.Upload("Upload", scratch["own.txt"]);
        await tab.Press("OK");
        await tab.TypeUnder("#!simplex", "load own.txt");
        await tab.RunUntil("888");

        // With two variables, the problem would be unbounded.
        await tab.TypeUnder("#!simplex", "max z = 9caf\u00E9\ncafe\u0301 <= 111");
        await tab.RunUntil("999");
        Assert.NotEqual(await ColourOf(cell.Locator(".cm-content")), await ColourOf(Word(cell, "max")));
        Assert.Equal(await ColourOf(Word(tab.Cell("spin"), "var")), await ColourOf(Word(cell, "max")));

        await tab.TypeUnder("#!simplex", "max x\nx * x <= 4");
        await cell.Locator(".cm-lintRange-error").First.WaitForAsync();
        await tab.TypeUnder("#!simplex", "#!simplex --rule bla");
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.GetByText("bland").First.WaitForAsync();
        await tab.Page.Keyboard.PressAsync("Escape");

        await tab.TypeUnder("// spin", "\"begun\".Display(); while (true) { }");
        await tab.RunUntil("begun");
        await tab.Page.Locator("[data-command='notebook:interrupt-kernel']").First.ClickAsync();
        await tab.Output("stopped").WaitForAsync();
        await tab.TypeUnder("#!simplex", "max z = 6x\nx <= 111");
        await tab.RunUntil("666");
    }

    [SkippableFact]
    public async Task Images_and_links_may_have_spaces_and_accents_in_their_paths()
    {
        foreach (var name in new[] { "a b", "é", "côté 1" })
            scratch.Write($"course/été 1/{name}.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
        scratch.Write("course/été 1/a.dib", "#!markdown\n![](a%20b.svg) ![](é.svg) ![](<côté 1.svg>)");
        NotebookCell link = new(CellKind.Markdown, "![](absent.png) [next](<été 1/a.dib>)");
        NotebookFile.Save(new() { Cells = [link] }, scratch["course/début.ipynb"]);
        var site = await host.Publish(scratch["course"]);
        await using var tab = await SiteTab.Open(site);
        await tab.OpenNotebook(site, "début.ipynb");

        await tab.Page.Locator(".jp-MarkdownCell a[href*='a.ipynb']").ClickAsync();

        await tab.Page.WaitForFunctionAsync(
            "[...document.querySelectorAll('.jp-MarkdownCell img')].filter(i => i.naturalWidth === 7).length === 3"
        );
        Assert.Equal("a.ipynb", await tab.Page.TitleAsync());
    }

    [SkippableFact]
    public async Task An_uploaded_notebook_gets_our_kernel_whatever_it_names_and_cannot_call_itself_trusted()
    {
        var html = new JsonObject { ["text/html"] = new JsonArray("<p>one ", "two</p><script>ran = 1</script>") };
        var cell = new NotebookCell(CellKind.Code, "#!simplex")
        {
            Metadata = new() { ["trusted"] = true },
            Outputs =
            [
                new()
                {
                    ["output_type"] = "display_data",
                    ["data"] = html,
                    ["metadata"] = new JsonObject(),
                },
            ],
        };
        var spec = new JsonObject
        {
            ["name"] = ".net-csharp",
            ["display_name"] = "C#",
            ["language"] = "C#",
        };
        NotebookFile.Save(
            new()
            {
                Cells = [cell],
                Metadata = new() { ["kernelspec"] = spec },
            },
            scratch["host.ipynb"]
        );
        NotebookFile.Save(new() { Cells = [cell], Metadata = [] }, scratch["none.ipynb"]);
        scratch.Write("course/a.dib", "#!markdown\n# A");
        var site = await host.Publish(scratch["course"]);
        await using var tab = await SiteTab.Open($"{site}lab/index.html?path=absent.ipynb");
        Assert.Contains("There is no absent.ipynb", await tab.Notices.TextContentAsync());

        await tab.Upload("Upload", scratch.Write("broken.ipynb", "{"));
        await tab.Page.GetByText("broken.ipynb is damaged").WaitForAsync();
        await tab.Press("Close");
        foreach (var name in new[] { "host.ipynb", "none.ipynb" })
        {
            await tab.Upload("Upload", scratch[name]);
            await tab.Page.WaitForURLAsync($"**/*{name}");
            await tab.WaitForKernel();
            await tab.Output("one two").WaitForAsync();
            Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window"));
        }
    }

    private static ILocator Word(ILocator cell, string word) =>
        cell.Locator(".cm-content").GetByText(word, new() { Exact = true });

    private static Task<string> ColourOf(ILocator element) =>
        element.EvaluateAsync<string>("element => getComputedStyle(element).color");
}
