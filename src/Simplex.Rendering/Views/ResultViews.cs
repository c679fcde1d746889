using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Vertices;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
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

    public static Block Of(Solution solution, Deadline deadline)
    {
        var problem = solution.Problem;
        List<Block?> blocks = [Verdict(problem, solution.Outcome), ReadingNotes.Doubts(problem)];
        if (solution.Outcome is Infeasible infeasible)
            blocks.Add(NearMissViews.Of(problem, infeasible, deadline));
        if (solution.Options.Relax)
            blocks.Add(new Paragraph($"Any requirement to be a whole number is ignored here.", Tone.Quiet));

        blocks.Add(Evidence(solution, deadline));
        if (solution.Verified)
        {
            var mark = ReadingNotes.VerifiedMark(problem);
            Phrase verified = $"{mark}: a separate checker has confirmed the proof, in exact arithmetic.";
            blocks.Add(new Paragraph(verified, Tone.Quiet));
        }

        return Stack.Of(blocks);
    }

    /// <summary>The answer in one line.</summary>
    public static Paragraph Verdict(LinearProgram problem, Outcome outcome)
    {
        var objective = ClippedName(problem.ObjectiveName);
        if (outcome is LimitReached limit)
            return new Paragraph(Stopped(problem, limit), Tone.Warning);

        if (outcome.BestValue is { } value && outcome.FeasiblePoint is { } point)
        {
            var extremum = problem.Sense == Sense.Maximize ? "maximum" : "minimum";
            var optimum = Bold(Unbroken($"{objective} = {WithDecimal(value)}"));
            var where = AtPoint(problem, point);
            return new Paragraph($"{Bold($"Optimal:")} the {extremum} is {optimum}{where}.", Tone.Verdict);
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
    public static Block? LongPointTable(LinearProgram problem, ExactVector? point)
    {
        if (point is null || point.Count <= MaxInlineCoordinates)
            return null;

        return PointTable(problem, point);
    }

    public static Block PointTable(LinearProgram problem, ExactVector point)
    {
        return NonZeros(point, "Variable", "Value", NameAndMeaning);

        Phrase NameAndMeaning(string name)
        {
            var meaning = Excerpt.Of(VariableMeanings.Of(problem, name), MaxNameLength);
            return meaning.Length == 0 ? ClippedName(name) : $"{ClippedName(name)} ({meaning})";
        }
    }

    public static Block RayTable(ExactVector ray) => NonZeros(ray, "Variable", "Ray component", ClippedName);

    /// <summary>"z = 1 + 2t": the objective at the point plus t times the ray.</summary>
    public static Phrase ObjectiveAlongRay(LinearProgram problem, Phrase name, ExactVector point, ExactVector ray)
    {
        var value = Affine(problem.ObjectiveAt(point), problem.Costs.Dot(ray), Var("t"));
        return Unbroken($"{name} = {value}");
    }

    private static Phrase Stopped(LinearProgram problem, LimitReached limit)
    {
        var objective = ClippedName(problem.ObjectiveName);
        var stopped = Phrase.Sentences(Bold($"Stopped at a limit, with nothing proved."), Phrase.Of(limit.Reason));
        if (limit.Value is { } value && limit.Point is { } point)
            return $"{stopped} The best point found has {objective} = {WithDecimal(value)}{AtPoint(problem, point)}.";

        return stopped;
    }

    /// <summary>", at x = 1, y = 2", where that fits in the sentence.</summary>
    private static Phrase AtPoint(LinearProgram problem, ExactVector point)
    {
        if (point.Count == 0 || point.Count > MaxInlineCoordinates)
            return Phrase.Empty;

        return $", at {VariableMeanings.Assignments(problem, point)}";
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
            Infeasible infeasible when isSmall => ConflictViews.Of(new Conflict(problem, infeasible, deadline)),
            Infeasible infeasible => LargeContradiction(infeasible),
            Unbounded unbounded => Ray(problem, unbounded),
            _ => LongPointTable(problem, solution.Outcome.FeasiblePoint),
        };
    }

    private static Stack LargeContradiction(Infeasible infeasible) =>
        Stack.Of(
            new Paragraph(
                $"These multiples of the constraints add up to an inequality "
                    + $"that no point within the variables' bounds can meet."
            ),
            NonZeros(infeasible.Multipliers, "Constraint", "Multiplier", Label)
        );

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
        var all = Count(vector.Count, valueHeading.ToLowerInvariant());
        Phrase summary = $"{positions.Count} of {all} {IsOrAre(positions.Count)} not 0";
        if (positions.Count == 0)
            return new Paragraph($"{summary}.");

        Phrase[] headings = [Phrase.Of(nameHeading), Phrase.Of(valueHeading)];
        var rows = positions.Select(Phrase[] (k) => [writeName(vector.Names[k]), WithDecimal(vector[k])]);
        var table = ArrayViews.Listing($"Non-zero {values}", headings, positions.Count, rows);
        if (positions.Count > MaxUnfoldedRows)
            return new Fold(summary, table);

        return Stack.Of(new Paragraph($"{summary}:"), table);
    }
}
