using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using Simplex.Solving;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;

namespace Simplex.Rendering.Analysis;

/// <summary>The sensitivity report, laid out as Excel and LINDO do, with a sentence for each price.</summary>
internal static class SensitivityViews
{
    /// <summary>The most lines in each table. A report with more is cut short.</summary>
    private const int MaxLines = 30;

    /// <summary>In a report that is cut short, so many prices still get their sentence.</summary>
    private const int MaxSentences = 5;

    public static Block Of(Solution solution, SolveOptions options, Deadline deadline)
    {
        if (solution.Outcome is Optimal)
            return OfOptimum(solution, options, deadline);

        var hasContinuousVariable = solution.Problem.Variables.Any(variable => !variable.IsInteger);
        if (solution.Outcome is IntegerOptimal optimal && hasContinuousVariable)
            return WithIntegersHeld(solution, optimal, options, deadline);

        return new Paragraph(Phrase.Of(WhyNone(solution)));
    }

    public static Block Of(SensitivityReport report, SolveOptions options, Deadline deadline)
    {
        // A long report starts with what matters: the variables in use and the constraints with a price.
        var isLong = Math.Max(report.Variables.Count, report.Constraints.Count) > MaxLines;
        var variables = report.Variables.ToList();
        var constraints = report.Constraints.ToList();
        if (isLong)
        {
            variables = [.. variables.OrderBy(line => line.Value.IsZero).Take(MaxLines)];
            constraints = [.. constraints.OrderBy(line => line.ShadowPrice.IsZero).Take(MaxLines)];
        }

        report.Prepare(variables.Select(line => line.Column), constraints.Select(line => line.Row), deadline);
        var view = Stack.Of(
            VariablePart(variables, report.Variables.Count),
            ConstraintPart(constraints, report.Constraints.Count),
            HowToRead(report.Problem),
            Sentences(variables, constraints, isLong),
            DegeneracyWarning(report),
            TieNote(report)
        );

        if (isLong && options.Numbers == NumberFormat.Fraction)
            return new WithNumbers(NumberFormat.Decimal, view);

        return view;
    }

    public static Block Of(VariableSensitivity line) =>
        Stack.Of(VariableTable([line]), new Paragraph(SensitivitySentences.Of(line)));

    public static Block Of(ConstraintSensitivity line) =>
        Stack.Of(ConstraintTable([line]), new Paragraph(SensitivitySentences.Of(line, checksBothSides: true)));

    /// <summary>Why a solution has no report, and what to ask for instead.</summary>
    public static string WhyNone(Solution solution)
    {
        switch (solution.Outcome)
        {
            case IntegerOptimal:
                return "An integer optimum has no shadow prices or ranges, since it moves in jumps. "
                    + "Add --relax to get them for the problem with fractions allowed.";
            case IntegerInfeasible:
                return "There is no whole-number solution, and so no optimum to report on. "
                    + "Add --relax for a report on the problem with fractions allowed.";
            case Infeasible:
                return "The problem is infeasible, so it has no prices or ranges. "
                    + "Add --vary with a conflicting constraint's name to see how far its right-hand side must move.";
            case Unbounded:
                return "The problem is unbounded, so it has no prices or ranges. "
                    + "Add --vary with a variable that grows without limit, to see which costs would give an optimum.";
            default:
                return "The solve stopped at a limit, so there is no optimal basis to report on.";
        }
    }

    private static Stack OfOptimum(Solution solution, SolveOptions options, Deadline deadline)
    {
        var report = SensitivityReport.Of(solution, deadline);
        List<Block> blocks = [];
        if (!options.Show.HasFlag(Sections.Result))
            blocks.Add(ResultViews.Verdict(solution.Problem, solution.Outcome));
        if (!report.Ranging.Optimum.Point.Equals(solution.Values))
            blocks.Add(new Paragraph($"This report is about another corner that is just as good.", Tone.Quiet));

        blocks.Add(Of(report, options, deadline));
        return Stack.Of(blocks);
    }

    /// <summary>The report of the linear program that is left when each integer variable is fixed.</summary>
    private static Stack WithIntegersHeld(
        Solution solution,
        IntegerOptimal optimal,
        SolveOptions options,
        Deadline deadline
    )
    {
        var variables = solution.Problem.Variables.Select((variable, j) => HeldIfInteger(variable, optimal.Point[j]));
        var problem = solution.Problem.With(variables: variables);
        var held = Solver.Solve(problem, SolveOptions.Default with { TimeLimit = options.TimeLimit }, deadline);
        if (held.Outcome is LimitReached limit)
            throw new LimitException(limit.Reason);

        var warning = new Paragraph(
            $"{WhyNone(solution)} The report below holds the integer variables at their optimal values. "
                + $"It is true only while those stay as they are, and a change may make other values better.",
            Tone.Warning
        );
        return Stack.Of(warning, Of(SensitivityReport.Of(held, deadline), options, deadline));
    }

