using Simplex.Homework.Assigning;
using Simplex.Homework.Exercises;

namespace Simplex.Homework.Grading;

/// <summary>
/// The questions that each student was given. They are drawn again from the master and the student's id, so nothing
/// that a submission says about them matters.
/// </summary>
internal sealed class ClassQuestions
{
    private readonly Master master;
    private readonly Question[] sharedQuestions;
    private readonly Dictionary<Student, Question[]> ownQuestions = [];
    private readonly Dictionary<string, Student> studentsByStamp = [];

    public ClassQuestions(Master master, IReadOnlyList<Submission> submissions)
    {
        this.master = master;
        sharedQuestions = master.Draw(Student.Anyone);
        AreShared = MostHaveSharedNumbers(submissions);
    }

    /// <summary>Whether one notebook was handed to the whole class.</summary>
    public bool AreShared { get; }

    /// <summary>Draws the questions of those students who have none yet.</summary>
    public void Draw(IEnumerable<Student> students, TextWriter log)
    {
        if (AreShared)
            return;

        var newStudents = students.Where(student => !ownQuestions.ContainsKey(student)).ToList();
        var drawn = ParallelWork.Map(newStudents, "Drew the numbers for", log, master.Draw);
        foreach (var (student, questions) in newStudents.Zip(drawn))
        {
            ownQuestions[student] = questions;
            foreach (var question in questions)
                studentsByStamp[StampKey(question.Options.Name, Stamp(question, student))] = student;
        }
    }

    public Question[] Of(Student student) => AreShared ? sharedQuestions : ownQuestions[student];

    /// <summary>The stamp that the student's answer cell for a question was handed out with.</summary>
    public string Stamp(Question question, Student student)
    {
        var recipient = AreShared ? Student.Anyone : student;
        return question.Stamp(master.Header.Name, recipient.Id);
    }

    /// <summary>The student whose notebook an answer cell comes from, if its stamp tells.</summary>
    public Student? OwnerOfStamp(SubmittedAnswer answer) =>
        studentsByStamp.GetValueOrDefault(StampKey(answer.ExerciseName, answer.Stamp));

    private static string StampKey(string? exerciseName, string? stamp) => $"{exerciseName} {stamp}";

    // The majority decides, so that no student can choose the shared numbers alone.
    private bool MostHaveSharedNumbers(IReadOnlyList<Submission> submissions)
    {
        var sharedStamps = sharedQuestions.Select(question => Stamp(question, Student.Anyone)).ToHashSet();
        var personalCount = 0;
        var sharedCount = 0;
        foreach (var submission in submissions)
        {
            if (submission.ClaimedId is not null)
                personalCount++;
            else if (submission.Answers.Any(answer => sharedStamps.Contains(answer.Stamp ?? "")))
                sharedCount++;
        }

        return sharedCount > personalCount;
    }
}
