using Simplex.Analysis;
using Simplex.Analysis.WhatIf;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Analysis;

/// <summary>Each range of the sensitivity report, from the inequalities that keep the last tableau optimal.</summary>
internal sealed class RangeViews(Tableau tableau, SolveOptions options)
{
    /// <summary>With more variables and constraints than this, each range starts folded.</summary>
    private const int MaxUnfolded = 8;

    /// <summary>With more than this, the working would run to too many pages.</summary>
    private const int MaxRanges = 30;

    private readonly LinearProgram problem = tableau.Form.Problem;
    private readonly SignConvention convention = new(tableau, options.Style);

    /// <summary>The letter for the change, which no variable has.</summary>
    private readonly Phrase delta = Var(tableau.Form.UnusedName("Δ"));

    private bool IsDictionary => options.Style == TableauStyle.Dictionary;

    private string Noun => IsDictionary ? "dictionary" : "tableau";

    public static Block Of(Solution solution, SolveOptions options, Deadline deadline)
    {
        if (solution.Outcome is not Optimal)
            return new Paragraph(Phrase.Of(SensitivityViews.WhyNone(solution)));

        if (RangeCount(solution.Problem) > MaxRanges || !TableauSize.IsReadable(solution.Problem))
        {
            return new Paragraph(
                $"This problem is too large to work out its ranges by hand. Use --show sensitivity to list them."
            );
        }

        var views = new RangeViews(solution.OptimalTableau(deadline), options);
        var report = options.Show.HasFlag(Sections.Sensitivity) ? SensitivityReport.Of(solution, deadline) : null;
        return views.All(report);
    }

    private static int RangeCount(LinearProgram problem) => problem.Variables.Count + problem.Constraints.Count;

    /// <param name="report">The report that stands above this working, if there is one.</param>
    private Stack All(SensitivityReport? report)
    {
        var costs = problem.Variables.Select((_, j) => new CostRange(tableau, j)).ToList();
        var rightSides = problem.Constraints.Select((_, i) => new RightSideRange(tableau, i)).ToList();
        Phrase introduction =
            $"Change one number of the problem by {delta}, and ask how large {delta} can be "
            + $"before this last {Noun} stops being optimal.";

        return Stack.Of([
            new Paragraph(Phrase.Sentences(introduction, convention.NegatedObjectiveNote)),
            TableauGrid.Of(tableau, options),
            .. costs.Select(OfCost),
            .. rightSides.Select(OfRightSide),
            report is null || Agrees(report, costs, rightSides) ? null : OtherBasisNote(),
        ]);
    }

    private static bool Agrees(SensitivityReport report, List<CostRange> costs, List<RightSideRange> rightSides)
    {
        var costsAgree = costs.Index().All(cost => cost.Item.Allowance == report.OfCost(cost.Index));
        return costsAgree && rightSides.Index().All(side => side.Item.Allowance == report.OfRightSide(side.Index));
    }

    private Paragraph OtherBasisNote() =>
        new(
            $"More than one basis is optimal, and this {Noun} has another than the report above. "
                + $"So some ranges differ, and each is right for its own basis.",
            Tone.Quiet
        );

    private Block Part(Phrase title, params Block?[] working)
    {
        if (RangeCount(problem) > MaxUnfolded)
            return new Fold(title, Stack.Of(working));

        return Stack.Of([new Heading(title, IsMinor: true), .. working]);
    }

    private Block OfCost(CostRange range, int variable)
    {
        var name = ShortName(problem.VariableNames[variable]);
        var cost = problem.Costs[variable];
        Phrase change =
            $"Make it {Changed(cost)}, which adds {Unbroken($"{delta} × {name}")} to {ObjectiveName(problem)}.";
        Phrase conclusion =
            $"{Interval(range.Allowance)} The same point stays optimal while the coefficient is "
            + $"{Bold(RangeInWords(range.Allowance.Around(cost)))}.";

        var rows = range.Conditions.Select(entry => Row(entry, convention.Sign, $"it cannot rise from 0"));
        return Part(
            $"The coefficient of {name}",
            new Paragraph(Phrase.Sentences(change, EffectOfCost(range, variable))),
            Conditions([.. rows], "The conditions on the objective row"),
            new Paragraph(conclusion)
        );
    }

