using System.Text;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Writers;

namespace Simplex.Interactive.Charts;

/// <summary>The words on the chart of a scene, written with the few HTML tags that plotly.js reads.</summary>
internal sealed class ChartText(Scene scene)
{
    public string Write(Phrase phrase)
    {
        var html = new StringBuilder();
        foreach (var (index, part) in phrase.Parts.Index())
        {
            var isBeforeName = phrase.Parts.ElementAtOrDefault(index + 1) is Name;
            html.Append(WritePart(part, isBeforeName));
        }

        // plotly.js knows the entities that escape a user's text, but the quotation mark's only by its number.
        return html.Replace("&quot;", "&#34;").ToString();
    }

    /// <summary>
    /// What hovering says of a point: a title if it has one, its coordinates, its basis if that is known, and its
    /// objective.
    /// </summary>
    public string OfPoint(Phrase title, ExactVector point, IReadOnlyList<string>? basis)
    {
        List<Phrase> lines = [title, Algebra.Named(point)];
        if (basis is not null)
            lines.Add($"basis {Algebra.Vars(basis)}");
        lines.Add(Algebra.Assignment(scene.Problem.ObjectiveName, scene.Problem.ObjectiveAt(point)));

        return string.Join("<br>", lines.Where(line => !line.IsEmpty).Select(Write));
    }

    /// <summary>What hovering says of the basic solution of a tableau, whose index counts from 0.</summary>
    public string OfTableau(int index, Tableau tableau)
    {
        var remark = tableau.IsFeasible ? "" : ", not feasible";
        var title = Algebra.Bold($"Tableau {index + 1}{remark}");
        return OfPoint(title, tableau.Point, tableau.Basis);
    }

    private string WritePart(Inline part, bool isBeforeName) =>
        part switch
        {
            Plain plain => HtmlWriter.Escape(plain.Text),
            Name => HtmlWriter.Bare(part),
            Number number => WriteNumber(number, isBeforeName),
            Strong strong => $"<b>{Write(strong.Content)}</b>",
            Formula formula => Write(formula.Content),
            _ => "",
        };

    // Without its brackets, (1/2)x could be read as 1/(2x).
    private string WriteNumber(Number number, bool isBeforeName)
    {
        var parts = Numeral.Of(number, scene.Options.Numbers);
        var numeral = parts.Line();

        // On one line, 1 1/3 looks like 11/3.
        if (parts.HasFraction && parts.Whole.Length > 0)
            numeral = (
                parts with
                {
                    Numerator = $"<sup>{parts.Numerator}</sup>",
                    Denominator = $"<sub>{parts.Denominator}</sub>",
                }
            ).Line();

        var isBare = number.Value.IsInteger || number.Digits is not null;
        return isBeforeName && !isBare ? $"({numeral})" : numeral;
    }
}
