using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>A problem as a textbook sets it.</summary>
internal static class ModelViews
{
    private const int MaxConstraints = 40;
    private const int MaxVariables = 40;
    private const int MaxTerms = 800;

    /// <summary>Whether a person could read the whole model. A larger one is summarised.</summary>
    public static bool IsSmall(LinearProgram problem) =>
        problem.Constraints.Count <= MaxConstraints
        && problem.Variables.Count <= MaxVariables
        && TermCount(problem) <= MaxTerms;

    /// <summary>How many coefficients of the constraints are not 0.</summary>
    public static int TermCount(LinearProgram problem) => problem.Rows.Sum(row => row.Length);

    public static Block Of(LinearProgram problem) => Stack.Of(Statement(problem), ReadingNotes.All(problem));

    /// <summary>The model and what its variables stand for, without its notes. Its rows match a plot's lines.</summary>
    public static Block Statement(LinearProgram problem, Figure? plot = null)
    {
        var meanings = IsSmall(problem) ? VariableMeanings.List(problem) : null;
        return meanings is null ? Formulas(problem, plot) : Stack.Of(Formulas(problem, plot), meanings);
    }

    /// <summary>The mathematics alone, with its numbers as they were typed.</summary>
    public static Block Formulas(LinearProgram problem, Figure? plot = null)
    {
        if (!IsSmall(problem))
            return ModelSummary.Of(problem);

        // Terms line up by variable, as in print, and the objective lines up with them if it has any terms.
        var isAligned = problem.Variables.Count <= TermCells.MaxVariables;
        List<Block> blocks = [];
        List<Cell[]> rows = [];
        if (isAligned && problem.Costs.Any(cost => !cost.IsZero))
            rows.Add(AlignedObjective(problem));
        else
            blocks.Add(UnalignedObjective(problem));

        for (var i = 0; i < problem.Constraints.Count; i++)
            rows.Add(isAligned ? AlignedConstraint(problem, i, plot) : UnalignedConstraint(problem, i));

        if (rows.Count > 0)
            blocks.Add(new Grid(GridKind.Algebra, rows, "The problem"));
        blocks.Add(new Paragraph($"with {Domains(problem.Variables)}."));
        return new Stack(blocks, Role: "model").AsTypedIn(problem);
    }

    /// <summary>"x₁, x₂ ≥ 0; y free; x₁ integer"</summary>
    public static Phrase Domains(IReadOnlyList<Variable> variables)
    {
        var binaries = variables.Where(variable => variable.IsBinary).ToList();
        var others = variables.Except(binaries).ToList();
        var integers = others.FindAll(variable => variable.IsInteger);

        List<Phrase> clauses = [];
        foreach (var group in others.GroupBy(variable => (variable.Lower, variable.Upper)))
            clauses.Add(Bounds(Names(group), group.Key.Lower, group.Key.Upper));
        if (integers.Count > 0)
            clauses.Add($"{Names(integers)} integer");
        if (binaries.Count > 0)
            clauses.Add($"{Names(binaries)} binary");
        return Phrase.Join("; ", clauses);
    }

    private static Phrase Names(IEnumerable<Variable> variables) =>
        CommaSeparated(variables.Select(variable => variable.Name));

    private static Phrase Bounds(Phrase names, Fraction? lower, Fraction? upper) =>
        (lower, upper) switch
        {
            (null, null) => $"{names} free",
            ({ } low, null) => $"{names} ≥ {low}",
            (null, { } high) => $"{names} ≤ {high}",
            ({ } low, { } high) when low == high => $"{names} = {low}",
            ({ } low, { } high) => $"{low} ≤ {names} ≤ {high}",
        };

    private static Paragraph UnalignedObjective(LinearProgram problem)
    {
        var objective = problem.Combination(problem.Costs, problem.Objective.Constant);
        return new Paragraph($"{SenseVerb(problem)} {Var(problem.ObjectiveName)} = {Algebra.Of(objective)}");
    }

    /// <summary>The objective's constant takes the two cells of a constraint's relation and right-hand side.</summary>
    private static Cell[] AlignedObjective(LinearProgram problem) =>
        [
            new Cell(Phrase.Of(SenseVerb(problem)), Marks.Left),
            new Cell($"{Var(problem.ObjectiveName)} ="),
            .. TermCells.OfSum(problem.Costs, problem.VariableNames),
            .. TermCells.OfLaterTerm(problem.Objective.Constant, Phrase.Empty),
            Cell.Blank,
        ];

    private static Cell[] UnalignedConstraint(LinearProgram problem, int i)
    {
        var row = problem.Constraints[i];
        return [SubjectTo(i), new Cell($"{Label(row.Name)}:", Marks.Left), new Cell(Algebra.Of(row), Marks.Left)];
    }

    private static Cell[] AlignedConstraint(LinearProgram problem, int i, Figure? plot)
    {
        var row = problem.Constraints[i];
        var lowerLimit = Cell.Blank;
        if (row.Relation == Relation.Range && row.Lower is { } lower)
            lowerLimit = new Cell($"{lower} ≤");

        Phrase name = $"({Label(row.Name)})";
        if (plot?.RowKeys?.GetValueOrDefault(row.Name) is { } key)
            name = new Tagged(name, key);

        return
        [
            SubjectTo(i),
            lowerLimit,
            .. TermCells.OfSum(problem.DenseRow(i), problem.VariableNames),
            new Cell(Phrase.Of(Symbol(row.Relation))),
            new Cell($"{row.RightHandSide}"),
            new Cell(name, Marks.Aside | Marks.Left),
        ];
    }

    private static Cell SubjectTo(int row) => new(row == 0 ? $"subject to" : Phrase.Empty, Marks.Left);
}
