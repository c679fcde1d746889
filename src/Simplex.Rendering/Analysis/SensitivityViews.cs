using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using Simplex.Solving;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The sensitivity report, laid out as Excel and LINDO do, with a sentence for each price.</summary>
internal static class SensitivityViews
{
    private const int MaxLines = 30;

    /// <summary>In a report that is cut short, so many prices still get their sentence.</summary>
    private const int MaxSentences = 5;

    public static Block Of(Solution solution, SolveOptions options, Deadline deadline)
    {
        var problem = solution.Problem;
        if (solution.Outcome is Optimal)
        {
            var report = solution.Sensitivity(deadline);
            return Stack.Of(
                options.Show.HasFlag(Sections.Result) ? null : ResultViews.Verdict(problem, solution.Outcome),
                report.Ranging.Optimum.Point.Equals(solution.Values)
                    ? null
                    : new Paragraph($"The report is of another optimal vertex, with the same value.", Tone.Quiet),
                Of(report, options, deadline)
            );
        }

        if (solution.Outcome is not IntegerOptimal best || problem.Variables.All(variable => variable.IsInteger))
            return new Paragraph(Phrase.Of(WhyNone(solution)));

        var held = problem.With(
            variables: problem.Variables.Select(
                (variable, j) =>
                    variable.IsInteger ? new Variable(variable.Name, best.Point[j], best.Point[j]) : variable
            )
        );
        var rest = Solver.Solve(held, SolveOptions.Default with { TimeLimit = options.TimeLimit }, deadline);
        return Stack.Of(
            new Paragraph(
                $"{WhyNone(solution)} The report below holds the integer variables at their optimal values. It is true only while those stay as they are, and a change may make others better.",
                Tone.Warning
            ),
            rest.Outcome is LimitReached limit
                ? throw new LimitException(limit.Reason)
                : Of(rest.Sensitivity(deadline), options, deadline)
        );
    }

    /// <summary>Why a solution has no report, and what to ask for instead.</summary>
    public static string WhyNone(Solution solution) =>
        solution.Outcome switch
        {
            IntegerOptimal =>
                "An integer optimum has no shadow prices or ranges, since it moves in jumps. Add --relax for those of the relaxation.",
            IntegerInfeasible =>
                "There is no integer point, and so no optimum to be sensitive. Add --relax for the report of the relaxation.",
            Infeasible =>
                "The problem is infeasible, so it has no prices or ranges. Add --vary with a conflicting constraint's name to see how far its right-hand side must move.",
            Unbounded =>
                "The problem is unbounded, so it has no prices or ranges. Add --vary with the name of a variable on the ray to see which costs would give an optimum.",
            _ => "The solve stopped at a limit, so there is no optimal basis to report on.",
        };

    public static Block Of(SensitivityReport report, SolveOptions options, Deadline deadline)
    {
        // A long report starts with what matters: the variables in use and the constraints with a price.
        var isCut = Math.Max(report.Variables.Count, report.Constraints.Count) > MaxLines;
        var variables = report.Variables.OrderBy(line => isCut && line.Value.IsZero).Take(MaxLines).ToList();
        var constraints = report.Constraints.OrderBy(line => isCut && line.ShadowPrice.IsZero).Take(MaxLines).ToList();
        report.Prepare(variables.Select(line => line.Column), constraints.Select(line => line.Row), deadline);

        var (name, sentences) = (Objective(report.Problem), isCut ? MaxSentences : MaxLines);
        var whole = Stack.Of(
            new Heading($"Variables", IsMinor: true),
            Table(variables),
            Shortened(variables.Count, report.Variables.Count, "variables, starting with those that are not 0"),
            constraints.Count == 0 ? null : new Heading($"Constraints", IsMinor: true),
            Table(constraints),
            Shortened(
                constraints.Count,
                report.Constraints.Count,
                "constraints, starting with those that have a price"
            ),
            new Paragraph(
                $"A shadow price is the change in {name} per unit added to the right-hand side, and a reduced cost the change per unit that the variable is forced up. Within a coefficient's range the point stays optimal; within a right-hand side's range the price holds. One number changes at a time.",
                Tone.Quiet
            ),
            new Bullets([
                .. constraints.Take(sentences).Select(line => Sentence(line, findsSides: !isCut)),
                .. variables.Where(line => !line.ReducedCost.IsZero).Take(sentences).Select(Sentence),
            ]),
            report.IsDegenerate
                ? new Paragraph(
                    $"{Bold($"The basis is degenerate:")} a basic variable sits at a bound. Where an allowable increase or decrease is 0, the price may hold on the other side only. Every range holds, but another basis could give other prices and other ranges.",
                    Tone.Warning
                )
                : null,
            report.Ranging.HasTies
                ? new Paragraph(
                    $"A non-basic variable has a reduced cost of 0, so there may be other optimal points, and a price may hold beyond its range.",
                    Tone.Quiet
                )
                : null
        );
        return isCut && options.Numbers == NumberFormat.Fraction ? new WithNumbers(NumberFormat.Decimal, whole) : whole;

        static Paragraph? Shortened(int shown, int all, string which) =>
            shown == all
                ? null
                : new Paragraph(
                    $"These are {shown} of {all} {which}. The JSON and Sensitivity() in C# have them all.",
                    Tone.Quiet
                );
    }

