using System.Net;
using System.Text;
using Simplex.Cli.Charts;
using Simplex.Rendering;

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

/// <summary>Prints the solutions of one or more files in one format, each as soon as it is known. HTML is one page, printed at the end.</summary>
internal sealed class Report
{
    private readonly Format format;
    private readonly bool several;
    private readonly TextWriter output;
    private readonly StringBuilder page = new();
    private string? title;

    public Report(Format format, int files, TextWriter output)
    {
        if (format == Format.Svg && files > 1)
            throw new SimplexException("--format svg draws one file at a time. For several on a page, use --format html --show plot.");
        (this.format, several, this.output) = (format, files > 1, output);
    }

    public void Add(string file, Solution solution)
    {
        if (format == Format.Json)
            WriteJson(stream => SolutionJson.Write(stream, solution, file));
        else
            AddTypeset(ModelFiles.NameOf(file), solution);
    }

    /// <summary>Only JSON has a place for an error among the results.</summary>
    public void AddError(string file, string message)
    {
        if (format == Format.Json)
            WriteJson(stream => SolutionJson.WriteError(stream, file, message));
    }

    public void Finish()
    {
        if (title is not null)
            output.Write(Typeset.Page(title, ChartPages.Complete(page.ToString())));
    }

    private void AddTypeset(string name, Solution solution)
    {
        if (format == Format.Html)
        {
            var html = solution.ToHtml() + (solution.Options.Show.HasFlag(Sections.Chart) ? ChartPages.Chart(solution) : "");
            page.Append(several ? $"<h1>{WebUtility.HtmlEncode(name)}</h1>\n" : "").Append(html).Append('\n');
            title = several ? "Solutions" : Path.GetFileName(name);
            return;
        }

        name = Excerpt.Of(name, 1000);
        var (heading, body) = format switch
        {
            Format.Latex => ($"% {name}", solution.ToLatex()),
            Format.Markdown => ($"# {string.Concat(name.Select(c => char.IsAscii(c) && !char.IsLetterOrDigit(c) && c is not (' ' or '.' or '/' or '-') ? $"\\{c}" : $"{c}"))}\n", solution.ToMarkdown()),
            Format.Svg => ("", solution.ToSvg()),
            _ => ($"== {name} ==", solution.ToText()),
        };
        output.Write(several ? $"{heading}\n{body.TrimEnd('\n')}\n\n" : body.TrimEnd('\n') + "\n");
    }

    private void WriteJson(Action<Stream> write)
    {
        using var line = new MemoryStream();
        write(line);
        output.Write(Encoding.UTF8.GetString(line.GetBuffer(), 0, (int)line.Length));
    }
}
