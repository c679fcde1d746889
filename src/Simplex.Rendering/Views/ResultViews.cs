using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Vertices;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>The answer, and why it is true.</summary>
internal static class ResultViews
{
    /// <summary>A point with more coordinates goes in a table instead of a sentence.</summary>
    public const int MaxInlineCoordinates = 8;

    /// <summary>A longer table of values starts folded.</summary>
    private const int MaxUnfoldedRows = 15;

    private const int MaxNameLength = 60;

    /// <summary>The violation of a constraint that floating-point solvers commonly overlook.</summary>
    private const double UsualFeasibilityTolerance = 1e-7;

    public static Block Of(Solution solution, Deadline deadline)
    {
        List<Block?> blocks = [Verdict(solution.Problem, solution.Outcome)];
        if (solution.Options.Relax)
            blocks.Add(new Paragraph($"Integrality is ignored.", Tone.Quiet));

        blocks.Add(Evidence(solution, deadline));
        if (solution.Verified)
        {
            Phrase verified = $"✓ Verified: an independent checker accepted this certificate, in exact arithmetic.";
            blocks.Add(new Paragraph(verified, Tone.Quiet));
        }

        return Stack.Of(blocks);
    }

    /// <summary>The answer in one line.</summary>
    public static Paragraph Verdict(LinearProgram problem, Outcome outcome)
    {
        var objective = ClippedName(problem.ObjectiveName);
        if (outcome is LimitReached limit)
            return new Paragraph(Stopped(objective, limit), Tone.Warning);

        if (outcome.BestValue is { } value && outcome.FeasiblePoint is { } point)
        {
            var extremum = problem.Sense == Sense.Maximize ? "maximum" : "minimum";
            var optimum = Bold($"{objective} = {value}");
            return new Paragraph($"{Bold($"Optimal:")} the {extremum} is {optimum}{AtPoint(point)}.", Tone.Verdict);
        }

        if (outcome.Status == Status.Infeasible)
            return new Paragraph($"{Bold($"Infeasible:")} no point meets all the constraints.", Tone.Verdict);

        var largeOrSmall = problem.Sense == Sense.Maximize ? "large" : "small";
        return new Paragraph(
            $"{Bold($"Unbounded:")} {objective} can be made as {largeOrSmall} as you like.",
            Tone.Verdict
        );
    }

    /// <summary>A variable's name, cut short if a file has given it a very long one.</summary>
    public static Phrase ClippedName(string name) => Var(Excerpt.Of(name, MaxNameLength));

    /// <summary>The table of a point that is too long for a sentence. Null for a shorter point, or none.</summary>
    public static Block? LongPointTable(ExactVector? point)
    {
        if (point is null || point.Count <= MaxInlineCoordinates)
            return null;

        return PointTable(point);
    }

    public static Block PointTable(ExactVector point) => NonZeros(point, "Variable", "Value", ClippedName);

    public static Block RayTable(ExactVector ray) => NonZeros(ray, "Variable", "Ray component", ClippedName);

    /// <summary>"z = 1 + 2t": the objective at the point plus t times the ray.</summary>
    public static Phrase ObjectiveAlongRay(LinearProgram problem, Phrase name, ExactVector point, ExactVector ray)
    {
        var value = Affine(problem.ObjectiveAt(point), problem.Costs.Dot(ray), Var("t"));
        return Unbroken($"{name} = {value}");
    }

    private static Phrase Stopped(Phrase objective, LimitReached limit)
    {
        var stopped = Phrase.Sentences(Bold($"Stopped at a limit, with nothing proved."), Phrase.Of(limit.Reason));
        if (limit.Value is { } value && limit.Point is { } point)
            return $"{stopped} The best point found has {objective} = {value}{AtPoint(point)}.";

        return stopped;
    }

    /// <summary>", at x = 1, y = 2", where that fits in the sentence.</summary>
    private static Phrase AtPoint(ExactVector point)
    {
        if (point.Count == 0 || point.Count > MaxInlineCoordinates)
            return Phrase.Empty;

        return $", at {Assignments(point)}";
    }

