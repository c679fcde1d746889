using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Models;

namespace Simplex.Homework.Answers;

/// <summary>What the words after <c>#!simplex-answer</c> say. An answer with no name is to the exercise that was run last.</summary>
/// <param name="Kind">The kind of exercise, which lets a cell say how it was read even where it cannot be marked.</param>
/// <param name="Name">The exercise's name.</param>
/// <param name="Stamp">The format's version and the fingerprint of the numbers, as <c>simplex assign</c> wrote them.</param>
internal sealed record AnswerLine(ExerciseKind? Kind, string? Name, string? Stamp)
{
    public static AnswerLine Read(string line)
    {
        var words = MagicWords.Read(line);
        var stamp = words.Options.LastOrDefault(option => option.Name == "--stamp").Value;
        if (stamp?.Split('-') is [['v', .. var version], _, ..])
            HomeworkFormat.Require(version, "The answer");
        if (words.Options.FirstOrDefault(option => option.Name is not ("--name" or "--stamp")).Name is { } unknown)
            throw new SimplexException(
                $"{HomeworkFormat.AnswerMagic} does not take '{Excerpt.Of(unknown)}'. It takes --name; the answer goes on the lines below."
            );

        var name = words.Options.LastOrDefault(option => option.Name == "--name").Value;
        return new(
            words.Lead.Length == 0 ? null : ExerciseOptions.ReadKind(words.Lead),
            name is null ? null : HomeworkFormat.Name(name, "--name"),
            stamp
        );
    }

    public static string Write(Question question, string stamp) =>
        $"{HomeworkFormat.AnswerMagic} {OptionCatalog.Word(question.Options.Kind)} --name {question.Options.Name} --stamp {stamp}";
}
