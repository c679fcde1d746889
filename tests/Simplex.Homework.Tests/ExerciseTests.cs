using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Views;
using Simplex.Rendering;

namespace Simplex.Homework.Tests;

public class ExerciseTests
{
    private const string Words =
        "let price = 6..9\n"
        + "let stock = 80..120 step 10\n"
        + "let share = 1/3, 2/3\n"
        + "let half = stock/2\n"
        + "> It sells at {{price}}, of {{stock}}, by {{share}}.\n"
        + "max {{price}} x + y\n"
        + "x/{{share}} + y <= {{half + 1}}";

    private static readonly (string Options, string Body)[] Samples =
    [
        ("solve --name a --marks 2.5 --decimals 3", "max p = {{15..19}} x + 5y\n2x + y <= 3\n3x + y <= 4"),
        ("solve", "max x + y; 2x + 2y <= 5; int x, y"),
        ("formulate", Words),
        ("pivot --rule bland --slack u,v", "generate --variables 2 --constraints 2 --kind optimal,unbounded"),
        ("pivot", "generate --variables 3 --constraints 3"),
        ("standard-form", "max 3x + 2y; x - 2y <= -8; 2x + y <= 20; x free"),
        ("basis --basis x2,s1", "max 7x1 + 5x2; 2x1 + x2 <= 100; 4x1 + 3x2 <= 240"),
        ("dual", "max 2x + 3y; x + y = 4; x + 2y <= 6"),
        ("sensitivity --ask prices,rhs,costs", "generate"),
    ];

    [Fact]
    public void A_drawn_number_is_the_same_in_the_words_and_in_the_model()
    {
        var questions = Enumerable.Range(0, 60).Select(k => Exam.Ask("formulate", Words, $"s{k}")).ToList();

        foreach (var question in questions)
        {
            var price = question.Problem.Costs[0];
            var stock = 2 * (question.Problem.Constraints[0].RightHandSide - 1);
            var share = 1 / question.Problem.DenseRow(0)[0];
            Assert.Equal($"It sells at {price}, of {stock}, by {share}.", question.Instance.Text);
        }

        Assert.Equal([6, 7, 8, 9], questions.Select(question => question.Problem.Costs[0]).Distinct().Order());
    }

    [Fact]
    public void Rewording_an_exercise_or_adding_a_number_moves_no_other()
    {
        var edited = Words.Replace("let stock", "let other = 1..9\nlet stock").Replace("It sells", "Each sells");

        Assert.All(Enumerable.Range(0, 20), k =>
            Assert.Equal(
                Exam.Ask("formulate", Words, $"s{k}").Stamp("h", "s"),
                Exam.Ask("formulate", edited, $"s{k}").Stamp("h", "s")
            )
        );
    }

    [Fact]
    public void The_stamp_of_a_word_problem_says_nothing_of_the_model() =>
        Assert.Equal(
            Exam.Ask("formulate", Words).Stamp("h", "s"),
            Exam.Ask("formulate", Words + "\nx <= 3").Stamp("h", "s")
        );

    [Fact]
    public void Numbers_are_drawn_again_until_the_problem_has_the_status_asked_for()
    {
        foreach (var k in Enumerable.Range(0, 30))
        {
            var question = Exam.Ask("solve --status infeasible", "max x; x <= {{1..9}}; x >= {{1..4}}", $"s{k}");

            Assert.Equal(Status.Infeasible, question.Problem.Solve().Status);
        }
    }

    [Theory]
    [InlineData("", "max x; x <= 1", "Name the kind of exercise first")]
    [InlineData(
        "essay",
        "max x; x <= 1",
        "Choose from solve, formulate, pivot, standard-form, basis, dual, sensitivity"
    )]
    [InlineData("solve --rule bland", "max x; x <= 1", "A solve exercise does not take '--rule'")]
    [InlineData("solve --marks 0", "max x; x <= 1", "--marks does not take '0'")]
    [InlineData("solve --name ../a", "max x; x <= 1", "--name does not take")]
    [InlineData("solve", "> Words.\nlet a = 1..3\nmax x\nx*x <= {{a}}", "Line 4")]
    [InlineData("solve", "max x\nx <= {{b}}", "Line 2, column 1: No number is named b")]
    [InlineData("solve", "let a = 9..1\nmax x; x <= {{a}}", "Put the smaller end first")]
    [InlineData("solve", "let a = 0,5\nmax x; x <= {{a}}", "decimal comma or a list")]
    [InlineData("solve --status unbounded", "max x; x <= {{1..3}}", "None of 200 draws")]
    [InlineData("formulate", "> Stock is short.\nmax x; x <= {{1..3}}", "the words do not tell the student")]
    [InlineData("formulate", "max x; x <= -1", "any other contradiction")]
    [InlineData("pivot", "max x; x >= 1; x <= 3", "needs a feasible first tableau")]
    [InlineData("pivot", "min x; x <= 3", "no pivot to make")]
    [InlineData("pivot --method sparse", "max x; x <= 3", "primal, two-phase, big-m, preliminary or dual")]
    [InlineData("pivot --method big-m", "max x; x <= 3", "has no artificial variable")]
    [InlineData("pivot --method dual", "max x; x >= 1; x <= 3", "no improving column")]
    [InlineData("basis --basis x,y", "max x; x + y <= 3; 2x + 2y <= 9", "is no basis")]
    [InlineData("dual", "max x; x <= 3; int x", "cannot have integer variables")]
    [InlineData("sensitivity", "max x + y; x + y <= 3", "degenerate or not unique")]
    public void An_exercise_that_cannot_be_set_is_refused_with_the_cause(string options, string body, string said) =>
        Assert.Contains(said, Assert.Throws<SimplexException>(() => Exam.Ask(options, body)).Message);

    [Fact]
    public void A_mutated_exercise_gives_a_question_that_can_be_answered_or_a_clear_error()
    {
        var asked = 0;
        foreach (var seed in Enumerable.Range(0, 1500))
        {
            var (options, body) = Samples[seed % Samples.Length];
            var random = new Random(seed);
            if (seed % 4 == 0)
                options = Mutations.Of(options, random);
            else
                body = Mutations.Of(body, random);

            var fault = Record.Exception(() =>
            {
                var question = Exam.Ask(options, body);
                Assert.NotEmpty(QuestionMarkdown.Write(question));
                Assert.True(
                    question.RightAnswer.Length > Question.MaxAnswerLength
                        || question.Mark(question.RightAnswer).IsRight,
                    question.RightAnswer
                );
                asked++;
            });

            Assert.True(fault is null or SimplexException, $"Seed {seed}: {options}\n{body}\n{fault}");
        }

        Assert.InRange(asked, 100, 1500);
    }

    [Fact]
    public void A_mutated_answer_or_typed_tableau_always_gets_a_mark_and_a_reason()
    {
        var questions = Array.ConvertAll(Samples, sample => Exam.Ask(sample.Options, sample.Body));
        foreach (var seed in Enumerable.Range(0, 4500))
        {
            var question = questions[seed % questions.Length];
            var answer = Mutations.Of(question.RightAnswer, new Random(seed));
            var fault = Record.Exception(() =>
            {
                var marking = question.Mark(answer);
                Assert.InRange(marking.Credit, 0, 1);
                Assert.True(marking.IsRight || marking.IsBlank || marking.Slips.Any());
                Assert.NotEmpty(new Feedback(question, marking).ToText());
                Assert.NotEmpty(AnswerReadBack.Of(question.Options.Kind, answer).ToText());
            });

            Assert.True(fault is null, $"Seed {seed}: {question.Options}\n{answer}\n{fault}");
        }
    }
}
