using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Cli.Export;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests;

public sealed class NotebookFileTests
{
    private const string Ipynb = """
        {"cells": [
          {"attachments": {"a.png": {"image/png": "AAAA"}}, "cell_type": "markdown", "id": "intro",
           "metadata": {"editable": false},
           "source": ["# Café $x_1^2 \\le \\frac{1}{2}$ \ud83d\ude00\n", "![a](attachment:a.png) [b](b.ipynb#c)"]},
          {"cell_type": "code", "execution_count": 3, "id": "cell-3",
           "metadata": {"tags": ["raises-exception"], "nbgrader": {"points": 1.50},
            "polyglot_notebook": {"kernelName": "simplex"}},
           "outputs": [{"name": "stdout", "output_type": "stream", "text": ["1\n"]},
            {"data": {"text/html": ["<b>2</b>"]}, "metadata": {}, "output_type": "display_data"}],
           "source": ["max x\n", "x <= 4"]},
          {"cell_type": "raw", "id": "raw", "metadata": {}, "source": []}],
         "metadata": {"kernelspec": {"display_name": "C#", "language": "C#", "name": ".net-csharp"},
          "course": [1, null]}, "nbformat": 4, "nbformat_minor": 5}
        """;

    private const string Dib = """
        #!meta

        {"kernelInfo": {"defaultKernelName": "csharp", "items": []}}

        #!markdown

        # Title
        ```text
        #!simplex --rule bland
        ```
        #!simplex --rule bland
        max x
        #!csharp

        #!simplex-help

        #!simplex

        min x

        #!C#
        1 + 1
        """;

    [Fact]
    public void Reading_and_writing_keeps_ids_metadata_attachments_and_outputs() =>
        Assert.True(
            JsonNode.DeepEquals(
                JsonNode.Parse(Ipynb),
                JsonNode.Parse(IpynbFormat.Write(NotebookFile.Read(Ipynb, "a.ipynb")))
            )
        );

    [Fact]
    public void A_cell_whose_language_was_picked_in_VS_Code_gets_its_magic_back() =>
        Assert.Equal("#!simplex\nmax x\nx <= 4", NotebookFile.Read(Ipynb, "a").Cells[1].Code);

    [Fact]
    public void Cells_with_no_id_or_the_same_id_each_get_their_own()
    {
        var cell = new NotebookCell(CellKind.Code, "1");
        var written = IpynbFormat.Write(
            new Notebook { Cells = [cell, cell with { Id = "cell-1" }, cell with { Id = "cell-1" }, cell] }
        );

        Assert.Equal(
            ["cell-2", "cell-1", "cell-3", "cell-4"],
            NotebookFile.Read(written, "a").Cells.Select(read => read.Id)
        );
    }

    [Fact]
    public void A_dib_starts_a_cell_at_each_magic_and_is_written_back_to_the_same_cells()
    {
        string[] expected =
        [
            "# Title\n```text\n#!simplex --rule bland\n```",
            "#!simplex --rule bland\nmax x",
            "#!simplex-help",
            "#!simplex\nmin x",
            "1 + 1",
        ];
        var notebook = NotebookFile.Read(Dib, "a.dib");

        Assert.Equal(expected, notebook.Cells.Select(cell => cell.Source));
        Assert.Equal(expected, NotebookFile.Read(DibFormat.Write(notebook), "a.dib").Cells.Select(cell => cell.Source));
    }

    [Theory]
    [InlineData(Ipynb)]
    [InlineData(Dib)]
    public void A_file_saved_another_way_or_renamed_reads_the_same(string text)
    {
        using var scratch = new Scratch();
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            File.WriteAllText(scratch["a.txt"], text.ReplaceLineEndings("\r\n"), encoding);
            Assert.Equal(
                IpynbFormat.Write(NotebookFile.Read(text, "a")),
                IpynbFormat.Write(NotebookFile.Load(scratch["a.txt"]))
            );
        }
    }

    [Theory]
    [InlineData(" \n", "empty")]
    [InlineData("<html>", "not a notebook")]
    [InlineData("{\"cells\": [\n{", "line 2: The notebook is cut short")]
    [InlineData("{\"worksheets\": []}", "no list of cells")]
    [InlineData("{\"cells\": [], \"cells\": []}", "damaged")]
    [InlineData("{\"cells\": [null]}", "cell 1: The cell's type")]
    [InlineData("{\"cells\": [{\"cell_type\": \"code\", \"source\": [\"a\", 1]}]}", "cell 1: The cell has no text")]
    [InlineData("{\"cells\": [{\"cell_type\": \"code\", \"source\": \"\\ud800\"}]}", "damaged")]
    [InlineData("#!meta\n[]", "#!meta")]
    public void A_damaged_notebook_is_refused_with_the_cause(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<SimplexException>(() => NotebookFile.Read(text, "a.ipynb")).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(Ipynb, "a.ipynb")]
    [InlineData(Dib, "a.dib")]
    public void A_mutated_notebook_is_refused_clearly_or_else_can_be_written_read_again_and_exported(
        string text,
        string name
    )
    {
        var read = 0;
        var refused = 0;
        for (var seed = 0; seed < 2000; seed++)
        {
            Notebook notebook;
            try
            {
                notebook = NotebookFile.Read(Mutate(text, new Random(seed)), name);
            }
            catch (SimplexException refusal)
            {
                Assert.StartsWith(name, refusal.Message, StringComparison.Ordinal);
                refused++;
                continue;
            }

            var written = IpynbFormat.Write(notebook);
            Assert.Equal(written, IpynbFormat.Write(NotebookFile.Read(written, name)));
            var page = new NotebookPage(notebook, new PageLinks(new FoundNotebook(name, "a"), []));
            page.Write(NotebookPage.Title(notebook) ?? notebook.Language);
            read++;
        }

        Assert.True(read > 100 && refused > 100, $"{read} were read and {refused} refused.");
    }

    private static string Mutate(string text, Random random)
    {
        string[] jsonValues = ["null", "[]", "{}", "-1e999", "\"\""];
        string[] pieces =
        [
            "",
            "",
            .. jsonValues,
            "\"",
            "\\",
            "\\u",
            "\\udc00",
            "\0",
            "\r",
            "\n#!",
            "\n#!meta\n",
            "$",
            "$$",
            "{",
            "]",
            ",",
            "%",
            "```",
            "#!simplex",
        ];
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            // Half of the edits swap one whole JSON value for another, which keeps the JSON valid and so reaches what
            // lies behind the parser.
            var values = Regex.Matches(text, """(?<=[:\[] ?)("[^"]*"|\d+|\[[^\[\]]*\]|\{[^{}]*\})""");
            if (random.Next(2) == 0 && values.Count > 0)
            {
                var value = values[random.Next(values.Count)];
                text = Splice(text, value.Index, value.Length, jsonValues[random.Next(jsonValues.Length)]);
            }
            else
            {
                text = Splice(text, random.Next(text.Length), random.Next(6), pieces[random.Next(pieces.Length)]);
            }
        }

        return text;
    }

    private static string Splice(string text, int start, int length, string piece) =>
        text[..start] + piece + text[Math.Min(text.Length, start + length)..];
}
