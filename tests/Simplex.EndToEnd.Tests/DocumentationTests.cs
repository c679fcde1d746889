using Markdig;
using Markdig.Syntax;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests;

public sealed class DocumentationTests
{
    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Places.Root, "docs"), "*.md", SearchOption.AllDirectories)
                .Concat(Directory.GetFiles(Places.Root, "*.md"))
                .Select(page => Path.GetRelativePath(Places.Root, page)),
        ];

    public static TheoryData<string> PagesWithExamples =>
        [.. ((IEnumerable<string>)Pages).Where(page => Examples(page).Count > 0)];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public async Task The_examples_of_a_page_run_in_order(string page)
    {
        using var scratch = new Scratch();
        var examples = Examples(page);
        NotebookFile.Save(new Notebook { Cells = examples }, scratch["page.ipynb"]);

        var run = await NotebookRunner.Run(scratch["page.ipynb"]);

        Assert.True(
            run.Failures.Count == 0,
            $"In {page}, counting its examples as cells:\n{string.Join('\n', run.Failures)}"
        );
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_of_a_page_lead_to_files(string page)
    {
        var folder = Path.GetDirectoryName(Path.Combine(Places.Root, page));
        var targets = Parse(page)
            .Descendants<Markdig.Syntax.Inlines.LinkInline>()
            .Select(link => link.Url.Split('#')[0])
            .Where(url => !url.Contains(':', StringComparison.Ordinal));

        Assert.All(targets, target =>
            Assert.True(Path.Exists(Path.Combine(folder, Uri.UnescapeDataString(target))), $"{page} links to {target}.")
        );
    }

    private static MarkdownDocument Parse(string page) =>
        Markdown.Parse(File.ReadAllText(Path.Combine(Places.Root, page)));

    private static List<NotebookCell> Examples(string page)
    {
        var blocks = Parse(page).Descendants<FencedCodeBlock>().Where(block => block.Info is "simplex" or "csharp");
        return [.. blocks.Select(ToCell)];
    }

    private static NotebookCell ToCell(FencedCodeBlock block)
    {
        var code = block.Lines.ToString();
        var needsMagic = block.Info == "simplex" && !code.StartsWith("#!", StringComparison.Ordinal);
        return new NotebookCell(CellKind.Code, needsMagic ? "#!simplex\n" + code : code);
    }
}
