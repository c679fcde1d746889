using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Kinds;
using Simplex.Homework.Setting;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Views;

/// <summary>Questions, and what is said about their answers.</summary>
internal static class ExerciseViews
{
    /// <summary>What the student is given and asked, without the lecturer's words, which are Markdown.</summary>
    public static Block Statement(Question question) =>
        Styled(
            question,
            Stack.Of(
                new Paragraph(question.Task),
                question.ShowsProblem ? ModelViews.Statement(question.Problem) : null,
                question is BasisQuestion basis
                    ? Stack.Of(new Paragraph($"Its standard form is:"), ModelViews.Statement(basis.Standard))
                    : null,
                question.Given is { } tableau
                    ? Stack.Of(
                        new Paragraph(new SignConvention(tableau, question.Options.Solve.Style).Turned),
                        TableauGrid.Of(tableau, GridOptions(question))
                    )
                    : null
            )
        );

    public static Block RightAnswer(Question question) => new Fold($"A right answer", Typed(question.RightAnswer));

    /// <summary>A text as it was typed.</summary>
    public static Block Typed(string text) =>
        new Markup(
            $"<pre style=\"margin:.4em 0;padding:.5em .9em;border-left:3px solid #8886;font-size:.85em;line-height:1.4;overflow-x:auto\">{HtmlWriter.Escape(text)}</pre>",
            null,
            "",
            new Grid(
                GridKind.Algebra,
                [.. text.Split('\n').Select(line => (IReadOnlyList<Cell>)[new Cell(Phrase.Of(line), Marks.Left)])],
                "Typed text"
            )
        );

    public static Block Of(Feedback feedback)
    {
        var (question, marking) = feedback;
        var verdict = marking switch
        {
            { IsBlank: true } => "Not answered.",
            { IsRight: true } => "Right.",
            { Credit.IsZero: true, NeedsReview: true } => "This could not be marked.",
            { Credit.IsZero: true } => "Not right.",
            _ => "Partly right.",
        };
        var headline = new Paragraph(
            $"{Bold($"{verdict}")} {Points(feedback.Score)} of {Worth(question)}.",
            marking.IsRight ? Tone.Verdict
                : marking.IsBlank ? Tone.Quiet
                : Tone.Warning
        );
        return Styled(
            question,
            Stack.Of([
                headline,
                .. marking.Findings.Select(finding =>
                    Stack.Of(new Paragraph(Say(finding)), finding.Exhibit is { } exhibit ? Of(exhibit) : null)
                ),
            ])
        );
    }

    /// <summary>Marks as a decimal, which is how a gradebook has them.</summary>
    public static string Points(Fraction marks) => NumberText.Rounded(marks, 2);

    /// <summary>"1 mark", "2.5 marks".</summary>
    public static string Worth(Question question) =>
        $"{Points(question.Options.Marks)} {(question.Options.Marks == 1 ? "mark" : "marks")}";

    public static Phrase Say(Finding finding) =>
        Phrase.Sentences(
            finding.Slip is { } slip ? Bold($"{SlipNames.Of(slip)}.") : Phrase.Empty,
            finding.Text,
            finding.Advice
        );

    // The objective's own column never changes, so an answer leaves it out and the question does too.
    private static SolveOptions GridOptions(Question question) =>
        question.Options.Solve with
        {
            Layout = TableauLayout.NoObjectiveColumn,
        };

    private static WithNumbers Styled(Question question, Block content) => new(question.Options.Solve.Numbers, content);

    public static Stack Of(Receipt receipt) =>
        receipt.Remarks.Count == 0
            ? Stack.Of(new Paragraph($"Not answered yet.", Tone.Quiet))
            : Stack.Of([
                .. receipt.Remarks.Select(remark => new Paragraph(
                    remark.Text,
                    remark.Slip is null ? Tone.Plain : Tone.Warning
                )),
                receipt.Model is { } model ? ModelViews.Of(model) : null,
                new Paragraph(
                    $"This does not say whether it is right. Graded work is marked after you hand it in; a practice notebook marks at once if you have run its {HomeworkFormat.HeaderMagic} cell.",
                    Tone.Quiet
                ),
            ]);

    /// <summary>The student's tableau in the layout that they typed it in, whatever the exercise's style.</summary>
    private static Grid Of(MarkedTableau exhibit)
    {
        var (tableau, pivot, wrong) = exhibit;
        var (height, width) = (tableau.Rows.Count, tableau.Width);
        List<IReadOnlyList<Cell>> rows =
        [
            [
                .. tableau.Columns.Select(name => new Cell(Var(name), Marks.Header)),
                new(Var("b"), Marks.Header | Marks.RuleLeft),
                new($"basis", Marks.Header | Marks.RuleLeft | Marks.Aside),
            ],
        ];
        for (var i = 0; i <= height; i++)
        {
            var rule = i == 0 || i == height ? Marks.RuleAbove : Marks.None;
            rows.Add([
                .. Enumerable.Range(0, width + 1).Select(j => new Cell($"{tableau.At(i, j)}", rule | MarksAt(i, j))),
                new(i < height ? Var(tableau.Basis[i]) : Phrase.Empty, rule | Marks.Header | Marks.RuleLeft),
            ]);
        }

        return new Grid(
            GridKind.Tableau,
            rows,
            pivot is null ? "Your tableau, with the wrong entries marked" : "Your tableau, with your pivot marked"
        );

        Marks MarksAt(int i, int j) =>
            (j == width ? Marks.RuleLeft : Marks.None)
            | (wrong.Contains((i, j)) ? Marks.Damage : Marks.None)
            | (j == pivot?.Column ? Marks.Entering : Marks.None)
            | (i == pivot?.Row ? Marks.Leaving : Marks.None)
            | ((i, j) == pivot ? Marks.Pivot : Marks.None);
    }
}
