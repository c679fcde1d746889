namespace Simplex.EndToEnd.Tests;

public sealed class HomeworkInJupyterTests
{
    private const string Master = """
        #!simplex-exercise formulate --name shop --marks 3
        let cells = 100..100
        > A player sells for 7 and needs 2 cells and 4 buttons; a clock sells for 5 and needs 1 and 3.
        > There are {{cells}} cells and 240 buttons.
        max 7 players + 5 clocks; battery_cells: 2 players + clocks <= {{cells}}; buttons: 4 players + 3 clocks <= 240
        #!simplex-exercise pivot --name by-hand --marks 4
        max z = 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80
        #!simplex-exercise basis --name basis
        min x - y/2; x + y <= 4; x - 3y >= -6; x free
        """;

    [SkippableFact]
    public async Task A_student_reads_answers_and_saves_a_practice_notebook_in_Jupyter_and_the_grader_agrees_with_it()
    {
        using var scratch = new Scratch();
        var master = scratch.Write("master.dib", Master);
        var roster = scratch.Write("roster.csv", "id,name\ns001,$a$ *b* <i>c</i>");
        Tool.Run("assign", master, "--roster", roster, "--practice", "--out", scratch["out"]).Succeeded();
        await using var notebook = await LiveNotebook.Open();
        var page = notebook.Page;

        // The student's cells replace the page's own, and keep its kernel.
        File.Copy(
            scratch["out/homework-s001.ipynb"],
            Path.Combine((await Installation.Get()).Course, "homework-s001.ipynb"),
            overwrite: true
        );
        await page.EvaluateAsync(
            """
            async () => {
              const book = Jupyter.notebook;
              const handout = await book.contents.get('homework-s001.ipynb', { type: 'notebook' });
              book.fromJSON({ ...handout, name: book.notebook_name, path: book.notebook_path });
            }
            """
        );
        await TypeAndRun(notebook, 2, "");
        Assert.Contains(
            "which needs 120 of the 100 battery cells",
            await TypeAndRun(notebook, 4, "\nmax 7p + 5c\n4p + 3c <= 240")
        );
        Assert.Contains(
            "Wrong ratio",
            await TypeAndRun(notebook, 6, "\n-2 0 1 -2 | -40\n1 1 0 1/2 | 40\n1 0 0 2 | 160")
        );
        Assert.Contains("Not answered", await TypeAndRun(notebook, 8, ""));

        await page.WaitForFunctionAsync(
            "() => document.querySelectorAll('.text_cell_render .MathJax_Display').length === 4"
        );
        Assert.Equal(0, await page.Locator(".text_cell_render .merror, .text_cell_render .noError").CountAsync());
        Assert.Contains("For $a$ *b* <i>c</i> (s001).", await page.Locator(".text_cell_render").First.InnerTextAsync());

        scratch.Write(
            "in/homework-s001.ipynb",
            await page.EvaluateAsync<string>("() => JSON.stringify(Jupyter.notebook.toJSON())")
        );
        Tool.Run("grade", master, scratch["in"], "--out", scratch["marks"]).Succeeded();
        Assert.Contains("s001,,3,8,2,1,0,marked,,,", scratch.Read("marks/gradebook.csv"));
    }

    private static async Task<string> TypeAndRun(LiveNotebook notebook, int cell, string typed)
    {
        await notebook.Page.EvaluateAsync(
            """
            ([i, typed]) => {
              const cell = Jupyter.notebook.get_cell(i);
              cell.set_text(cell.get_text() + typed);
              cell.execute();
            }
            """,
            new object[] { cell, typed }
        );
        Assert.Null(await notebook.Finish(cell));
        return await notebook.Page.Locator(".cell").Nth(cell).Locator(".output_wrapper > .output").InnerTextAsync();
    }
}
