using System.CommandLine;
using System.Globalization;
using Simplex.Basics;
using Simplex.Cli.Export;
using Simplex.Formats.Files;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary><c>simplex run</c>: executes notebooks without Jupyter, and writes them as pages that stand alone.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var paths = PathArguments.Several("PATH", "Notebooks (.ipynb or .dib), or folders to search for them.");
        var folder = PathArguments.Option(
            "--out",
            "DIR",
            "The folder for the executed .ipynb files, their .html pages and index.html."
        );
        var inPlace = new Option<bool>("--in-place")
        {
            Description = "Replace the outputs inside each .ipynb that is read.",
        };
        var timeout = new Option<string>("--cell-timeout")
        {
            HelpName = "SECONDS",
            Description = "The longest wait for one cell; 600 by default.",
        };
        var command = new Command("run", "Execute notebooks, with no Python or Jupyter.")
        {
            paths,
            folder,
            inPlace,
            timeout,
        };
        command.SetAction(parsed =>
        {
            var job = new Job(
                parsed.GetValue(folder),
                parsed.GetValue(inPlace),
                Seconds(parsed.GetValue(timeout)),
                parsed.InvocationConfiguration.Error
            );
            var status = Run(NotebookFinder.Find(parsed.GetRequiredValue(paths), job.Folder), job)
                .GetAwaiter()
                .GetResult();
            if (job.Folder is not null && File.Exists(job.Index))
                parsed.InvocationConfiguration.Output.WriteLine(job.Index);
            return status;
        });
        return command;
    }

    private static TimeSpan? Seconds(string? text) =>
        text is null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
        && seconds is > 0 and <= 1e6
            ? TimeSpan.FromSeconds(seconds)
        : throw new SimplexException(
            $"--cell-timeout does not take '{Excerpt.Of(text)}'. Give a number of seconds up to 1000000."
        );

    private static async Task<int> Run(List<FoundNotebook> notebooks, Job job)
    {
        RefuseToLoseWork(notebooks, job);
        var (status, entries) = (ExitStatus.Answer, new List<IndexEntry>());
        foreach (var found in notebooks)
        {
            job.Log.WriteLine(
                string.Create(CultureInfo.InvariantCulture, $"[{entries.Count + 1}/{notebooks.Count}] {found.Path}")
            );
            try
            {
                var run = await NotebookRunner.Run(found.Path, job.CellTimeout);
                foreach (var failure in run.Failures)
                    job.Log.WriteLine($"{found.Path}, {failure}");
                entries.Add(new IndexEntry(found.Name, Save(found, run.Notebook, notebooks, job), run.Failures));
                status = Math.Max(status, run.Failures.Count > 0 ? ExitStatus.Unfinished : ExitStatus.Answer);
            }
            catch (Exception fault) when (ExitStatus.Of(fault) is { } refused)
            {
                job.Log.WriteLine(fault.Message);
                entries.Add(new IndexEntry(found.Name, null, [fault.Message]));
                status = Math.Max(status, refused);
            }
        }

        if (job.Folder is not null && entries.Exists(entry => entry.Title is not null))
            SafeFile.Write(job.Index, IndexPage.Write(entries));
        return status;
    }

    private static void RefuseToLoseWork(List<FoundNotebook> notebooks, Job job)
    {
        if (job.Folder is null && !job.InPlace)
            throw new SimplexException(
                "Say where the results go: --out DIR, or --in-place to refresh the notebooks themselves."
            );
        if (File.Exists(job.Folder))
            throw new SimplexException($"{job.Folder} is a file, and --out needs a folder.");
        if (job.Folder is null || job.InPlace)
            return;

        var read = notebooks.Select(found => Path.GetFullPath(found.Path)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (
            notebooks
                .Select(found => job.Result(found, ".ipynb"))
                .FirstOrDefault(result => read.Contains(Path.GetFullPath(result))) is
            { } replaced
        )
            throw new SimplexException(
                $"--out would replace {replaced}, which is being read. Name another folder, or add --in-place if that is meant."
            );
    }

    /// <summary>Writes a notebook's results, and returns its title.</summary>
    private static string Save(FoundNotebook found, Notebook executed, List<FoundNotebook> all, Job job)
    {
        var title = NotebookPage.Title(executed) ?? Path.GetFileName(found.Name);
        if (job.InPlace && !NotebookFile.IsDib(found.Path))
            NotebookFile.Save(executed, found.Path);
        if (job.Folder is not null)
        {
            NotebookFile.Save(executed, job.Result(found, ".ipynb"));
            SafeFile.Write(job.Result(found, ".html"), NotebookPage.Write(executed, title, new PageLinks(found, all)));
        }

        return title;
    }

    private sealed record Job(string? Folder, bool InPlace, TimeSpan? CellTimeout, TextWriter Log)
    {
        public string Index => Path.Combine(Folder!, "index.html");

        public string Result(FoundNotebook found, string extension) =>
            Path.Combine(Folder!, found.Name.Replace('/', Path.DirectorySeparatorChar) + extension);
    }
}
