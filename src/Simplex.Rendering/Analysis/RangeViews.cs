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
internal sealed class RangeViews(Tableau tableau, SolveOptions options, Lazy<SensitivityReport> report)
{
    /// <summary>With more variables and constraints than this, each range starts folded.</summary>
    private const int MaxUnfolded = 8;

    /// <summary>With more than this, the working would run to too many pages.</summary>
    private const int MaxRanges = 30;

    private const string Requirement = "None may become negative:";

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

        var report = new Lazy<SensitivityReport>(() => SensitivityReport.Of(solution, deadline));
        return new RangeViews(solution.OptimalTableau(deadline), options, report).All();
    }

    private static int RangeCount(LinearProgram problem) => problem.Variables.Count + problem.Constraints.Count;

    private Stack All()
    {
        var costs = problem.Variables.Select((_, j) => new CostRange(tableau, j)).ToList();
        var rightSides = problem.Constraints.Select((_, i) => new RightSideRange(tableau, i)).ToList();
        Phrase introduction =
            $"Change one number of the problem by {delta}, and ask how large {delta} can be "
            + $"before this last {Noun} stops being optimal.";
        var contradictsReport = options.Show.HasFlag(Sections.Sensitivity) && !Agrees(report.Value, costs, rightSides);

        return Stack.Of([
            new Paragraph(Phrase.Sentences(introduction, convention.NegatedObjectiveNote)),
            TableauGrid.Of(tableau, options),
            DegeneracyWarning(),
            .. costs.Select(OfCost),
            .. rightSides.Select(OfRightSide),
            contradictsReport ? OtherBasisNote() : null,
        ]);
    }

    private static bool Agrees(SensitivityReport report, List<CostRange> costs, List<RightSideRange> rightSides)
    {
        var costsAgree = costs.Index().All(cost => cost.Item.Allowance == report.OfCost(cost.Index));
        return costsAgree && rightSides.Index().All(side => side.Item.Allowance == report.OfRightSide(side.Index));
    }

    private Paragraph? DegeneracyWarning()
    {
        // A free variable may pass through 0, so its being there limits nothing.
        var zeros = tableau
            .BasicColumns.Where((column, row) => tableau.Rows[row].RightHandSign == 0 && !tableau.Form.IsSplit(column))
            .Select(column => tableau.Form.Names[column])
            .ToList();
        if (zeros.Count == 0)
            return null;

        return new Paragraph(
            $"{Bold($"This {Noun} is degenerate:")} {Vars(zeros)} {IsOrAre(zeros.Count)} basic but 0. "
                + $"Another basis for the same point could give other ranges and prices, "
                + $"and a shadow price may hold in one direction only.",
            Tone.Warning
        );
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

    private Block OfRightSide(RightSideRange range, int constraint)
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
            new Paragraph($"Make it {Changed(range.RightHandSide)}. {EffectOfRightSide(range, constraint)}"),
            Conditions([.. rows], "The conditions on the basic variables"),
            new Paragraph(Phrase.Sentences(conclusion, BeyondTheRange(range, constraint, limit)))
        );
    }

    /// <summary>The true rate in each direction in which the range allows no move at all.</summary>
    private Phrase BeyondTheRange(RightSideRange range, int constraint, string limit)
    {
        List<Phrase> rates = [];
        if (range.Allowance.Increase is { IsZero: true })
        {
            var above = report.Value.Constraints[constraint].PriceAbove;
            rates.Add($"raising the {limit} a little {SensitivitySentences.EffectPerUnit(problem, above)}");
        }

        if (range.Allowance.Decrease is { IsZero: true })
        {
            var below = report.Value.Constraints[constraint].PriceBelow;
            rates.Add($"lowering the {limit} a little {SensitivitySentences.EffectPerUnit(problem, -below)}");
        }

        if (rates.Count == 0)
            return Phrase.Empty;

        return $"{Bold($"That price need not hold outside the range:")} solving again shows that {Phrase.List(rates)}.";
    }

    private Phrase EffectOfRightSide(RightSideRange range, int constraint)
    {
        Phrase negation =
            $"This row was multiplied by −1 for the first {Noun}, so there the change is {Unbroken($"−{delta}")}.";
        if (range.OwnColumn is { } own)
        {
            var isNegated = tableau.Form.Rows[tableau.Form.Columns[own.Column].Source].Sign < 0;
            return Phrase.Sentences(isNegated ? negation : Phrase.Empty, EffectThroughSlack(own.Column, own.Sign));
        }

        var isEquationNegated = tableau.Form.Rows.Where(row => row.Constraint == constraint).All(row => row.Sign < 0);
        var verb = isEquationNegated ? "loses" : "gains";
        Phrase effect =
            $"An equation has no slack, so use its column of the inverse {RevisedViews.Inverse}, which is "
            + $"where an artificial variable for it would end up. Each basic variable {verb} {delta} times its "
            + $"entry in that column. {Requirement}";
        return Phrase.Sentences(isEquationNegated ? negation : Phrase.Empty, effect);
    }

    private Phrase EffectThroughSlack(int column, int sign)
    {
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
