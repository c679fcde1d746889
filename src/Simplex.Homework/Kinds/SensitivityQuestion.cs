using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Rendering.Documents;
using Simplex.Solving;
using Simplex.Tableaux.Methods;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Kinds;

/// <summary>Shadow prices and ranges, to be read from an optimal tableau. Each line has equal weight, and each end of a range half of it.</summary>
internal sealed class SensitivityQuestion : Question
{
    private readonly SensitivityReport report;

    public SensitivityQuestion(ExerciseInstance drawn, Deadline deadline)
        : base(drawn)
    {
        if (Problem.Constraints.Any(row => row.Relation == Relation.Range))
            throw new SimplexException(
                "A sensitivity exercise needs one right-hand side for each constraint. Write each range as two constraints."
            );

        report = Solver.Solve(Problem, SolveOptions.Default, deadline) is { Status: Status.Optimal } solution
            ? solution.Sensitivity()
            : throw new LimitException("The problem could not be solved in time.");
        if (report.IsDegenerate || report.Ranging.HasTies)
            throw new UnsuitableException(
                "The optimum is degenerate or not unique, so its prices and ranges depend on the basis. Change a number."
            );
        Given = TableauEngine.LastTableau(Problem, Options.Solve, deadline);
    }

    public override Tableau Given { get; }

    public override Phrase Task
    {
        get
        {
            var parts = Options
                .Asks.Distinct()
                .Order()
                .Select(
                    Phrase (asked) =>
                        asked switch
                        {
                            SensitivityTopic.Prices =>
                                $"the shadow price of each constraint (the change in {Var(Problem.ObjectiveName)} for each unit more on its right-hand side)",
                            SensitivityTopic.Rhs => $"the range of each right-hand side over which its price holds",
                            _ => $"the range of each objective coefficient over which the same point is optimal",
                        }
                );
            return $"From the optimal tableau, find {CappedList(parts)}. {Rounding.Rule}";
        }
    }

    public override string Form =>
        AnswerSheet.Form(
            Ranges.Any()
                ? "Write a range as its two ends, as in [2, 5] or [-inf, 9]."
                : "Write one number on each line.",
            Lines.Select(line => line.Label)
        );

    public override string RightAnswer => AnswerSheet.Filled(Lines);

    private IEnumerable<ConstraintSensitivity> Priced =>
        report.Constraints.Where(_ => Options.Asks.Contains(SensitivityTopic.Prices));

    private IEnumerable<Ranged> Ranges =>
        [
            .. report
                .Constraints.Where(_ => Options.Asks.Contains(SensitivityTopic.Rhs))
                .Select(row => new Ranged(
                    [$"rhs range {row.Name}", $"range {row.Name}", $"rhs {row.Name}"],
                    $"the right-hand side of {row.Name}",
                    row.RightHandSide,
                    row.Range,
                    row.Slack.IsZero
                        ? "It ends where a basic variable falls to 0."
                        : "This constraint has slack: it can be loosened for ever, and tightened until it binds."
                )),
            .. report
                .Variables.Where(_ => Options.Asks.Contains(SensitivityTopic.Costs))
                .Select(variable => new Ranged(
                    [$"cost range {variable.Name}", $"cost {variable.Name}", $"range {variable.Name}"],
                    $"the coefficient of {Var(variable.Name)}",
                    variable.Cost,
                    variable.Range,
                    variable.ReducedCost.IsZero
                        ? "It ends where an entry of the objective row falls to 0."
                        : "This variable is not basic: its coefficient can worsen for ever, and improve by its reduced cost."
                )),
        ];

    private IEnumerable<(string Label, string Value)> Lines =>
        [
            .. Priced.Select(row => ($"price {row.Name}", row.ShadowPrice.ToString())),
            .. Ranges.Select(line =>
                (line.Labels[0], $"[{line.Range.Low?.ToString() ?? "-inf"}, {line.Range.High?.ToString() ?? "inf"}]")
            ),
        ];

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var (sheet, labels) = (new AnswerSheet(answer), Lines.Select(line => line.Label).ToList());
        var right = Fraction.Zero;
        foreach (var row in Priced)
        {
            var typed = sheet.Read(
                sheet.Take([$"price {row.Name}", $"shadow price {row.Name}", $"dual {row.Name}"], labels),
                $"price {row.Name}",
                field => field.Number()
            );
            right += sheet.Check(typed, row.ShadowPrice, Rounding, $"The price of {row.Name}", number =>
                WrongPrice(row, number)
            )
                ? 1
                : 0;
        }

        foreach (var line in Ranges)
        {
            if (sheet.Read(sheet.Take(line.Labels, labels), line.Labels[0], field => field.Range()) is var (low, high))
                right += JudgeRange(sheet, line, low, high);
        }

        return sheet.Close(right / labels.Count, $"Every figure is correct.");
    }

    private Finding WrongPrice(ConstraintSensitivity row, TypedNumber typed) =>
        !row.Slack.IsZero
            ? new(
                Slip.WrongPrice,
                $"The price of {row.Name} is not {typed.Value}. That constraint has {row.Slack} to spare at the optimum, so what would one unit more be worth?"
            )
        : Rounding.Accepts(typed, -row.ShadowPrice)
            ? new(
                Slip.Sign,
                $"The price of {row.Name} has the wrong sign. Ask whether a larger right-hand side loosens or tightens it, and which way {Var(Problem.ObjectiveName)} then moves."
            )
        : new(
            Slip.WrongPrice,
            $"The price of {row.Name} is not {typed.Value}. {(row.Constraint.Relation == Relation.Equal ? "Raise its right-hand side by 1 and keep the same basis." : "Its size is in the objective row, under that constraint's slack or surplus variable.")}"
        );

    private Fraction JudgeRange(AnswerSheet sheet, Ranged line, TypedNumber? low, TypedNumber? high)
    {
        var (lowIsRight, highIsRight) = (Is(low, line.Range.Low), Is(high, line.Range.High));
        if (lowIsRight && highIsRight)
            return 1;

        var (fall, rise) = (line.Now - line.Range.Low, line.Range.High - line.Now);
        if ((Is(low, -fall) || Is(low, fall)) && Is(high, rise))
            sheet.Say(
                Slip.ChangeForRange,
                $"For {line.What} you gave how far it may fall and rise. The range is the values themselves: start from {line.Now}."
            );
        else if ((lowIsRight || IsRough(low, line.Range.Low)) && (highIsRight || IsRough(high, line.Range.High)))
            sheet.Say(
                Slip.Rounding,
                $"The range for {line.What} is nearly right, but is rounded too roughly. {Rounding.Rule}"
            );
        else
            sheet.Say(
                Slip.WrongRange,
                $"In the range for {line.What}, {(lowIsRight ? "the upper end is" : highIsRight ? "the lower end is" : "both ends are")} wrong. {line.Hint}"
            );
        return lowIsRight || highIsRight ? new Fraction(1, 2) : 0;

        bool Is(TypedNumber? typed, Fraction? end) =>
            typed is { } number ? end is { } exact && Rounding.Accepts(number, exact) : end is null;

        static bool IsRough(TypedNumber? typed, Fraction? end) =>
            typed is { } number && end is { } exact && Rounding.IsRough(number, exact);
    }

    /// <summary>A number whose range is asked for, with the labels that an answer may give it.</summary>
    private sealed record Ranged(
        string[] Labels,
        Phrase What,
        Fraction Now,
        (Fraction? Low, Fraction? High) Range,
        string Hint
    );
}
