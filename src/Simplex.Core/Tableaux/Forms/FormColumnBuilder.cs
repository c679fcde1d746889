using Simplex.Basics;

namespace Simplex.Tableaux.Forms;

/// <summary>Makes the columns of an equality form, each with a name that nothing else in the problem has.</summary>
internal sealed class FormColumnBuilder(LinearProgram problem)
{
    // The letters to number the new variables with, in order of preference.
    private static readonly string[] SlackStems = ["s", "t", "u", "v"];
    private static readonly string[] ArtificialStems = ["a", "r", "q"];

    private readonly List<FormColumn> columns = [];
    private readonly HashSet<string> takenNames = [.. problem.VariableNames, problem.ObjectiveName];

    /// <summary>The columns so far.</summary>
    public IReadOnlyList<FormColumn> Columns => columns;

    /// <summary>The value of a variable when all of its columns are 0.</summary>
    public static Fraction ShiftOf(Variable variable) => variable.Lower ?? variable.Upper ?? 0;

    /// <summary>Adds the one or two non-negative columns that stand for each of the user's variables.</summary>
    public void AddDecisions()
    {
        foreach (var (j, variable) in problem.Variables.Index())
        {
            if (variable.IsFree)
            {
                // x = x⁺ − x⁻.
                Add(variable.Name + "⁺", ColumnRole.Decision, j);
                Add(variable.Name + "⁻", ColumnRole.Decision, j, sign: -1);
            }
            else if (variable.Lower is null)
            {
                // x = upper − x′.
                Add(variable.Name, ColumnRole.Decision, j, sign: -1);
            }
            else if (!variable.Lower.Value.IsZero)
            {
                // x = lower + x′.
                Add(variable.Name, ColumnRole.Decision, j);
            }
            else
            {
                // x ≥ 0 is its own column, and keeps its name.
                columns.Add(new FormColumn(variable.Name, ColumnRole.Decision, j));
            }
        }
    }

    /// <summary>Adds a slack for each ≤ row and a surplus for each ≥ row. The user may name the first few.</summary>
    public void AddSlacksAndSurpluses(IReadOnlyList<FormRow> rows, SolveOptions options)
    {
        var inequalities = Enumerable.Range(0, rows.Count).Where(i => rows[i].Relation != Relation.Equal).ToList();
        var givenNames = GivenSlackNames(options);
        ReserveSlackNames(givenNames, inequalities.Count);

        var stem = FirstFreeStem(SlackStems, firstNumber: givenNames.Count + 1, lastNumber: inequalities.Count);
        foreach (var (k, row) in inequalities.Index())
        {
            var role = rows[row].Relation == Relation.AtMost ? ColumnRole.Slack : ColumnRole.Surplus;
            if (k < givenNames.Count)
                columns.Add(new FormColumn(givenNames[k], role, row));
            else
                Add(Naming.Numbered(stem, k + 1), role, row);
        }
    }

    /// <summary>Adds an artificial variable for each ≥ or = row.</summary>
    public void AddArtificials(IReadOnlyList<FormRow> rows)
    {
        var withoutSlack = Enumerable.Range(0, rows.Count).Where(i => rows[i].Relation != Relation.AtMost).ToList();
        var stem = FirstFreeStem(ArtificialStems, firstNumber: 1, lastNumber: withoutSlack.Count);
        foreach (var (k, row) in withoutSlack.Index())
            Add(Naming.Numbered(stem, k + 1), ColumnRole.Artificial, row);
    }

    /// <summary>Adds a column, with primes after the name if that is taken.</summary>
    private void Add(string wantedName, ColumnRole role, int source, int sign = 1)
    {
        var name = Naming.Fresh(wantedName, takenNames);
        columns.Add(new FormColumn(name, role, source, sign));
    }

    /// <summary>The names in the options, or else those of a typed tableau's slack columns.</summary>
    private IReadOnlyList<string> GivenSlackNames(SolveOptions options) =>
        options.Slack.Count > 0 ? options.Slack : [.. problem.TypedBasis.Except(problem.VariableNames)];

    private void ReserveSlackNames(IReadOnlyList<string> names, int slackCount)
    {
        if (names.Count > slackCount)
        {
            var noun = slackCount == 1 ? "variable" : "variables";
            throw new SimplexException(
                $"--slack gives {names.Count} names, but the problem has {slackCount} slack {noun}. "
                    + "Give one name for each inequality."
            );
        }

        foreach (var name in names)
        {
            if (takenNames.Contains(name))
            {
                throw new SimplexException(
                    $"The slack name '{Excerpt.Of(name)}' is already in use. "
                        + "Choose names that differ from each other, the variables and the objective."
                );
            }

            takenNames.Add(name);
        }
    }

    /// <summary>The first stem whose names with these numbers are all free, or failing that the first stem.</summary>
    private string FirstFreeStem(string[] stems, int firstNumber, int lastNumber)
    {
        var numbers = Enumerable.Range(firstNumber, lastNumber - firstNumber + 1);
        foreach (var stem in stems)
        {
            if (!numbers.Any(number => takenNames.Contains(Naming.Numbered(stem, number))))
                return stem;
        }

        return stems[0];
    }
}
