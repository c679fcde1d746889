using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Pivoting;
using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Kinds;

/// <summary>The primal simplex method by hand, from a feasible tableau.</summary>
internal sealed class PivotQuestion : Question
{
    /// <summary>The most pivots that an exercise may need.</summary>
    public const int MaxPivots = 12;

    private readonly PivotChoiceChecker referee;
    private readonly List<Tableau> path;

    public PivotQuestion(ExerciseInstance drawn, Deadline deadline)
        : base(drawn)
    {
        if (
            Options.Solve.Basis.Count > 0
            && Problem.ToStandardForm(Options.Solve).Basis(Options.Solve.Basis).Fault is { } fault
        )
            throw new UnsuitableException($"--basis does not name a basis. {fault}");

        Given = Problem.ToTableau(Options.Solve);
        if (Given.ObjectiveKind != ObjectiveKind.Objective || !Given.IsFeasible)
            throw new UnsuitableException(
                "A pivot exercise needs a feasible first tableau. Use only ≤ rows with non-negative right-hand sides, or name a feasible --basis."
            );

        deadline.Check();
        referee = new PivotChoiceChecker(Options.Rule, Given.BasicColumns);
        path = [.. referee.After(Given).Take(Options.Pivots ?? MaxPivots + 1)];
        if (path.Count is 0 or > MaxPivots)
            throw new UnsuitableException(
                path.Count == 0
                    ? "The first tableau is the last, so there is no pivot to make."
                    : $"The problem takes more than {MaxPivots} pivots. Ask for the first few with --pivots."
            );
    }

    public override Tableau Given { get; }

    public override Phrase Task =>
        $"Starting from this tableau, {(Options.Pivots is { } count ? $"make {CountOf(count, "pivot")} of the simplex method, or fewer if it ends" : (Phrase)($"carry the simplex method to its end"))}, and type each tableau. {referee.Statement} If the problem turns out to be unbounded, write 'unbounded' under the last. {Rounding.Rule}";

    public override string Form =>
        $"# Type the next tableau under this one, after a blank line. Write 68/3, not 22 2/3.\n{TypedTableaux.Write(Given)}\n";

    public override string RightAnswer =>
        string.Join("\n\n", path.Prepend(Given).Select(TypedTableaux.Write))
        + (path.Count != Options.Pivots && PivotChoiceChecker.Unlimited(path[^1]) is not null ? "\n\nunbounded" : "");

    protected override Marking Judge(string answer, Deadline deadline) =>
        new PivotMarker(Given, referee, Rounding, Options.Pivots, deadline).Mark(
            TypedTableaux.Read(answer, Given.Columns, Problem.ObjectiveName, Given.Rows.Count + 1),
            path.Count
        );
}
