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

    private readonly PivotChoiceChecker choiceChecker;

    /// <summary>The tableaux of a right answer, after the given one.</summary>
    private readonly List<Tableau> path;

    public PivotQuestion(ExerciseInstance instance, Deadline deadline)
        : base(instance)
    {
        Given = FeasibleFirstTableau(Problem, Options.Solve);
        deadline.Check();

        // One pivot more than the maximum is enough to show that the problem takes too many.
        choiceChecker = new PivotChoiceChecker(Options.Rule, Given.BasicColumns);
        path = [.. choiceChecker.TableauxAfter(Given).Take(Options.Pivots ?? MaxPivots + 1)];
        if (path.Count == 0)
            throw new UnsuitableException("The first tableau is the last, so there is no pivot to make.");
        if (path.Count > MaxPivots)
        {
            throw new UnsuitableException(
                $"The problem takes more than {MaxPivots} pivots. Ask for the first few with --pivots."
            );
        }
    }

    public override Tableau Given { get; }

    public override Phrase Instructions =>
        $"Starting from this tableau, {HowFarToGo()}, and type each tableau. {choiceChecker.RuleInWords} "
        + $"If the problem turns out to be unbounded, write 'unbounded' under the last. {Rounding.Rule}";

    public override string Form =>
        "# Type the next tableau under this one, after a blank line. Write 68/3, not 22 2/3.\n"
        + TypedTableauWriter.Write(Given)
        + "\n";

    public override string RightAnswer
    {
        get
        {
            var paragraphs = path.Prepend(Given).Select(TypedTableauWriter.Write).ToList();
            var needsConclusion = path.Count != Options.Pivots;
            if (needsConclusion && PivotChoiceChecker.UnboundedColumn(path[^1]) is not null)
                paragraphs.Add("unbounded");

            return string.Join("\n\n", paragraphs);
        }
    }

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var work = TypedTableauReader.Read(answer, Given.Columns, Problem.ObjectiveName, Given.Rows.Count + 1);
        var marker = new PivotMarker(Given, choiceChecker, Rounding, Options.Pivots, deadline);
        return marker.Mark(work, path.Count);
    }

    private static Tableau FeasibleFirstTableau(LinearProgram problem, SolveOptions options)
    {
        if (options.Basis.Count > 0 && problem.ToStandardForm(options).Basis(options.Basis).Fault is { } fault)
            throw new UnsuitableException($"--basis does not name a basis. {fault}");

        var tableau = problem.ToTableau(options);
        if (tableau.ObjectiveKind != ObjectiveKind.Original || !tableau.IsFeasible)
        {
            throw new UnsuitableException(
                "A pivot exercise needs a feasible first tableau. "
                    + "Use only ≤ rows with non-negative right-hand sides, or name a feasible --basis."
            );
        }

        return tableau;
    }

    private Phrase HowFarToGo()
    {
        if (Options.Pivots is { } count)
            return $"make {CountOf(count, "pivot")} of the simplex method, or fewer if it ends";

        return $"carry the simplex method to its end";
    }
}
