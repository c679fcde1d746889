using System.Net;
using System.Text;
using Simplex.Basics;
using Simplex.Cli.Charts;
using Simplex.Rendering;
using Simplex.Rendering.Json;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Solving;

internal enum Format
{
    Text,
    Json,
    Html,
    Latex,
    Markdown,
    Svg,
}

/// <summary>Prints the solutions of one or more files in one format, each as soon as it is known. HTML and LaTeX are one document, printed at the end.</summary>
internal sealed class Report
{
    private readonly Format format;
    private readonly bool several;
    private readonly TextWriter output;
    private readonly StringBuilder document = new();
    private string? title;
    private bool hasCharts;

    public Report(Format format, int files, TextWriter output)
    {
        if (format == Format.Svg && files > 1)
            throw new SimplexException(
                "--format svg draws one file at a time. For several on a page, use --format html --show plot."
            );
        (this.format, several, this.output) = (format, files > 1, output);
    }

    public void Add(string file, Solution solution)
    {
        if (format == Format.Json)
            WriteJson(stream => SolutionJson.Write(stream, solution, file));
        else
            AddTypeset(Excerpt.Of(ModelFiles.NameOf(file), 1000), solution);
    }

    /// <summary>Only JSON has a place for an error among the results.</summary>
    public void AddError(string file, string message)
    {
        if (format == Format.Json)
            WriteJson(stream => SolutionJson.WriteError(stream, file, message));
    }

    public void Finish()
    {
        if (title is not null && format == Format.Html)
            output.Write(
                Typeset.Page(title, hasCharts ? ChartPages.Complete(document.ToString()) : document.ToString())
            );
        else if (title is not null)
            output.Write(
                $"\\documentclass{{article}}\n\\usepackage[margin=2cm]{{geometry}}\n\\begin{{document}}\n{document}\\end{{document}}\n"
            );
    }

    private void AddTypeset(string name, Solution solution)
    {
        hasCharts = solution.Options.Show.HasFlag(Sections.Chart);
        var (heading, body) = format switch
        {
            Format.Html => (
                $"<h1>{WebUtility.HtmlEncode(name)}</h1>",
                solution.ToHtml() + (hasCharts ? ChartPages.Chart(solution) : "")
            ),
            Format.Latex => ($"\\section*{{{LatexText.Escape(name)}}}", solution.ToLatex()),
            Format.Markdown => (
                $"# {string.Concat(name.Select(c => @"\`*_[]<>&#$|~".Contains(c, StringComparison.Ordinal) ? $"\\{c}" : $"{c}"))}\n",
                solution.ToMarkdown()
            ),
            Format.Svg => ("", solution.ToSvg()),
            _ => ($"== {name} ==", solution.ToText()),
        };
        var text = several ? $"{heading}\n{body.TrimEnd('\n')}\n\n" : body.TrimEnd('\n') + "\n";
        if (format is Format.Html or Format.Latex)
        {
            document.Append(text);
            title = several ? "Solutions" : Path.GetFileName(name);
        }
        else
        {
            output.Write(text);
        }
    }

    private void WriteJson(Action<Stream> write)
    {
        // The line for a large model has tens of megabytes, which are UTF-8 already.
        if (output is StreamWriter direct)
        {
            direct.Flush();
            write(direct.BaseStream);
            return;
        }

        using var line = new MemoryStream();
        write(line);
        output.Write(Encoding.UTF8.GetString(line.GetBuffer(), 0, (int)line.Length));
    }
}
