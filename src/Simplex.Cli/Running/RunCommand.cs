using System.CommandLine;
using System.Globalization;
using Simplex.Basics;

namespace Simplex.Cli.Running;

/// <summary><c>simplex run</c>: executes notebooks without Jupyter, and writes them as standalone pages.</summary>
internal sealed class RunCommand : Command
{
    private const int MaxTimeoutSeconds = 1_000_000;

    private readonly Argument<string[]> pathsArgument = PathArguments.Several(
        "PATH",
        "Notebooks (.ipynb or .dib), or folders to search for them."
    );

    private readonly Option<string> outOption = PathArguments.Option(
        "--out",
        "DIR",
        "The folder for the executed .ipynb files, their .html pages and index.html."
    );

    private readonly Option<bool> inPlaceOption = new("--in-place")
    {
        Description = "Replace the outputs inside each .ipynb that is read.",
    };

    private readonly Option<bool> slidesOption = new("--slides")
    {
        Description = "Also write each notebook as slides, in NAME.slides.html.",
    };

    private readonly Option<string> timeoutOption = new("--cell-timeout")
    {
        HelpName = "SECONDS",
        Description = "The longest wait for one cell; 600 by default.",
    };

    public RunCommand()
        : base("run", "Execute notebooks, with no Python or Jupyter.")
    {
        Add(pathsArgument);
        Add(outOption);
        Add(inPlaceOption);
        Add(slidesOption);
        Add(timeoutOption);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var folder = parsed.GetValue(outOption);
        var cellTimeout = ReadTimeout(parsed.GetValue(timeoutOption));
        var notebooks = NotebookFinder.Find(parsed.GetRequiredValue(pathsArgument), folder);

        var batch = new NotebookBatch(notebooks, folder, parsed.GetValue(inPlaceOption))
        {
            WritesSlides = parsed.GetValue(slidesOption),
        };
        var status = batch.Run(cellTimeout, parsed.InvocationConfiguration.Error).GetAwaiter().GetResult();
        if (File.Exists(batch.IndexPath))
            parsed.InvocationConfiguration.Output.WriteLine(batch.IndexPath);
        return status;
    }

    private static TimeSpan ReadTimeout(string? text)
    {
        if (text is null)
            return NotebookRunner.DefaultCellTimeout;

        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds);
        if (isNumber && seconds is > 0 and <= MaxTimeoutSeconds)
            return TimeSpan.FromSeconds(seconds);

        throw new SimplexException(
            $"--cell-timeout does not take '{Excerpt.Of(text)}'. Give a number of seconds up to {MaxTimeoutSeconds}."
        );
    }
}
