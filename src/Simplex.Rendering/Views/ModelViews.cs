using Simplex.Basics;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>A problem as a textbook sets it.</summary>
internal static class ModelViews
{
    private const int MaxRows = 40;
    private const int MaxTerms = 800;
    private const int MaxAlignedColumns = 10;
    private const int MaxNotes = 20;

    /// <summary>Whether a person could read the whole model. A larger one is summarised.</summary>
    public static bool IsSmall(LinearProgram problem) =>
        problem.Constraints.Count <= MaxRows
        && problem.Variables.Count <= MaxRows
        && problem.Rows.Sum(row => row.Length) <= MaxTerms;

    public static Block Of(LinearProgram problem) => Stack.Of(Statement(problem), Notes(problem));

    public static Block Notes(LinearProgram problem) =>
        Stack.Of(
            problem
                .Notes.Take(MaxNotes)
                .Select(note => new Paragraph(
                    $"{Bold($"{note.Severity.ToString()}.")} {Excerpt.Of(note.ToString(), 600)}",
                    note.Severity == Severity.Note ? Tone.Quiet : Tone.Warning
                ))
        );

    /// <summary>The model without its notes.</summary>
    public static Block Statement(LinearProgram problem)
    {
        if (!IsSmall(problem))
            return Summary(problem);

        // Terms line up by variable, as in print, unless that would leave a wide table mostly empty.
        var aligned = problem.Variables.Count <= MaxAlignedColumns;
        var constant = problem.Objective.Constant;
        var sense = problem.Sense == Sense.Maximize ? "maximise" : "minimise";
        var objective = new Paragraph(
            $"{sense} {Var(problem.ObjectiveName)} = {Algebra.Of(problem.Combination(problem.Costs, constant))}"
        );
        List<IReadOnlyList<Cell>> rows =
        [
            .. problem.Constraints.Select((row, i) => aligned ? Row(row, i) : Line(row, i)),
        ];
        if (aligned && !problem.Costs.All(cost => cost.IsZero))
        {
            Cell[] end = constant.IsZero
                ? [Cell.Blank, Cell.Blank]
                : [new(constant.IsNegative ? $"−" : (Phrase)$"+"), new($"{constant.Abs()}")];
            rows.Insert(
                0,
                [
                    new(Phrase.Of(sense), Marks.Left),
                    new($"{Var(problem.ObjectiveName)} ="),
                    .. Terms(problem.Costs, problem.VariableNames),
                    .. end,
                    Cell.Blank,
                ]
            );
            objective = null;
        }

        return new Stack(
            Stack
                .Of(
                    objective,
                    rows.Count == 0 ? null : new Grid(GridKind.Algebra, rows, "The problem"),
                    new Paragraph($"with {Domains(problem.Variables)}.")
                )
                .Blocks,
            "model"
        );

        static IReadOnlyList<Cell> Line(Constraint row, int i) =>
            [
                new(i == 0 ? $"subject to" : Phrase.Empty, Marks.Left),
                new($"{Label(row.Name)}:", Marks.Left),
                new(Algebra.Of(row), Marks.Left),
            ];

        IReadOnlyList<Cell> Row(Constraint row, int i) =>
            [
                new(i == 0 ? $"subject to" : Phrase.Empty, Marks.Left),
                new(row is { Relation: Relation.Range, Lower: { } lower } ? $"{lower} ≤" : Phrase.Empty),
                .. Terms(problem.DenseRow(i), problem.VariableNames),
                new(Phrase.Of(Symbol(row.Relation))),
                new($"{row.RightHandSide}"),
                new($"({Label(row.Name)})", Marks.Aside | Marks.Left),
            ];
    }

    /// <summary>Two cells for each variable, its sign and its term, blank where the coefficient is 0.</summary>
    public static IEnumerable<Cell> Terms(
        IReadOnlyList<Fraction> coefficients,
        IReadOnlyList<string> names,
        bool startsSum = true
    )
    {
        foreach (var (j, value) in coefficients.Index())
        {
            var term = Multiple(value, Var(names[j]));
            yield return value.IsZero || startsSum ? Cell.Blank : new Cell(value.IsNegative ? $"−" : (Phrase)$"+");
            yield return value.IsZero
                ? new Cell(startsSum && j == coefficients.Count - 1 ? $"0" : Phrase.Empty)
                : new Cell(startsSum && value.IsNegative ? $"−{term}" : term);
            startsSum &= value.IsZero;
        }
    }

    /// <summary>"x₁, x₂ ≥ 0; y free; x₁ integer"</summary>
    public static Phrase Domains(IReadOnlyList<Variable> variables)
    {
        var binaries = variables
            .Where(variable => variable is { IsInteger: true, Lower.IsZero: true } && variable.Upper == 1)
            .ToList();
        var others = variables.Except(binaries).ToList();
        var integers = others.FindAll(variable => variable.IsInteger);
        var bounds = others
            .GroupBy(variable => (variable.Lower, variable.Upper))
            .Select(
                Phrase (group) =>
                    group.Key switch
                    {
                        (null, null) => $"{Names(group)} free",
                        ({ } lower, null) => $"{Names(group)} ≥ {lower}",
                        (null, { } upper) => $"{Names(group)} ≤ {upper}",
                        ({ } lower, { } upper) => lower == upper
                            ? $"{Names(group)} = {lower}"
                            : (Phrase)$"{lower} ≤ {Names(group)} ≤ {upper}",
                    }
            );
        return Phrase.Join(
            "; ",
            [
                .. bounds,
                integers.Count == 0 ? Phrase.Empty : $"{Names(integers)} integer",
                binaries.Count == 0 ? Phrase.Empty : $"{Names(binaries)} binary",
            ]
        );

        static Phrase Names(IEnumerable<Variable> group) =>
            Phrase.Join(", ", group.Select(variable => Var(variable.Name)));
    }

    private static Paragraph Summary(LinearProgram problem)
    {
        var variables = problem.Variables;
        return new Paragraph(
            Phrase.Sentences(
                $"{(problem.Sense == Sense.Maximize ? "Maximise" : "Minimise")} {Var(Excerpt.Of(problem.ObjectiveName, 60))} over {Count(variables.Count, "variable")} and {Count(problem.Constraints.Count, "constraint")}, with {Count(problem.Rows.Sum(row => row.Length), "non-zero coefficient")}.",
                $"Variables: {Tally(("non-negative", variables.Count(v => v.IsNonNegative)), ("free", variables.Count(v => v.IsFree)), ("with other bounds", variables.Count(v => !v.IsFree && !v.IsNonNegative)))}{(problem.HasIntegers ? $"; {variables.Count(v => v.IsInteger)} of them integer" : "")}.",
                problem.Constraints.Count == 0
                    ? Phrase.Empty
                    : $"Constraints: {Tally(Rows("of ≤", Relation.AtMost), Rows("of ≥", Relation.AtLeast), Rows("of =", Relation.Equal), Rows("with two limits", Relation.Range))}."
            )
        );

        (string, int) Rows(string kind, Relation relation) =>
            (kind, problem.Constraints.Count(row => row.Relation == relation));

        static Phrase Tally(params (string Kind, int Count)[] counts) =>
            Phrase.List(counts.Where(entry => entry.Count > 0).Select(entry => (Phrase)$"{entry.Count} {entry.Kind}"));
    }
}
