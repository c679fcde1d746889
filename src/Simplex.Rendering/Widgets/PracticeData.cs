using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;
using Simplex.Tableaux;

namespace Simplex.Rendering.Widgets;

/// <summary>A tableau as the JSON that the practice scripts start from. coach.js declares its shape.</summary>
internal static class PracticeData
{
    // The text goes into an attribute, for which it is escaped as a whole.
    private static readonly JsonSerializerOptions Unescaped = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(Tableau tableau, SolveOptions options)
    {
        var (form, problem) = (tableau.Form, tableau.Form.Problem);
        var rowName = problem.Direction > 0 ? problem.ObjectiveName : form.SpareName(problem.ObjectiveName + "′");
        return new JsonObject
        {
            ["names"] = List(tableau.Columns, name => Html(name)),
            ["labels"] = List(tableau.Columns, name => name),
            ["width"] = form.Width,
            ["objective"] = Html(problem.ObjectiveName),
            ["rowName"] = Html(rowName),
            ["penaltyName"] = Html(form.SpareName("w")),
            ["direction"] = problem.Direction,
            ["numbers"] = OptionCatalog.Word(options.Numbers),
            ["hasColumn"] = !options.Layout.HasFlag(TableauLayout.NoObjectiveColumn),
            ["rows"] = List(tableau.Rows, Row),
            ["basis"] = List(tableau.BasicColumns, column => column),
            ["profit"] = Row(tableau.CostRow),
            ["penalty"] = tableau.Penalty is { } penalty ? Row(penalty) : null,
            ["variables"] = List(problem.VariableNames.Index(), variable => new JsonObject
            {
                ["name"] = Html(variable.Item),
                ["shift"] = form.Shifts[variable.Index].ToString(),
                ["columns"] = List(
                    Enumerable.Range(0, form.DecisionCount).Where(k => form.Columns[k].Source == variable.Index),
                    k => new JsonArray(k, form.Columns[k].Sign)
                ),
            }),
        }.ToJsonString(Unescaped);

        JsonArray Row(TableauRow row) =>
            List(Enumerable.Range(0, tableau.Width).Select(j => row[j]).Append(row.RightHandSide), entry =>
                entry.ToString()
            );
    }

    private static string Html(string name) => HtmlWriter.Bare(Algebra.Var(name));

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> node) => [.. items.Select(node)];
}
