using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Generating;
using Simplex.Homework.Setting;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Kinds;

/// <summary>The basic solution and the reduced costs of a basis, which the lecturer names or the dice choose. Each line has equal weight.</summary>
internal sealed class BasisQuestion : Question
{
    private const string Feasible = "feasible";
    private const int MaxDraws = 200;

    private readonly StandardForm standard;
    private readonly Basis basis;

    public BasisQuestion(ExerciseInstance drawn, SeededRandom dice)
        : base(drawn)
    {
        standard = Problem.ToStandardForm(drawn.Options.Solve);
        basis = drawn.Options.Solve.Basis.Count > 0 ? standard.Basis(drawn.Options.Solve.Basis) : Draw(dice);
        Options = drawn.Options.With("--basis", string.Join(',', basis.Variables));
        if (basis.Fault is { } fault)
            throw new UnsuitableException($"{basis} is no basis. {fault}");
    }

    public override ExerciseOptions Options { get; }

    /// <summary>The problem in the form whose columns the basis is chosen from.</summary>
    public LinearProgram Standard => standard.Problem;

    public override Phrase Task =>
        $"For the basis {VariableList(basis.Variables)} of the standard form, find the basic solution, say whether it is feasible, and find the reduced cost of each other variable. A negative reduced cost is one that lowers the cost. {Rounding.Rule}";

    public override string Form =>
        AnswerSheet.Form(
            "Answer 'feasible' with yes or no.",
            [.. basis.Variables, Feasible, .. NonBasic.Select(CostLabel)]
        );

    public override string RightAnswer =>
        AnswerSheet.Filled([
            .. basis.Variables.Select(name => (name, basis.Values[name].ToString())),
            (Feasible, basis.IsFeasible ? "yes" : "no"),
            .. NonBasic.Select(name => (CostLabel(name), basis.ReducedCosts[name].ToString())),
        ]);

    private IReadOnlyList<string> Columns => standard.Costs.Names;

    private IEnumerable<string> NonBasic => Columns.Except(basis.Variables);

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var sheet = new AnswerSheet(answer);
        TypedNumber?[] values =
        [
            .. basis.Variables.Select(name => sheet.Read(sheet.Take([name], Columns), name, field => field.Number())),
        ];
        var right = basis
            .Variables.Index()
            .Count(basic =>
                sheet.Check(values[basic.Index], basis.Values[basic.Item], Rounding, $"{Var(basic.Item)}", typed =>
                    WrongValue(basic.Item, typed, values)
                )
            );

        // The verdict is judged on the student's own values too, so that one slip costs one line.
        var feasible = sheet.Read(sheet.Take([Feasible, AnswerField.StatusLabel]), Feasible, field => field.YesOrNo());
        if (
            feasible == basis.IsFeasible
            || (
                Array.TrueForAll(values, value => value is not null)
                && feasible == !Array.Exists(values, value => value!.Value.Value.IsNegative)
            )
        )
            right++;
        else if (feasible is not null)
            sheet.Say(
                Slip.WrongStatus,
                $"A basic solution is feasible just when no basic variable is negative. Zero is allowed."
            );

        var labels = Columns.Select(CostLabel).ToList();
        foreach (var name in NonBasic)
        {
            var typed = sheet.Read(
                sheet.Take([CostLabel(name), $"reduced {name}", $"rc {name}", $"r {name}"], labels),
                CostLabel(name),
                field => field.Number()
            );
            right += sheet.Check(
                typed,
                basis.ReducedCosts[name],
                Rounding,
                $"The reduced cost of {Var(name)}",
                number => WrongCost(name, number)
            )
                ? 1
                : 0;
        }

        return sheet.Close(
            new(right, Columns.Count + 1),
            $"The basic solution is {(basis.IsFeasible ? "feasible" : "not feasible")}, and every reduced cost is correct."
        );
    }

    private static string CostLabel(string name) => $"reduced cost {name}";

    // The slack basis would ask for no work, and one that is degenerate invites an argument.
    private Basis Draw(SeededRandom dice)
    {
        var size = Basis.Independent(standard.Form)?.Rows.Count ?? 0;
        for (var attempt = 0; attempt < MaxDraws; attempt++)
        {
            int[] chosen = [.. dice.Order(Columns.Count).Take(size).Order()];
            if (
                chosen.Any(j => j < standard.Form.DecisionCount)
                && standard.Basis(chosen.Select(j => Columns[j])) is { Fault: null, IsDegenerate: false } drawn
            )
                return drawn;
        }

        throw new UnsuitableException("No basis worth asking about was found. Name one with --basis.");
    }

    private Finding WrongValue(string name, TypedNumber typed, TypedNumber?[] values)
    {
        if (Rounding.Accepts(typed, -basis.Values[name]))
            return new(
                Slip.Sign,
                $"{Var(name)} has the wrong sign. A basic variable may well be negative: the basis is then not feasible."
            );

        var text = (Phrase)($"{Var(name)} is not {typed.Value}.");
        if (Array.Exists(values, value => value is null))
            return new(Slip.WrongBasicValue, $"{text} Set the other variables to 0 and solve the equations.");

        var given = basis.Variables.Zip(values).ToDictionary(pair => pair.First, pair => pair.Second!.Value.Value);
        var point = new ExactVector(Columns, Columns.Select(column => given.GetValueOrDefault(column)));
        var worst = Standard.Constraints.MaxBy(row => (row.Left.ValueAt(point) - row.RightHandSide).Abs())!;
        return new(
            Slip.WrongBasicValue,
            $"{text} With your values, and the other variables at 0, the left side of {Quoted(worst)} is {worst.Left.ValueAt(point)}."
        );
    }

    private Finding WrongCost(string name, TypedNumber typed)
    {
        var (right, cost) = (basis.ReducedCosts[name], standard.Costs[name]);
        var method = (Phrase)(
            $"Take its own cost, {cost}, less the cost of the basic variables that one unit of it displaces."
        );
        return Rounding.Accepts(typed, -right)
                ? new(
                    Slip.Sign,
                    $"The reduced cost of {Var(name)} has the wrong sign. The problem is written as a minimum. {method}"
                )
            : Rounding.Accepts(typed, cost)
                ? new(Slip.WrongReducedCost, $"For {Var(name)} you gave the cost, not the reduced cost. {method}")
            : new(Slip.WrongReducedCost, $"The reduced cost of {Var(name)} is not {typed.Value}. {method}");
    }
}