    private static Variable HeldIfInteger(Variable variable, Fraction value) =>
        variable.IsInteger ? new Variable(variable.Name, value, value) : variable;

    private static Stack VariablePart(List<VariableSensitivity> lines, int total) =>
        Stack.Of(
            new Heading($"Variables", IsMinor: true),
            lines.Count == 0 ? null : VariableTable(lines),
            CutShortNote(lines.Count, total, "variables, starting with those that are not 0")
        );

    private static Stack? ConstraintPart(List<ConstraintSensitivity> lines, int total)
    {
        if (lines.Count == 0)
            return null;

        return Stack.Of(
            new Heading($"Constraints", IsMinor: true),
            ConstraintTable(lines),
            CutShortNote(lines.Count, total, "constraints, starting with those that have a price")
        );
    }

    private static Paragraph? CutShortNote(int shown, int total, string which)
    {
        if (shown == total)
            return null;

        return new Paragraph(
            $"These are {shown} of {total} {which}. The JSON and Sensitivity() in C# have them all.",
            Tone.Quiet
        );
    }

    private static Grid VariableTable(List<VariableSensitivity> lines) =>
        Grid.Table(
            "Sensitivity of the objective's coefficients",
            [$"Variable", $"Value", $"Reduced cost", $"Coefficient", $"Allowable increase", $"Allowable decrease"],
            lines.Select(VariableRow)
        );

    private static Phrase[] VariableRow(VariableSensitivity line) =>
        [
            ShortName(line.Name),
            WithDecimal(line.Value),
            WithDecimal(line.ReducedCost),
            Phrase.Of(line.Cost).AsTypedIn(line.Report.Problem),
            Allowable(line.AllowableIncrease),
            Allowable(line.AllowableDecrease),
        ];

    private static Grid ConstraintTable(List<ConstraintSensitivity> lines)
    {
        Phrase[] headings =
        [
            $"Constraint",
            $"Value",
            $"Slack",
            $"Shadow price",
            $"Right-hand side",
            $"Allowable increase",
            $"Allowable decrease",
        ];
        return Grid.Table("Sensitivity of the right-hand sides", headings, lines.Select(ConstraintRow));
    }

    private static Phrase[] ConstraintRow(ConstraintSensitivity line) =>
        [
            Label(line.Name),
            line.Value == line.RightHandSide ? RightHandSide(line) : WithDecimal(line.Value),
            WithDecimal(line.Slack),
            WithDecimal(line.ShadowPrice),
            RightHandSide(line),
            Allowable(line.AllowableIncrease),
            Allowable(line.AllowableDecrease),
        ];

    private static Phrase RightHandSide(ConstraintSensitivity line) =>
        Phrase.Of(line.RightHandSide).AsTypedIn(line.Report.Problem);

    private static Phrase Allowable(Fraction? change) => change is { } size ? WithDecimal(size) : OrInfinity(change);

    private static Paragraph HowToRead(LinearProgram problem) =>
        new(
            $"A shadow price is the change in {ObjectiveName(problem)} for each unit added to a right-hand side. "
                + $"A reduced cost is the change for each unit that a variable is forced up. "
                + $"If a coefficient moves by no more than is allowed, the same point stays optimal. "
                + $"If a right-hand side does, its shadow price still holds. "
                + $"Both assume that no other number changes.",
            Tone.Quiet
        );

    private static Bullets Sentences(
        List<VariableSensitivity> variables,
        List<ConstraintSensitivity> constraints,
        bool isLong
    )
    {
        var maxEach = isLong ? MaxSentences : MaxLines;
        List<Phrase> sentences = [];
        foreach (var line in constraints.Take(maxEach))
            sentences.Add(SensitivitySentences.Of(line, checksBothSides: !isLong));
        foreach (var line in variables.Where(line => !line.ReducedCost.IsZero).Take(maxEach))
            sentences.Add(SensitivitySentences.Of(line));
        return new Bullets(sentences);
    }

    private static Paragraph? DegeneracyWarning(SensitivityReport report)
    {
        if (!report.IsDegenerate)
            return null;

        return new Paragraph(
            $"{Bold($"The basis is degenerate:")} more constraints and bounds meet here than are needed. "
                + $"Where an allowable increase or decrease is 0, the shadow price may hold in one direction only. "
                + $"Every range shown is safe, but another basis for this point could give others.",
            Tone.Warning
        );
    }

    private static Paragraph? TieNote(SensitivityReport report)
    {
        if (!report.Ranging.HasTies)
            return null;

        return new Paragraph(
            $"A non-basic variable has a reduced cost of 0, so there may be other optimal points, "
                + $"and a price may hold beyond its range.",
            Tone.Quiet
        );
    }
}
