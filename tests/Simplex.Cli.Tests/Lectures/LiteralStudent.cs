using System.Globalization;
using System.Text.RegularExpressions;

namespace Simplex.Cli.Tests.Lectures;

/// <summary>
/// Carries out numbered steps one sentence at a time, with a table of its own and none of the solvers. It knows what
/// each sentence of lecture B's algorithm means, but takes their order and their jumps from the text that it is given.
/// </summary>
internal sealed partial class LiteralStudent(LinearProgram problem)
{
    private const int MaxStepsTaken = 1000;

    private readonly List<string> names = [];
    private readonly List<List<Fraction>> a = [];
    private readonly List<Fraction> b = [];

    // Tuples compare by their first part and then their second, which is how the lecture compares costs with M.
    private readonly List<(Fraction OfM, Fraction Plain)> costs = [];
    private List<(Fraction OfM, Fraction Plain)> reducedCosts = [];

    /// <summary>For each row, the column of its slack or artificial variable.</summary>
    private readonly Dictionary<int, int> unitColumns = [];
    private int[] basis = [];
    private int h;
    private int leavingRow;
    private int nextStep;

    public Status? Verdict { get; private set; }

    public List<string> Entered { get; } = [];

    /// <summary>The problem's own objective at the basic solution.</summary>
    public Fraction Objective
    {
        get
        {
            var values = problem.Variables.Select((_, j) => basis.Contains(j) ? b[Array.IndexOf(basis, j)] : 0);
            return problem.Objective.ValueAt(new ExactVector(problem.VariableNames, values));
        }
    }

    private IEnumerable<int> Rows => Enumerable.Range(0, a.Count);

    private bool HasNegativeReducedCost => reducedCosts.Exists(r => r.CompareTo((0, 0)) < 0);

    /// <summary>Follows the steps for a problem whose variables are non-negative.</summary>
    public static LiteralStudent Follow(IReadOnlyList<string> steps, LinearProgram problem)
    {
        var student = new LiteralStudent(problem);
        var step = 1;
        for (var taken = 0; student.Verdict is null; taken++)
        {
            Assert.True(taken < MaxStepsTaken, "The steps go round for ever.");
            step = student.Take(step, steps[step - 1]);
        }

        return student;
    }

    /// <summary>Returns the number of the step to take next.</summary>
    private int Take(int step, string text)
    {
        nextStep = 0;
        foreach (var sentence in SentenceBreak().Split(text))
        {
            Obey(sentence);
            if (nextStep != 0 || Verdict is not null)
                return nextStep;
        }

        return step + 1;
    }

    private void Obey(string sentence)
    {
        if (Conditional().Match(sentence) is { Success: true } conditional)
        {
            if (Holds(conditional.Groups["condition"].Value))
                Obey(conditional.Groups["then"].Value);
            return;
        }

        if (Jump().Match(sentence) is { Success: true } jump)
        {
            nextStep = int.Parse(jump.Groups["step"].Value, CultureInfo.InvariantCulture);
            return;
        }

        Action action = sentence switch
        {
            "Bring the problem to standard equality form." => WriteEqualityForm,
            "Give each row that has no slack variable an artificial variable, at cost $M$." => AddArtificials,
            "Write the table, with the slack and artificial variables as the basis." => WriteTable,
            @"Work out each reduced cost, $r_h = c_h - c_B \cdot t_h$." => WorkOutReducedCosts,
            "The column $h$ with the most negative reduced cost enters." => ChooseColumn,
            "Among the rows with $t_{ih} > 0$, the one with the least ratio $b_i / t_{ih}$ leaves." => ChooseRow,
            "Normalise that row." => Normalise,
            "Eliminate column $h$ from the other rows." => Eliminate,
            "the problem is infeasible." => () => Verdict = Status.Infeasible,
            "the problem is unbounded." => () => Verdict = Status.Unbounded,
            "Otherwise the basic solution is optimal." => () => Verdict = Status.Optimal,
            _ => () => Assert.Fail($"Teach this class the sentence '{sentence}'"),
        };
        action();
    }

    private bool Holds(string condition) =>
        condition switch
        {
            "none is negative" => !HasNegativeReducedCost,
            "a reduced cost is negative" => HasNegativeReducedCost,
            "it has no positive entry" => !Rows.Any(i => a[i][h].IsPositive),
            "an artificial variable is positive" => Rows.Any(i => costs[basis[i]].OfM == 1 && b[i].IsPositive),
            _ => throw new InvalidOperationException($"Teach this class the condition '{condition}'."),
        };

    private void WriteEqualityForm()
    {
        names.AddRange(problem.VariableNames);
        costs.AddRange(problem.Costs.Select(cost => (Fraction.Zero, -problem.Direction * cost)));

        var signs = problem.Constraints.Select(row => row.RightHandSide.IsNegative ? -1 : 1).ToList();
        foreach (var (i, row) in problem.Constraints.Index())
        {
            a.Add([.. problem.DenseRow(i).Select(entry => signs[i] * entry)]);
            b.Add(signs[i] * row.RightHandSide);
        }

        foreach (var (i, row) in problem.Constraints.Index().Where(row => row.Item.Relation != Relation.Equal))
        {
            var entry = row.Relation == Relation.AtMost ? signs[i] : -signs[i];
            AddColumn($"s{i + 1}", i, entry, ofM: 0);
        }
    }

    private void AddArtificials()
    {
        foreach (var i in Rows.Where(i => !unitColumns.ContainsKey(i)))
            AddColumn($"a{i + 1}", i, entry: 1, ofM: 1);
    }

    private void AddColumn(string name, int row, int entry, int ofM)
    {
        if (entry == 1)
            unitColumns[row] = names.Count;

        names.Add(name);
        costs.Add((ofM, 0));
        foreach (var i in Rows)
            a[i].Add(i == row ? entry : 0);
    }

    private void WriteTable() => basis = [.. Rows.Select(i => unitColumns[i])];

    private void WorkOutReducedCosts()
    {
        reducedCosts = [.. costs];
        foreach (var i in Rows)
        {
            var (ofM, plain) = costs[basis[i]];
            reducedCosts = [.. reducedCosts.Select((r, j) => (r.OfM - ofM * a[i][j], r.Plain - plain * a[i][j]))];
        }
    }

    private void ChooseColumn() => h = reducedCosts.IndexOf(reducedCosts.Min());

    private void ChooseRow()
    {
        leavingRow = Rows.Where(i => a[i][h].IsPositive).MinBy(i => b[i] / a[i][h]);
        basis[leavingRow] = h;
        Entered.Add(names[h]);
    }

    private void Normalise()
    {
        var pivot = a[leavingRow][h];
        a[leavingRow] = a[leavingRow].ConvertAll(entry => entry / pivot);
        b[leavingRow] /= pivot;
    }

    private void Eliminate()
    {
        foreach (var i in Rows.Where(i => i != leavingRow))
        {
            var multiple = a[i][h];
            a[i] = [.. a[i].Zip(a[leavingRow], (entry, pivotRowEntry) => entry - multiple * pivotRowEntry)];
            b[i] -= multiple * b[leavingRow];
        }
    }

    [GeneratedRegex(@"(?<=\.) ")]
    private static partial Regex SentenceBreak();

    [GeneratedRegex("^(If|Otherwise, if) (?<condition>[^,]+), (?<then>.*)$")]
    private static partial Regex Conditional();

    [GeneratedRegex(@"^[Gg]o (back )?to step (?<step>\d)\.$")]
    private static partial Regex Jump();
}
