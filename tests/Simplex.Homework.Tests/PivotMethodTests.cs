using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Views;
using Simplex.Rendering;

namespace Simplex.Homework.Tests;

/// <summary>Pivot exercises by each method and in each style.</summary>
public class PivotMethodTests
{
    private const string Diet = "min z = 4x1 + 5x2; x1 + 2x2 >= 8; 3x1 + x2 >= 9";
    private const string Workshop = "max z = 7x1 + 6x2; 2x1 + x2 <= 32; 2x1 + 3x2 <= 60";
    private const string Last = "\n\n1 0 3/4 -1/4 9\n0 1 -1/2 1/2 14\n0 0 9/4 5/4 147";
    private const string PhaseOne =
        "0 5/3 -1 1/3 1 -1/3 5\n1 1/3 0 -1/3 0 1/3 3\n0 -5/3 1 -1/3 0 4/3 -5\n\n"
        + "0 1 -3/5 1/5 3/5 -1/5 3\n1 0 1/5 -2/5 -1/5 2/5 2\n0 0 0 0 1 1 0\n\n";
    private const string PhaseTwoRows = "0 1 -3/5 1/5 3\n1 0 1/5 -2/5 2\n";

    public static TheoryData<string, string> MethodsAndStyles()
    {
        var data = new TheoryData<string, string>();
        foreach (var method in new[] { "primal", "two-phase", "big-m", "preliminary", "dual" })
        {
            foreach (var style in new[] { "classic", "cost-row", "matrix", "dictionary", "cj-zj", "row-zero" })
                data.Add(method, style);
        }

        return data;
    }

    [Theory]
    [InlineData("z -1 0 -2 0 -8\nx2 1/2 1 1/2 0 2\ns2 1/2 0 -1/2 1 1")]
    [InlineData("row basis x1 x2 s1 s2 RHS\n0 z -1 0 -2 0 -8\n1 x2 1/2 1 1/2 0 2\n2 s2 1/2 0 -1/2 1 1")]
    [InlineData("basis z x1 x2 s1 s2 RHS\nz 1 -1 0 -2 0 -8\nx2 0 1/2 1 1/2 0 2\ns2 0 1/2 0 -1/2 1 1")]
    public void A_minimum_in_the_row_zero_style_is_set_and_answered_in_its_own_signs(string answer)
    {
        var question = Exam.Ask("pivot --style row-zero", "min z = -x1 - 4x2; x1 + 2x2 <= 4; x1 + x2 <= 3");

        Assert.Matches(@"basis +x1 +x2 +s1 +s2 \| +RHS\n +z +1 +4 +0 +0 \| +0\n +s1 ", question.Form);
        question.AssertFullMarks($"{question.Form}\n{answer}");
    }

    [Theory]
    [MemberData(nameof(MethodsAndStyles))]
    public void The_right_answer_earns_full_marks_and_ends_as_the_solver_does(string method, string style)
    {
        string[] rules = ["", "--rule dantzig", "--rule bland", "--rule steepest-edge"];
        var asked = 0;
        foreach (var seed in Enumerable.Range(0, 300))
        {
            Question question;
            try
            {
                var options = $"pivot --method {method} --style {style} {rules[seed % rules.Length]}";
                question = Exam.Ask(options, RandomProblems.Create(seed).ToString());
            }
            catch (SimplexException)
            {
                continue;
            }

            asked++;
            var right = question.RightAnswer;
            question.AssertFullMarks(right);
            Assert.True(question.Mark(question.Form).IsBlank);
            Assert.Empty(AnswerReadBack.For(question.Outline, question.Form).Remarks);
            Assert.NotEmpty(QuestionMarkdown.Write(question));

            var status = question.Problem.Solve().Status;
            Assert.Equal(status == Status.Infeasible, right.EndsWith("infeasible", StringComparison.Ordinal));
            Assert.Equal(status == Status.Unbounded, right.EndsWith("unbounded", StringComparison.Ordinal));
        }

        Assert.InRange(asked, 3, 300);
    }