    private Phrase EffectOfCost(CostRange range, int variable)
    {
        var name = problem.VariableNames[variable];
        var mustNot = $"must not become {convention.ImprovingSign}";
        if (NonBasicNames(tableau).Contains(name))
            return $"{ShortName(name)} is non-basic, so only its own {convention.EntryName} changes. That {mustNot}:";

        Phrase equation = $"The {Noun} says that {ShortName(name)} = {ConstantFirst(range.InNonBasicVariables)}.";
        if (range.Conditions.Count == 0)
            return $"{equation} That is a constant, so no {convention.EntryName} changes.";

        var names = Vars(range.Conditions.Select(entry => tableau.Form.Names[entry.Column]));
        return $"{equation} Substituting that changes the {convention.EntryName} for {names}. "
            + $"No such number may become {convention.ImprovingSign}:";
    }

    private Block OfRightSide(RightSideRange range)
    {
        var limit = SensitivitySentences.LimitName(range.Constraint, range.RightHandSide);
        Phrase title = $"The {limit} of {Label(range.Constraint.Name)}";
        if (range.BreaksDroppedRow)
        {
            Phrase dependent =
                $"The equations depend on one another, so changing this one alone makes them contradict each other. "
                + $"Its {limit} must stay {Bold($"exactly {range.RightHandSide}")}.";
            return Part(title, new Paragraph(dependent));
        }

        var value = Affine(tableau.Objective, range.ShadowPrice, delta);
        Phrase conclusion =
            $"{Interval(range.Allowance)} The same basis stays optimal while the {limit} is "
            + $"{Bold(RangeInWords(range.Allowance.Around(range.RightHandSide)))}. "
            + $"In that range {Unbroken($"{ObjectiveName(problem)} = {value}")}, "
            + $"so the shadow price is {range.ShadowPrice}.";

        var rows = range.Conditions.Select(basic => Row(basic, sign: 1, $"its variable is free"));
        return Part(
            title,
            new Paragraph($"Make it {Changed(range.RightHandSide)}. {EffectOfRightSide(range)}"),
            Conditions([.. rows], "The conditions on the basic variables"),
            new Paragraph(conclusion)
        );
    }

    private Phrase EffectOfRightSide(RightSideRange range)
    {
        const string Requirement = "None may become negative:";
        if (range.OwnColumn is not { } own)
        {
            return $"An equation has no slack, so use its column of the inverse {RevisedViews.Inverse}, which is "
                + $"where an artificial variable for it would end up. Each basic variable gains {delta} times its "
                + $"entry in that column. {Requirement}";
        }

        var (column, sign) = own;
        var kind = tableau.Form.Columns[column].Role == ColumnRole.Slack ? "slack" : "surplus";
        var name = ColumnName(tableau, column);
        if (tableau.BasicColumns.Contains(column))
            return $"Its {kind} {name} is basic, and takes up the whole change. No basic variable may become negative:";

        // A dictionary has moved the column to the other side of its equations.
        var verb = (IsDictionary ? -sign : sign) > 0 ? "gains" : "loses";
        var where = IsDictionary ? "its coefficient of" : "its entry under";
        return $"Its {kind} is {name}, so each basic variable {verb} {delta} times {where} {name}. {Requirement}";
    }

    private static Grid? Conditions(List<Cell[]> rows, string label) =>
        rows.Count == 0 ? null : new Grid(GridKind.Algebra, rows, label);

    /// <summary>"s₁: 1/2 − Δ ≥ 0, so Δ ≤ 1/2", with the signs that the style prints.</summary>
    private Cell[] Row(RangeCondition condition, int sign, Phrase whyWaived)
    {
        var relation = sign > 0 ? "≥ 0" : "≤ 0";
        Phrase outcome = $"always true";
        if (condition.IsWaived)
            outcome = $"no limit, since {whyWaived}";
        else if (condition.Limit is { } limit)
            outcome = $"so {delta} {(condition.Rate.IsPositive ? "≥" : "≤")} {limit}";

        return
        [
            new Cell($"{ColumnName(tableau, condition.Column)}:", Marks.Left),
            new Cell(Affine(sign * condition.Value, sign * condition.Rate, delta)),
            new Cell(condition.IsWaived ? Phrase.Empty : Phrase.Of(relation), Marks.Left),
            new Cell(outcome, Marks.Left | Marks.Aside),
        ];
    }

    private Phrase Changed(Fraction number) => Unbroken($"{number} + {delta}").AsTypedIn(problem);

    private Phrase Interval(Allowance allowance) =>
        (-allowance.Decrease, allowance.Increase) switch
        {
            ({ IsZero: true }, { IsZero: true }) => $"So {Unbroken($"{delta} = 0")}.",
            ({ } low, { } high) => $"So {Unbroken($"{low} ≤ {delta} ≤ {high}")}.",
            ({ } low, null) => $"So {Unbroken($"{delta} ≥ {low}")}.",
            (null, { } high) => $"So {Unbroken($"{delta} ≤ {high}")}.",
            _ => $"So nothing limits {delta}.",
        };
}
