using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Kinds;

/// <summary>A problem to solve. Where it has an optimum, the status is a fifth of the credit, the point a half and the value the rest.</summary>
internal sealed class SolveQuestion(ExerciseInstance drawn, Outcome outcome) : Question(drawn)
{
    private static readonly Fraction ForStatus = new(1, 5),
        ForPoint = new(1, 2),
        ForValue = new(3, 10);

    public override Phrase Task =>
        $"Solve this problem. Say whether it is optimal, infeasible or unbounded; if it is optimal, give an optimal point and the value of {Var(Problem.ObjectiveName)}. {Rounding.Rule}";

    public override string Form =>
        AnswerSheet.Form(
            "The status is optimal, infeasible or unbounded. Only an optimum needs the other lines.",
            [StatusLabel, .. Problem.VariableNames, Problem.ObjectiveName]
        );

    public override string RightAnswer =>
        AnswerSheet.Filled([
            (StatusLabel, OptionCatalog.Word(outcome.Status)),
            .. Optimum is { } best
                ? Problem
                    .VariableNames.Append(Problem.ObjectiveName)
                    .Zip(best.Point.Append(best.Value), (name, value) => (name, value.ToString()))
                : [],
        ]);

    private Best? Optimum => outcome is { BestValue: { } value, FeasiblePoint: { } point } ? new(point, value) : null;

    private string StatusLabel =>
        Problem.VariableNames.Contains(AnswerField.StatusLabel) ? "outcome" : AnswerField.StatusLabel;

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var sheet = new AnswerSheet(answer);
        string[] names = [.. Problem.VariableNames, Problem.ObjectiveName];
        AnswerField?[] coordinates = [.. Problem.VariableNames.Select(name => sheet.Take([name], names))];
        var valueField = sheet.Take([
            Problem.ObjectiveName,
            $"max {Problem.ObjectiveName}",
            $"min {Problem.ObjectiveName}",
            "z",
            "value",
            "objective",
            "optimal value",
            "objective value",
            "optimum",
            "max",
            "min",
        ]);
        var statusField = sheet.Take([StatusLabel]);

        // Whoever gives a point or a value says that there is an optimum.
        var status =
            statusField is null && coordinates.Append(valueField).Any(field => field is not null)
                ? Status.Optimal
                : sheet.Read(statusField, StatusLabel, field => field.Status());
        if (status is null)
            return sheet.Close(0, Phrase.Empty);
        if (status != Status.Optimal || Optimum is not { } best)
        {
            if (status != outcome.Status)
                sheet.Say(Slip.WrongStatus, WhyNot(status.Value, deadline));
            return sheet.Close(
                status == outcome.Status ? 1 : 0,
                $"The problem is indeed {OptionCatalog.Word(outcome.Status)}."
            );
        }

        TypedNumber?[] read =
        [
            .. coordinates.Select((field, j) => sheet.Read(field, names[j], field => field.Number())),
        ];
        var typed = Array.TrueForAll(read, number => number is not null)
            ? Array.ConvertAll(read, number => number!.Value)
            : null;
        var isPointRight =
            typed is not null && IsOptimalNear(typed, Allowance(typed, _ => Rounding.Tolerance), best, deadline);
        if (typed is not null)
            Explain(sheet, typed, isPointRight, best, deadline);

