using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;

namespace Simplex.Rendering.Widgets;

/// <summary>A tableau as the JSON that the practice scripts start from. board.js declares its shape.</summary>
internal static class PracticeData
{
    // The text goes into an attribute, for which it is escaped as a whole.
    private static readonly JsonSerializerOptions Unescaped = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(Tableau tableau, Phase phase, SolveOptions options)
    {
        var form = tableau.Form;
        var problem = form.Problem;

        // A minimum is found by maximising z′ = −z, so the objective's row then has a name of its own.
        var rowName = problem.Direction > 0 ? problem.ObjectiveName : form.UnusedName(problem.ObjectiveName + "′");
        var setup = new JsonObject
        {
            ["names"] = ArrayOf(tableau.Columns, name => Html(name)),
            ["labels"] = ArrayOf(tableau.Columns, name => name),
            ["width"] = form.Width,
            ["objective"] = Html(problem.ObjectiveName),
            ["rowName"] = Html(rowName),
            ["penaltyName"] = Html(form.UnusedName("w")),
            ["direction"] = problem.Direction,
            ["costs"] = ArrayOf(Enumerable.Range(0, tableau.Width), j => form.Cost(j).ToString()),
            ["constant"] = form.ObjectiveOffset.ToString(),
            ["stage"] = OptionCatalog.Word(phase),
            ["isBigM"] = tableau.ObjectiveKind == ObjectiveKind.BigM,
            ["style"] = OptionCatalog.Word(options.Style),
            ["isTyped"] = options.Layout.HasFlag(TableauLayout.TypedRows),
            ["numbers"] = OptionCatalog.Word(options.Numbers),
            ["hasColumn"] = !options.Layout.HasFlag(TableauLayout.NoObjectiveColumn),
            ["rows"] = ArrayOf(tableau.Rows, row => Entries(tableau, row)),
            ["basis"] = ArrayOf(tableau.BasicColumns, column => column),
            ["profit"] = Entries(tableau, tableau.CostRow),
            ["penalty"] = tableau.Penalty is { } penalty ? Entries(tableau, penalty) : null,
            ["variables"] = ArrayOf(Enumerable.Range(0, problem.Variables.Count), j => DescribeVariable(form, j)),
        };
        return setup.ToJsonString(Unescaped);
    }

    /// <summary>A row's entries and then its right-hand side, as text so that they stay exact.</summary>
    private static JsonArray Entries(Tableau tableau, TableauRow row)
    {
        var entries = Enumerable.Range(0, tableau.Width).Select(j => row[j]).Append(row.RightHandSide);
        return ArrayOf(entries, entry => entry.ToString());
    }

    /// <summary>
    /// How one of the problem's variables is read from a tableau: it is its shift plus the sum of sign × value over its
    /// columns.
    /// </summary>
    private static JsonObject DescribeVariable(EqualityForm form, int variable)
    {
        var columns = Enumerable.Range(0, form.DecisionCount).Where(k => form.Columns[k].Source == variable);
        return new JsonObject
        {
            ["name"] = Html(form.Problem.VariableNames[variable]),
            ["shift"] = form.Shifts[variable].ToString(),
            ["columns"] = ArrayOf(columns, k => new JsonArray(k, form.Columns[k].Sign)),
        };
    }

    private static string Html(string name) => HtmlWriter.Bare(Algebra.Var(name));

    private static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode> toNode) => [.. items.Select(toNode)];
}
