using System.Text;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;

namespace Simplex.Homework.Setting;

/// <summary>The cell <c>#!simplex-homework</c>, whose lines say which homework a notebook is, in which format, and whose.</summary>
internal sealed record HomeworkHeader
{
    private const int LineLength = 76;

    public string Name { get; init; } = "homework";

    /// <summary>A master's own ingredient in every draw. It is never handed out.</summary>
    public string Seed { get; init; } = "";

    /// <summary>The id of the student that the notebook was made for; empty where the whole class has the same numbers.</summary>
    public string Student { get; init; } = "";

    /// <summary>For practice: each question's options and model, in Base64 so that nobody reads an answer by accident.</summary>
    public string Key { get; init; } = "";

    public static HomeworkHeader Read(string body)
    {
        var entries = body.Split('\n')
            .Select((line, i) => (Line: i + 1, Parts: line.Split(':', 2, StringSplitOptions.TrimEntries)))
            .Where(entry => !string.IsNullOrWhiteSpace(AnswerText.WithoutComment(entry.Parts[0])))
            .Select(entry =>
                (entry.Line, Name: entry.Parts[0].ToLowerInvariant(), Value: entry.Parts.ElementAtOrDefault(1))
            )
            .ToList();

        // The version comes first, since a newer format may have lines that this one lacks.
        foreach (var entry in entries.Where(entry => entry.Name == "format"))
            HomeworkFormat.Require(AnswerText.WithoutComment(entry.Value ?? "").Trim(), "The notebook");

        var header = new HomeworkHeader
        {
            Key = string.Concat(entries.Where(entry => entry.Name == "key").Select(entry => entry.Value)),
        };
        return entries.Aggregate(header, (sofar, entry) => entry switch
            {
                (_, "format" or "key", _) => sofar,
                (_, "name", { } name) => sofar with
                {
                    Name = HomeworkFormat.Name(AnswerText.WithoutComment(name).Trim(), "name:"),
                },
                (_, "seed", { } seed) => sofar with { Seed = AnswerText.WithoutComment(seed).Trim() },
                (_, "student", { } student) => sofar with { Student = student },
                _ => throw AnswerText.Error(
                    entry.Line,
                    $"{HomeworkFormat.HeaderMagic} has no line '{Excerpt.Of(entry.Name)}'.",
                    "Its lines are name:, seed: and format:, as in 'name: week-3'."
                ),
            });
    }

    public HomeworkHeader ForPractice(IEnumerable<Question> questions) =>
        this with
        {
            Key = Convert.ToBase64String(
                Encoding.UTF8.GetBytes(
                    string.Join(
                        '\0',
                        questions.Select(question => $"{question.Options}\n{question.Drawn.Model.Trim()}")
                    )
                )
            ),
        };

    /// <summary>The exercises in <see cref="Key"/>.</summary>
    public IEnumerable<Exercise> PracticeExercises()
    {
        var bytes = new byte[Key.Length];
        if (!Convert.TryFromBase64String(Key, bytes, out var length))
            throw new SimplexException(
                "The key: lines of this cell have been changed. Copy the cell again from the notebook that you were given."
            );
        return Encoding
            .UTF8.GetString(bytes, 0, length)
            .Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Select(text => text.Split('\n', 2))
            .Select(parts => new Exercise(ExerciseOptions.Read(parts[0]), parts[^1]));
    }

    /// <summary>The cell of a student's notebook.</summary>
    public string ToCell() =>
        string.Join(
            '\n',
            (IEnumerable<string>)
                [
                    HomeworkFormat.HeaderMagic,
                    $"name: {Name}",
                    .. Student.Length > 0 ? [$"student: {Student}"] : Array.Empty<string>(),
                    $"format: {HomeworkFormat.Version}",
                    .. Key.Chunk(LineLength).Select(part => $"key: {new string(part)}"),
                ]
        );
}