    [Theory]
    [InlineData("two-phase", PhaseOne + PhaseTwoRows + "0 0 11/5 3/5 -23")]
    [InlineData(
        "two-phase",
        PhaseOne + PhaseTwoRows + "4 5 0 0 0\n\n" + PhaseTwoRows + "0 0 11/5 3/5 -23\nx1 = 2, x2 = 3, z = 23"
    )]
    [InlineData("two-phase", PhaseOne + "Phase 2\n" + PhaseTwoRows + "0 0 -11/5 -3/5 23")]
    [InlineData(
        "two-phase",
        "x1 x2 s1 s2 a1\n0 5/3 -1 1/3 1 5\n1 1/3 0 -1/3 0 3\nz 0 11/3 0 4/3 0 -12\nw 0 -5/3 1 -1/3 0 -5\n\n"
            + "x1 x2 s1 s2\n"
            + PhaseTwoRows
            + "0 0 11/5 3/5 -23"
    )]
    [InlineData(
        "big-m",
        "0 5/3 -1 1/3 1 -1/3 5\n1 1/3 0 -1/3 0 1/3 3\n0  (11-5M)/3  M  4/3 - M/3  0  (4M-4)/3  -12 - 5M\n\n"
            + PhaseTwoRows
            + "0 0 2.2 0.6 -23"
    )]
    [InlineData(
        "dual",
        "0 -5/3 1 -1/3 -5\n1 1/3 0 -1/3 3\n0 11/3 0 4/3 -12\nratio - 11/5 - 4\n\n" + PhaseTwoRows + "0 0 11/5 3/5 -23"
    )]
    [InlineData("dual", "1/2 1 -1/2 0 4\n-5/2 0 -1/2 1 -5\n3/2 0 5/2 0 -20\n\n" + PhaseTwoRows + "0 0 11/5 3/5 -23")]
    [InlineData(
        "preliminary",
        "0 -5/3 1 -1/3 -5\n1 1/3 0 -1/3 3\n0 11/3 0 4/3 -12\n\n" + PhaseTwoRows + "0 0 11/5 3/5 -23"
    )]
    public void Each_method_is_accepted_as_it_is_done_by_hand(string method, string answer) =>
        Exam.Ask($"pivot --method {method}", Diet).AssertFullMarks(answer);

    [Theory]
    [InlineData(
        "two-phase",
        PhaseOne + PhaseTwoRows + "0 0 11/5 3/5 -32",
        "4/5",
        "The first tableau of phase II is wrong"
    )]
    [InlineData(
        "two-phase",
        "0 5/3 -1 1/3 1 -1/3 5\n1 1/3 0 -1/3 0 1/3 3\n0 -5/3 1 -1/3 0 4/3 -5",
        "1/2",
        "still has -5/3 under x2"
    )]
    [InlineData("two-phase", PhaseOne + PhaseTwoRows + "0 0 11/5 3/5 -23\ninfeasible", "4/5", "does not show")]
    [InlineData(
        "big-m",
        "0 5/3 -1 1/3 1 -1/3 5\n1 1/3 0 -1/3 0 1/3 3\n0 (11-5M)/3 M (4-M)/3 0 (4M-4)/3 -12-6M",
        "1/4",
        "multiple of M"
    )]
    [InlineData("dual", "5 0 1 -2 10\n3 1 0 -1 9\n-11 0 0 5 -45", "1/4", "The column of x2 has the ratio 5")]
    [InlineData("dual", "0 -5/3 1 -1/3 -5\n1 1/3 0 -1/3 3\n0 11/3 0 4/3 -12", "1/2", "s1 is still negative")]
    public void A_slip_is_named_in_each_method(string method, string answer, string credit, string said)
    {
        var question = Exam.Ask($"pivot --method {method}", Diet);

        question.AssertPlainlyWrong(answer, credit);
        Assert.Contains(said, new Feedback(question, question.Mark(answer)).ToText().ReplaceLineEndings(" "));
    }

