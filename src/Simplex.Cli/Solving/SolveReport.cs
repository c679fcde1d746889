using System.Net;
using System.Text;
using Simplex.Basics;
using Simplex.Cli.Charts;
using Simplex.Rendering;
using Simplex.Rendering.Json;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Solving;

internal enum ReportFormat
{
    Text,
    Json,
    Html,
    Latex,
    Markdown,
    Svg,
}

/// <summary>
/// Prints the solutions of one or more files in one format, each as soon as it is known. In HTML and LaTeX they make
/// one document, which is printed at the end.
/// </summary>
internal sealed class SolveReport
{
    private const int MaxNameLength = 1000;
    private const string MarkdownPunctuation = @"\`*_[]<>&#$|~";

    private const string LatexStart =
        "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\begin{document}\n";
    private const string LatexEnd = "\\end{document}\n";

    private readonly ReportFormat format;
    private readonly bool hasSeveralFiles;
    private readonly TextWriter output;
    private readonly StringBuilder document = new();

    /// <summary>The title of the document, which is null until a solution has been added to it.</summary>
    private string? title;
    private bool hasCharts;

    public SolveReport(ReportFormat format, int fileCount, TextWriter output)
    {
        if (format == ReportFormat.Svg && fileCount > 1)
        {
            throw new SimplexException(
                "--format svg draws one file at a time. For several on a page, use --format html --show plot."
            );
        }

        this.format = format;
        this.output = output;
        hasSeveralFiles = fileCount > 1;
    }

    public void Add(string file, Solution solution)
    {
        if (format == ReportFormat.Json)
            WriteJson(stream => SolutionJson.Write(stream, solution, file));
        else
            AddTypeset(Excerpt.Of(ModelFiles.NameOf(file), MaxNameLength), solution);
    }

    /// <summary>Only JSON has a place for an error among the results.</summary>
    public void AddError(string file, string message)
    {
        if (format == ReportFormat.Json)
            WriteJson(stream => SolutionJson.WriteError(stream, file, message));
    }

    public void Finish()
    {
        if (title is null)
            return;

        var body = document.ToString();
        if (format == ReportFormat.Latex)
        {
            output.Write(LatexStart + body + LatexEnd);
            return;
        }

        if (hasCharts)
            body = ChartPages.Complete(body);
        output.Write(Typeset.Page(title, body));
    }

    private void AddTypeset(string name, Solution solution)
    {
        hasCharts = solution.Options.Show.HasFlag(Sections.Chart);
        var body = Body(solution).TrimEnd('\n');
        var text = hasSeveralFiles ? $"{Heading(name)}\n{body}\n\n" : body + "\n";
        if (format is ReportFormat.Html or ReportFormat.Latex)
        {
            document.Append(text);
            title = hasSeveralFiles ? "Solutions" : Path.GetFileName(name);
        }
        else
        {
            output.Write(text);
        }
    }

    private string Body(Solution solution) =>
        format switch
        {
            ReportFormat.Html when hasCharts => solution.ToHtml() + ChartPages.Chart(solution),
            ReportFormat.Html => solution.ToHtml(),
            ReportFormat.Latex => solution.ToLatex(),
            ReportFormat.Markdown => solution.ToMarkdown(),
            ReportFormat.Svg => solution.ToSvg(),
            _ => solution.ToText(),
        };

    private string Heading(string name) =>
        format switch
        {
            ReportFormat.Html => $"<h1>{WebUtility.HtmlEncode(name)}</h1>",
            ReportFormat.Latex => @"\section*{" + LatexText.Escape(name) + "}",
            ReportFormat.Markdown => $"# {EscapeMarkdown(name)}\n",
            _ => $"== {name} ==",
        };

    private static string EscapeMarkdown(string text)
    {
        var escaped = new StringBuilder();
        foreach (var character in text)
        {
            if (MarkdownPunctuation.Contains(character))
                escaped.Append('\\');
            escaped.Append(character);
        }

        return escaped.ToString();
    }

    private void WriteJson(Action<Stream> write)
    {
        // The line for a large model has tens of megabytes, which are UTF-8 already, so it skips the writer if it can.
        if (output is StreamWriter streamWriter)
        {
            streamWriter.Flush();
            write(streamWriter.BaseStream);
            return;
        }

        using var line = new MemoryStream();
        write(line);
        output.Write(Encoding.UTF8.GetString(line.GetBuffer(), 0, (int)line.Length));
    }
}
