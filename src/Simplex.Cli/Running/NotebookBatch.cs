using System.Globalization;
using Simplex.Cli.Export;
using Simplex.Cli.Slides;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary>The notebooks of one <c>simplex run</c>, and where their results go.</summary>
/// <param name="notebooks">The notebooks, in the order in which they are run.</param>
/// <param name="outputFolder">The folder for the executed notebooks and their pages, if there is one.</param>
/// <param name="inPlace">Whether the outputs inside each .ipynb that is read are replaced.</param>
internal sealed class NotebookBatch(List<FoundNotebook> notebooks, string? outputFolder, bool inPlace)
{
    /// <summary>Whether each notebook is also written as a deck.</summary>
    public bool WritesSlides { get; init; }

    /// <summary>The path of the page that lists the notebooks, or null where there is no output folder.</summary>
    public string? IndexPath => outputFolder is null ? null : Path.Combine(outputFolder, "index.html");

    /// <summary>Runs and saves each notebook, and returns the exit status. A fault in one stops no other.</summary>
    public async Task<int> Run(TimeSpan cellTimeout, TextWriter log)
    {
        RefuseToLoseWork();
        var reveal = WritesSlides ? RevealFiles.Find(log) : null;

        var status = ExitStatus.Answer;
        var entries = new List<IndexEntry>();
        foreach (var (i, found) in notebooks.Index())
        {
            log.WriteLine(string.Create(CultureInfo.InvariantCulture, $"[{i + 1}/{notebooks.Count}] {found.Path}"));
            try
            {
                var notebook = NotebookFile.Load(found.Path);
                if (outputFolder is not null)
                    NotebookPage.Prepare(notebook);

                var run = await NotebookRunner.Run(notebook, found.Path, cellTimeout);
                foreach (var failure in run.Failures)
                    log.WriteLine($"{found.Path}, {failure}");

                var title = NotebookPage.Title(run.Notebook) ?? Path.GetFileName(found.Name);
                Save(found, run.Notebook, title, log);
                if (reveal is not null)
                    SaveDeck(found, run.Notebook, title, reveal);

                entries.Add(new IndexEntry(found.Name, title, run.Failures) { HasDeck = WritesSlides });
                if (run.Failures.Count > 0)
                    status = Math.Max(status, ExitStatus.Unfinished);
            }
            catch (Exception fault) when (ExitStatus.Of(fault) is { } faultStatus)
            {
                log.WriteLine(fault.Message);
                entries.Add(new IndexEntry(found.Name, Title: null, Failures: [fault.Message]));
                status = Math.Max(status, faultStatus);
            }
        }

        var hasPages = entries.Exists(entry => entry.Title is not null);
        if (IndexPath is not null && hasPages)
            SafeFile.Write(IndexPath, IndexPage.Write(entries));
        return status;
    }

    private void RefuseToLoseWork()
    {
        if (outputFolder is null && WritesSlides)
            throw new SimplexException("--slides needs a folder for the decks. Name one with --out DIR.");

        if (outputFolder is null && !inPlace)
        {
            throw new SimplexException(
                "Say where the results go: --out DIR, or --in-place to refresh the notebooks themselves."
            );
        }

        if (outputFolder is null)
            return;

        OutputPaths.RefuseFileAsFolder(outputFolder);
        if (!inPlace)
            RefuseToReplaceNotebooks(outputFolder);
        if (WritesSlides)
            RefuseToReplacePages();
    }

    private void RefuseToReplacePages()
    {
        var pages = notebooks.ToDictionary(found => found.Name + ".html", StringComparer.OrdinalIgnoreCase);
        foreach (var found in notebooks)
        {
            if (pages.TryGetValue(found.Name + DeckPage.Extension, out var other))
            {
                throw new SimplexException(
                    $"The slides of {found.Path} and the page of {other.Path} would be the same file. Rename one."
                );
            }
        }
    }

    private void RefuseToReplaceNotebooks(string folder)
    {
        var inputs = notebooks
            .Select(found => Path.GetFullPath(found.Path))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var found in notebooks)
        {
            var result = ResultPath(folder, found, ".ipynb");
            if (inputs.Contains(Path.GetFullPath(result)))
            {
                throw new SimplexException(
                    $"--out would replace {result}, which is being read. "
                        + "Name another folder, or add --in-place if that is meant."
                );
            }
        }
    }

    private void Save(FoundNotebook found, Notebook executed, string title, TextWriter log)
    {
        if (inPlace && !NotebookFile.IsDib(found.Path))
            NotebookFile.Save(executed, found.Path);
        if (outputFolder is null)
            return;

        NotebookFile.Save(executed, ResultPath(outputFolder, found, ".ipynb"));
        var page = new NotebookPage(executed, new PageLinks(found, notebooks));
        SafeFile.Write(ResultPath(outputFolder, found, ".html"), page.Write(title));
        foreach (var warning in page.Warnings)
            log.WriteLine($"warning: {found.Path}: {warning}");
    }

    private void SaveDeck(FoundNotebook found, Notebook executed, string title, RevealFiles reveal)
    {
        var deck = new DeckPage(executed, new PageLinks(found, notebooks), reveal)
        {
            Folder = Path.GetDirectoryName(Path.GetFullPath(found.Path)),
            HasNotes = true,
        };
        SafeFile.Write(ResultPath(outputFolder!, found, DeckPage.Extension), deck.Write(title));
    }

    private static string ResultPath(string folder, FoundNotebook found, string extension) =>
        Path.Combine(folder, found.Name.Replace('/', Path.DirectorySeparatorChar) + extension);
}