    [Theory]
    [InlineData("1 1/2 1/2 0 16 32\n0 2* -1 1 28 14\n0 -5/2 7/2 0 112" + Last)]
    [InlineData("x1 x2 s1 s2 b ratio\n1 1/2 1/2 0 16 32\n0 [2] -1 1 28 14 ←\n0 -5/2 7/2 0 112 -" + Last)]
    [InlineData("1   1/2   1/2   0   16\n0   **2**   -1   1   28\n0   -2 1/2   3 1/2   0   112" + Last)]
    [InlineData("1;0,5;0,5;0;16\n0;2;-1;1;28\n0;-2,5;3,5;0;112" + Last)]
    [InlineData("1 ½ ½ 0 16\n\n0 2 -1 1 28\n\n0 -2½ 3½ 0 112" + Last)]
    [InlineData(
        "BV x1 x2 x3 x4 RHS\nx1 1 .5 .5 0 16 R1/2\nx4 0 2 -1 1 28 R2 - 2R1\nP 0 -2.5 3.5 0 112 R3 + 7R1" + Last
    )]
    [InlineData("x1 + 1/2 x2 + 1/2 s1 = 16\n2x2 - s1 + s2 = 28\nz - 5/2 x2 + 7/2 s1 = 112" + Last)]
    [InlineData(
        "z = 112 + 2.5x2 - 3.5x3\nx1 = 16 - x2/2 - x3/2\nx4 = 28 - 2x2 + x3" + Last + "\nx1 = 9\nx2 = 14\nz = 147"
    )]
    [InlineData(
        "1 0 -5/2 7/2 0 112\n0 1 1/2 1/2 0 16\n0 0 2 -1 1 28\n\n1 0 0 9/4 5/4 147\n0 1 0 3/4 -1/4 9\n0 0 1 -1/2 1/2 14"
    )]
    [InlineData(
        "Cj 7 6 0 0\nCB Basis XB x1 x2 s1 s2\n7 x1 16 1 1/2 1/2 0\n0 s2 28 0 2 -1 1\nZj 112 7 7/2 7/2 0\n"
            + "Zj - Cj 0 -5/2 7/2 0\n\n7 x1 9 1 0 3/4 -1/4\n6 x2 14 0 1 -1/2 1/2\nZj 147 7 6 9/4 5/4\n"
            + "Zj - Cj 0 0 9/4 5/4"
    )]
    [InlineData("2 1 1 0 0 32\n0 2 -1 1 0 28\n0 -5 7 0 2 224\n\n4 0 3 -1 0 36\n0 2 -1 1 0 28\n0 0 9 5 4 588")]
    [InlineData(
        "32/2 = 16, 60/2 = 30\n1 1/2 1/2 0 16\n0 2 -1 1 28\n0 -5/2 7/2 0 z = 112\nNot optimal yet: x1 = 16, z = 112"
            + Last
            + "\nOptimal: x = (9, 14), z = 147"
    )]
    public void Each_textbooks_layout_earns_full_marks(string answer) =>
        Exam.Ask("pivot", Workshop).AssertFullMarks(answer);

    [Theory]
    [InlineData("1 1/2 16\n0 2 28\n0 -5/2 112", "0")]
    [InlineData("1 1/2 1/2 0 16\n0 2 -1 1 twenty-eight\n0 -5/2 7/2 0 112" + Last, "1/2")]
    [InlineData("1/2 0 1 1/2 16\n-1 1 0 2 28\n7/2 0 0 -5/2 112", "0")]
    [InlineData("16 1 1/2 1/2 0\n28 0 2 -1 1\n112 0 -5/2 7/2 0", "0")]
    public void A_tableau_that_is_not_understood_goes_to_review(string answer, string credit) =>
        Exam.Ask("pivot", Workshop).AssertReviewed(answer, credit);

    [Fact]
    public void After_a_tableau_that_is_no_pivot_the_work_may_go_on_from_the_one_before() =>
        Exam.Ask("pivot", Workshop)
            .AssertPlainlyWrong(
                "1 1/2 1/2 0 16\n0 2 -1 1 28\n0 -5/2 7/2 0 112\n\n7 8 8 6 5\n5 6 7 8 8\n3 3 3 3 3" + Last,
                "2/3"
            );
}
