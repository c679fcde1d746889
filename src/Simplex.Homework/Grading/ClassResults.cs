using Simplex.Homework.Assigning;

namespace Simplex.Homework.Grading;

/// <summary>A class's marked work.</summary>
/// <param name="Master">The master that it was marked against.</param>
/// <param name="Students">Each student's result.</param>
/// <param name="UnownedFiles">A message for each file that belongs to nobody in the class.</param>
internal sealed record ClassResults(
    Master Master,
    IReadOnlyList<StudentResult> Students,
    IReadOnlyList<string> UnownedFiles
)
{
    /// <summary>The results of the students who handed in something that could be marked.</summary>
    public List<StudentResult> Marked() => [.. Students.Where(result => result.Status == SubmissionStatus.Marked)];
}