    /// <summary>What supports the verdict: worked in full for a small problem, and in tables for a large one.</summary>
    private static Block? Evidence(Solution solution, Deadline deadline)
    {
        var problem = solution.Problem;
        var isSmall = ModelViews.IsSmall(problem) && TableauSize.IsReadable(problem);
        return solution.Outcome switch
        {
            Optimal optimal when isSmall => OptimumViews.OfSmallProblem(solution, optimal, deadline),
            Optimal optimal => OptimumViews.OfLargeProblem(problem, optimal),
            Infeasible infeasible when isSmall => SmallContradiction(problem, infeasible, deadline),
            Infeasible infeasible => LargeContradiction(problem, infeasible),
            Unbounded unbounded => Ray(problem, unbounded),
            _ => LongPointTable(solution.Outcome.FeasiblePoint),
        };
    }

    private static Stack SmallContradiction(LinearProgram problem, Infeasible infeasible, Deadline deadline)
    {
        var conflict = new Conflict(problem, infeasible, deadline);
        return Stack.Of(ConflictViews.Of(conflict), TinyContradictionWarning(problem, infeasible));
    }

    private static Stack LargeContradiction(LinearProgram problem, Infeasible infeasible) =>
        Stack.Of(
            new Paragraph(
                $"These multiples of the constraints add up to an inequality "
                    + $"that no point within the variables' bounds can meet."
            ),
            NonZeros(infeasible.Multipliers, "Constraint", "Multiplier", Label),
            TinyContradictionWarning(problem, infeasible)
        );

    // The multipliers y add the constraints up to 0 ≤ gap, with gap < 0. That shows that at every point some
    // constraint is broken by at least −gap / Σ|yᵢ|.
    private static Paragraph? TinyContradictionWarning(LinearProgram problem, Infeasible infeasible)
    {
        var zeroCosts = new Fraction[problem.Variables.Count];
        if (Checker.DualBound(problem, zeroCosts, infeasible.Multipliers) is not { } gap)
            return null;

        var totalSize = infeasible.Multipliers.Sum(y => Math.Abs((double)y));
        var isTiny = -(double)gap < UsualFeasibilityTolerance * totalSize;
        if (!isTiny)
            return null;

        return new Paragraph(
            $"The contradiction is tiny, less than 1e-7 for each constraint, so a floating-point solver may not "
                + $"notice it. Rounded decimals in the model may be the cause.",
            Tone.Warning
        );
    }

    private static Block Ray(LinearProgram problem, Unbounded unbounded)
    {
        var t = Var("t");
        var fitsSentence = problem.Variables.Count <= MaxInlineCoordinates;
        var ray = fitsSentence ? Face.Primitive(unbounded.Ray) : unbounded.Ray;
        var objective = ObjectiveAlongRay(problem, Var(problem.ObjectiveName), unbounded.Point, ray);
        if (fitsSentence)
        {
            return new Paragraph(
                $"The point {Named(unbounded.Point)} + {t}{Tuple(ray)} is feasible for every {Unbroken($"{t} ≥ 0")}, "
                    + $"and there {objective}."
            );
        }

        var claim = new Paragraph(
            $"From a feasible point, {t} times this ray stays feasible for every {t} ≥ 0, and there {objective}."
        );
        return Stack.Of(claim, RayTable(ray));
    }

    /// <summary>A table of the entries that are not 0.</summary>
    private static Block NonZeros(
        ExactVector vector,
        string nameHeading,
        string valueHeading,
        Func<string, Phrase> writeName
    )
    {
        var positions = Enumerable.Range(0, vector.Count).Where(k => !vector[k].IsZero).ToList();
        var values = valueHeading.ToLowerInvariant() + "s";
        Phrase summary = $"{positions.Count} of {vector.Count} {values} {IsOrAre(positions.Count)} not 0";
        if (positions.Count == 0)
            return new Paragraph($"{summary}.");

        Phrase[] headings = [Phrase.Of(nameHeading), Phrase.Of(valueHeading)];
        var rows = positions.Select(Phrase[] (k) => [writeName(vector.Names[k]), $"{vector[k]}"]);
        var table = ArrayViews.Listing($"Non-zero {values}", headings, positions.Count, rows);
        if (positions.Count > MaxUnfoldedRows)
            return new Fold(summary, table);

        return Stack.Of(new Paragraph($"{summary}:"), table);
    }
}
