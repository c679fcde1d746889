using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;

namespace Simplex.Homework.Tests;

/// <summary>Sets an exercise and marks an answer, as the magics do.</summary>
internal static class Exam
{
    public static Question Ask(string options, string body, string student = "") =>
        new Exercise(ExerciseOptions.Read(options), body).Draw(new HomeworkHeader(), student, Deadline.Standard());

    public static Marking Mark(this Question question, string answer) => question.Mark(answer, Deadline.Standard());
}
