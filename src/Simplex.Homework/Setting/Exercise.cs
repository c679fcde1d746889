using System.Globalization;
using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Answers;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Homework.Generating;
using Simplex.Homework.Kinds;
using Simplex.Models;

namespace Simplex.Homework.Setting;

/// <summary>
/// An exercise as the lecturer typed it: lines of words that start with &gt;, <c>let</c> lines, and a model or a <c>generate</c> line.
/// The numbers that a student gets are promised for good, so they depend only on <see cref="SeededRandom"/> and on facts of mathematics.
/// </summary>
internal sealed class Exercise
{
    /// <summary>The characters in an exercise.</summary>
    public const int MaxLength = 50_000;

    /// <summary>The variables, and the constraints, of an exercise's problem.</summary>
    public const int MaxSize = 40;

    private const int MaxDraws = 200;

    private readonly string[] lines;

    public Exercise(ExerciseOptions options, string body)
    {
        if (body.AsSpan().Trim().Length > MaxLength)
            throw new SimplexException($"The exercise is longer than the limit of {MaxLength} characters.");
        (Options, lines) = (options, body.ReplaceLineEndings("\n").Split('\n'));
    }

    public ExerciseOptions Options { get; }

    /// <summary>The question for one student. Numbers are drawn until they suit the kind of exercise.</summary>
    public Question Draw(HomeworkHeader homework, string student, Deadline deadline)
    {
        for (var attempt = 1; ; attempt++)
        {
            deadline.Check();
            string[] keys =
            [
                homework.Name,
                homework.Seed,
                student,
                Options.Name ?? "",
                attempt.ToString(CultureInfo.InvariantCulture),
            ];
            var (drawn, isRandom) = Fill(keys);
            try
            {
                return Ask(drawn, SeededRandom.For([.. keys, "the basis"]), deadline);
            }
            catch (UnsuitableException fault) when (!isRandom || attempt == MaxDraws)
            {
                throw new SimplexException(
                    isRandom
                        ? $"None of {MaxDraws} draws of the numbers suits this exercise. In the last: {fault.Message}"
                        : fault.Message
                );
            }
            catch (UnsuitableException)
            {
                // The next attempt has other numbers.
            }
        }
    }

    private static Question Ask(ExerciseInstance drawn, SeededRandom dice, Deadline deadline)
    {
        var (problem, kind) = (drawn.Problem, drawn.Options.Kind);
        if (problem.Variables.Count > MaxSize || problem.Constraints.Count > MaxSize)
            throw new SimplexException(
                $"An exercise's problem may have up to {MaxSize} variables and {MaxSize} constraints."
            );
        if (problem.HasIntegers && kind is not (ExerciseKind.Solve or ExerciseKind.Formulate))
            throw new SimplexException(
                $"A {OptionCatalog.Word(kind)} exercise cannot have integer variables. Remove the int or bin line."
            );

        var outcome = FeasibleSet.Solve(problem, deadline);
        if (drawn.Options.Status is { } wanted && outcome.Status != wanted)
            throw new UnsuitableException(
                $"The problem is {OptionCatalog.Word(outcome.Status)}, but --status asks for {OptionCatalog.Word(wanted)}."
            );

        return kind switch
        {
            ExerciseKind.Solve => new SolveQuestion(drawn, outcome),
            ExerciseKind.Pivot => new PivotQuestion(drawn, deadline),
            ExerciseKind.Basis => new BasisQuestion(drawn, dice),
            _ when outcome.Status == Status.Infeasible => throw new UnsuitableException(
                "The problem is infeasible, so any other contradiction would be the same problem. Give it a feasible point."
            ),
            ExerciseKind.Formulate => new FormulateQuestion(drawn),
            ExerciseKind.StandardForm => new StandardFormQuestion(drawn),
            _ when outcome is Unbounded => throw new UnsuitableException(
                "The problem is unbounded, and this kind of exercise needs an optimum."
            ),
            ExerciseKind.Dual => new DualQuestion(drawn),
            _ => new SensitivityQuestion(drawn, deadline),
        };
    }

    private static bool IsWords(string line) => line.TrimStart() is ['>'] or ['>', not '=', ..];

    private (ExerciseInstance Drawn, bool IsRandom) Fill(string[] keys)
    {
        var numbers = new Placeholders(keys);
        var (words, shown, told, needed) = (
            new List<string>(),
            new List<string>(),
            new HashSet<string>(),
            new HashSet<string>()
        );

        // The model keeps its place among blank lines, so that a message about it has the cell's line number.
        var model = new string[lines.Length];
        var isGenerated = false;
        foreach (var (i, line) in lines.Index())
        {
            if (Placeholders.Definition(line) is var (name, rule))
                numbers.Define(name, rule, i + 1);
            else if (!IsWords(line))
                model[i] = line;
        }

        for (var i = 0; i < lines.Length; i++)
            model[i] = model[i] is null ? "" : numbers.Fill(model[i], i + 1, isModel: true, needed);
        foreach (var (i, line) in lines.Index().Where(line => IsWords(line.Item)))
            words.Add(
                numbers.Fill(
                    line.TrimStart() is ['>', ' ', .. var rest] ? rest : line.TrimStart()[1..],
                    i + 1,
                    isModel: false,
                    told,
                    shown
                )
            );

        var text = string.Join('\n', model);
        if (
            model.Select(AnswerText.WithoutComment).Where(line => !string.IsNullOrWhiteSpace(line)).ToList()
                is [var only]
            && MagicWords.Read(only) is { Lead: "generate" } request
        )
            (text, isGenerated) = (Generate(request, SeededRandom.For([.. keys, "the problem"])), true);

        if (Options.Kind == ExerciseKind.Formulate && (isGenerated || !needed.IsSubsetOf(told)))
            throw new SimplexException(
                "The model has a drawn number that the words do not tell the student. Name it with a let line, and put {{name}} in both the words and the model."
            );
        return (
            new ExerciseInstance(
                Options,
                string.Join('\n', words).Trim(),
                text,
                NotationReader.Read(text, null),
                shown
            ),
            numbers.IsRandom || isGenerated
        );
    }

    private static string Generate(MagicWords request, SeededRandom dice) =>
        ProblemGenerator.Write(
            dice,
            request.Options.Aggregate(new GeneratorOptions(), (recipe, option) => option.Name switch
                {
                    "--variables" => recipe with
                    {
                        Variables = MagicWords.Whole(option.Name, option.Value, 1, MaxSize),
                    },
                    "--constraints" => recipe with
                    {
                        Constraints = MagicWords.Whole(option.Name, option.Value, 1, MaxSize),
                    },
                    "--kind" => recipe with
                    {
                        Kind = dice.OneOf(MagicWords.Choices<ProblemKind>(option.Name, option.Value)),
                    },
                    _ => throw new SimplexException(
                        $"A generate line does not take '{Excerpt.Of(option.Name)}'. It takes --variables, --constraints and --kind; each student's id is the seed."
                    ),
                })
        );
}