    public static Block Of(VariableSensitivity line) => Stack.Of(Table([line]), new Paragraph(Sentence(line)));

    public static Block Of(ConstraintSensitivity line) =>
        Stack.Of(Table([line]), new Paragraph(Sentence(line, findsSides: true)));

    private static Grid? Table(List<VariableSensitivity> lines) =>
        lines.Count == 0
            ? null
            : Grid.Table(
                "Sensitivity of the objective's coefficients",
                [$"Variable", $"Value", $"Reduced cost", $"Coefficient", $"Allowable increase", $"Allowable decrease"],
                lines.Select(line =>
                    (Phrase[])
                        [
                            Short(line.Name),
                            $"{line.Value}",
                            $"{line.ReducedCost}",
                            $"{line.Cost}",
                            OrInfinity(line.AllowableIncrease),
                            OrInfinity(line.AllowableDecrease),
                        ]
                )
            );

    private static Grid? Table(List<ConstraintSensitivity> lines) =>
        lines.Count == 0
            ? null
            : Grid.Table(
                "Sensitivity of the right-hand sides",
                [
                    $"Constraint",
                    $"Value",
                    $"Slack",
                    $"Shadow price",
                    $"Right-hand side",
                    $"Allowable increase",
                    $"Allowable decrease",
                ],
                lines.Select(line =>
                    (Phrase[])
                        [
                            Label(line.Name),
                            $"{line.Value}",
                            $"{line.Slack}",
                            $"{line.ShadowPrice}",
                            $"{line.RightHandSide}",
                            OrInfinity(line.AllowableIncrease),
                            OrInfinity(line.AllowableDecrease),
                        ]
                )
            );

    private static Phrase Sentence(VariableSensitivity line)
    {
        var (problem, name) = (line.Report.Problem, Short(line.Name));
        var isHeldDown = (problem.Direction * line.ReducedCost).IsNegative;
        Phrase range = $"The point stays optimal while its coefficient is {Within(line.Range)}.";
        return line.ReducedCost.IsZero ? $"{name} is {line.Value}. {range}"
            : line.Range is (null, null)
                ? $"{name} is fixed at {line.Value}. At the margin, each unit more {Effect(problem, line.ReducedCost)}."
            : (Phrase)
                $"{name} stays at {line.Value}: at the margin, each unit {(isHeldDown ? "more" : "less")} {Effect(problem, isHeldDown ? line.ReducedCost : -line.ReducedCost)}. {range}";
    }

    private static Phrase Sentence(ConstraintSensitivity line, bool findsSides)
    {
        var (problem, name) = (line.Report.Problem, Label(line.Name));
        var side =
            line.Constraint.Relation != Relation.Range ? "right-hand side"
            : line.RightHandSide == line.Constraint.Upper ? "upper limit"
            : "lower limit";
        if (!line.Slack.IsZero)
            return $"{name} has {line.Slack} to spare, so its price is 0: nothing changes while its {side} is {Within(line.Range)}.";
        if (
            findsSides
            && (line.PriceAbove, line.PriceBelow) is var (above, below)
            && (above != line.ShadowPrice || below != line.ShadowPrice)
        )
            return $"{Bold($"The price of {name} is one-sided.")} {Move("Raising", above)}, but {Move("lowering", -below)}.";

        return $"Each unit added to the {side} of {name} {Effect(problem, line.ShadowPrice)}, while that stays {Within(line.Range)}.";

        Phrase Move(string verb, Fraction? change) =>
            $"{verb} {(verb == "Raising" ? $"its {side}" : "it")} a little {(change is { } rate ? $"{Effect(problem, rate)}{(rate.IsZero ? "" : " per unit")}" : (Phrase)$"leaves no feasible point")}";
    }
}
