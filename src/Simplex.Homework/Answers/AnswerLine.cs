using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Models;

namespace Simplex.Homework.Answers;

/// <summary>What the words after <c>#!simplex-answer</c> say.</summary>
/// <param name="Kind">The kind of exercise, which lets a cell say how it was read where it cannot be marked.</param>
/// <param name="Name">The exercise's name. An answer with none is to the exercise that was run last.</param>
/// <param name="Stamp">
/// The format's version and the fingerprint of the numbers, as <c>simplex assign</c> wrote them.
/// </param>
internal sealed record AnswerLine(ExerciseKind? Kind, string? Name, string? Stamp)
{
    public static AnswerLine Read(string line)
    {
        var words = OptionLine.Read(line);

        // The version comes first, since a newer format may have options that this one lacks.
        var stamp = words.ValueOf("--stamp");
        if (stamp is not null)
            RequireKnownVersion(stamp);

        foreach (var (option, _) in words.Options)
        {
            if (option is not ("--name" or "--stamp"))
            {
                throw new SimplexException(
                    $"{HomeworkFormat.AnswerMagic} does not take '{Excerpt.Of(option)}'. "
                        + "It takes --name; the answer goes on the lines below."
                );
            }
        }

        ExerciseKind? kind = words.LeadingWords.Length == 0 ? null : ExerciseOptions.ReadKind(words.LeadingWords);
        var name = words.ValueOf("--name") is { } typed ? HomeworkFormat.ReadName(typed, "--name") : null;
        return new AnswerLine(kind, name, stamp);
    }

    public static string Write(Question question, string stamp)
    {
        var kind = OptionCatalog.Word(question.Options.Kind);
        return $"{HomeworkFormat.AnswerMagic} {kind} --name {question.Options.Name} --stamp {stamp}";
    }

    // A stamp such as v1-9f86d081 starts with the version.
    private static void RequireKnownVersion(string stamp)
    {
        var hyphen = stamp.IndexOf('-');
        if (stamp.StartsWith('v') && hyphen >= 0)
            HomeworkFormat.Require(stamp[1..hyphen], "The answer");
    }
}