        var isValueRight =
            sheet.Read(valueField, names[^1], field => field.Number()) is { } value
            && JudgeValue(sheet, value, typed, isPointRight, best);
        return sheet.Close(
            ForStatus + (isPointRight ? ForPoint : 0) + (isValueRight ? ForValue : 0),
            $"That point is optimal, with {Var(Problem.ObjectiveName)} = {best.Value}."
        );
    }

    private Phrase WhyNot(Status claimed, Deadline deadline) =>
        (claimed, outcome) switch
        {
            (Status.Infeasible, _) =>
                $"The problem is not infeasible: {Named(new FeasibleSet(Problem, deadline).AnyPoint()!)} meets every constraint.",
            (_, { Status: Status.Infeasible }) =>
                $"The problem is not {OptionCatalog.Word(claimed)}. Try to find one point that meets {Clashing()} together.",
            (_, Unbounded ray) =>
                $"No point is optimal. Start at {Named(ray.Point)} and keep going in the direction {Named(ray.Ray)}: what happens to the constraints, and to {Var(Problem.ObjectiveName)}?",
            _ =>
                $"The problem is not unbounded: the constraints stop {Var(Problem.ObjectiveName)} from improving for ever. An unbounded region can still have a best point.",
        };

    private Phrase Clashing() =>
        outcome is not Infeasible proof || proof.Multipliers.All(multiplier => multiplier.IsZero)
            ? $"all the conditions"
            : CappedList([
                .. Problem
                    .Constraints.Where((_, i) => !proof.Multipliers[i].IsZero)
                    .Select(row => (Phrase)($"{Quoted(row)}")),
                $"the variables' signs",
            ]);

    /// <summary>How far each coordinate may be from the number meant. A fraction, and an integer variable, are exact.</summary>
    private Func<int, Fraction> Allowance(TypedNumber[] typed, Func<int, Fraction> forPlaces) =>
        j => typed[j].Places is { } places && !Problem.Variables[j].IsInteger ? forPlaces(places) : 0;

    // There may be a whole face of optima, so the question is whether any of them rounds to the point typed.
    private bool IsOptimalNear(TypedNumber[] typed, Func<int, Fraction> allowance, Best best, Deadline deadline)
    {
        if (
            typed.Index().All(number => (number.Item.Value - best.Point[number.Index]).Abs() <= allowance(number.Index))
        )
            return true;

        var box = Problem.Variables.Select(
            (variable, j) => variable.Between(typed[j].Value - allowance(j), typed[j].Value + allowance(j))
        );
        return FeasibleSet.Solve(Problem.With(constraints: Problem.Constraints.Concat(box)), deadline).BestValue
            == best.Value;
    }

    private void Explain(AnswerSheet sheet, TypedNumber[] typed, bool isRight, Best best, Deadline deadline)
    {
        var point = Problem.ByVariable(typed.Select(number => number.Value));
        var z = Problem.ObjectiveName;
        if (isRight)
            sheet.Aside($"Your point is optimal.");
        else if (
            IsOptimalNear(
                typed,
                Allowance(typed, places => places is > 0 and < 20 ? Rounding.Unit(places) : 0),
                best,
                deadline
            )
        )
            sheet.Say(
                Slip.Rounding,
                $"Your point is very near an optimal one, but is rounded too roughly. {Rounding.Rule}"
            );
        else if (
            Inequality.BrokenAt(Problem, point, Allowance(typed, places => places > 0 ? Rounding.Tolerance : 0)) is
            { } side
        )
            sheet.Say(
                Slip.InfeasiblePoint,
                $"Your point {Named(point)} is not feasible. It {CounterexampleText.Breach(Problem, side, point)}."
            );
        else if (
            Problem.Variables.Where((variable, j) => variable.IsInteger && !point[j].IsInteger).FirstOrDefault() is
            { } broken
        )
            sheet.Say(
                Slip.Integrality,
                $"Your point meets the constraints, but {Var(broken.Name)} must be a whole number."
            );
        else if (
            point.Any(value => !value.IsZero)
            && FeasibleSet.Solve(Problem.With(objective: -Problem.Objective), deadline).BestValue
                == -Problem.ObjectiveAt(point)
        )
            sheet.Say(
                Slip.WrongSense,
                $"Your point is feasible, but it is the worst one: it {(Problem.Direction > 0 ? "minimises" : "maximises")} {Var(z)}, and the problem asks for the opposite."
            );
        else
            sheet.Say(
                Slip.NotOptimal,
                $"Your point {Named(point)} is feasible, with {Var(z)} = {Problem.ObjectiveAt(point)}, but it can be bettered.{Better(point, best)}"
            );
    }

    // Half way to the optimum is feasible and better, and leaves the rest to the student.
    private Phrase Better(ExactVector point, Best best) =>
        Problem.ByVariable(point.Zip(best.Point, (from, to) => (from + to) / 2)) is var halfway
        && Checker.FindFault(Problem, halfway) is null
        && Problem.ObjectiveAt(halfway) != Problem.ObjectiveAt(point)
            ? $" For one, {Named(halfway)} gives {Problem.ObjectiveAt(halfway)}."
            : Phrase.Empty;

    private bool JudgeValue(AnswerSheet sheet, TypedNumber value, TypedNumber[]? typed, bool isPointRight, Best best)
    {
        var z = Problem.ObjectiveName;
        var atPoint = typed is null ? (Fraction?)null : Problem.ObjectiveAt([.. typed.Select(number => number.Value)]);

        // Putting a rounded point into the objective is correct work, although it magnifies the rounding.
        var followsPoint = atPoint is { } own && Rounding.Accepts(value, own);
        if (Rounding.Accepts(value, best.Value) || (isPointRight && followsPoint))
        {
            sheet.Aside($"Your value of {Var(z)} is right.");
            return true;
        }

        if (followsPoint)
            sheet.Aside($"Your value of {Var(z)} is right for your point, but is not the optimum.");
        else if (Rounding.Accepts(value, -best.Value))
            sheet.Say(
                Slip.Sign,
                $"Your value has the wrong sign. If you worked with −{Var(z)}, change the sign back at the end."
            );
        else if (Rounding.IsRough(value, best.Value))
            sheet.Say(Slip.Rounding, $"Your value is nearly right, but is rounded too roughly. {Rounding.Rule}");
        else
            sheet.Say(
                Slip.WrongValue,
                isPointRight
                    ? $"{Var(z)} is not {value.Value} there. Put your point into the objective again."
                    : (Phrase)($"The optimal value of {Var(z)} is not {value.Value}.")
            );
        return false;
    }

    /// <summary>An optimum, with or without integer variables.</summary>
    private sealed record Best(ExactVector Point, Fraction Value);
}
