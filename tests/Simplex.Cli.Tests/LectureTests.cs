using System.Text.RegularExpressions;
using Simplex.Cli.Tests.Lectures;

namespace Simplex.Cli.Tests;

/// <summary>Executes each lecture notebook, and finds every figure of its lecture in what the cells show.</summary>
public partial class LectureTests
{
    [Fact]
    public async Task Lecture_A_is_reproduced()
    {
        var lecture = await Lecture.Run(Lecture.A);

        lecture.Shows("standard", "It is a standard maximum problem");
        lecture.Shows("not-standard", "z is minimised", "Every constraint is ≤ ✗ no c1", "positive ✗ no c2");
        lecture.Shows("equations", "2x1 + 4x2 + s1 = 120", "-3x1 - 4x2 + z = 0", "3 equations in 5 unknowns");
        lecture.Shows(
            "a1",
            "x1 x2↓ s1 s2 z | b | basis ratio",
            "120/4 = 30 ←",
            "80/2 = 40",
            "R1/4, R2 - 2R1, R3 + 4R1",
            "= 60",
            "20/1 = 20 ←",
            "R1 - 1/2 R2, R3 + R2",
            "z = 140 at (x1, x2) = (20, 20)"
        );
        lecture.Shows("first-pivot", "2 [4] 1 0 0 | 120 | s1", "z = 120 at (x1, x2) = (0, 30)");
        lecture.Shows("a1-result", "the maximum is z = 140", "3x1 + 4x2 ≤ 140");
        lecture.Says("note-first-pivot", "$a_{12}$");
        lecture.Shows(
            "a2",
            "z′ = -z",
            "[4]",
            "12/4 = 3 ←",
            "s3 10/3",
            "[5/2]",
            "| 11 | s3",
            "| 11 | z′",
            "z = -11 at (x1, x2, x3) = (4, 5, 0)"
        );
        lecture.Shows("a3", "0 0 1/2 0 1 | 2 | z");
        lecture.Shows(
            "a3-result",
            "αp1 + (1 - α)p2 for 0 ≤ α ≤ 1",
            "from (2, 0, 0, 1) to (5/3, 2/3, 0, 0)",
            "(5/3 + 1/3 α, 2/3 - 2/3 α, 0, α)"
        );
        lecture.Shows("second-optimum", "z = 2 at (x1, x2) = (5/3, 2/3)");
        lecture.Shows("only-one", "(x, y) = (1, 0)", "No other point is optimal", "0 0 1 0 1 | 1 | z");
        lecture.Shows("moves", "x1 s2 2 40 (40, 0) 120", "x2 s1 4 30 (0, 30) 120");
        lecture.Shows("zeros", "0/1 = 0 ←", "no positive entry", "Unbounded");
        lecture.Shows("a4", "(0, 0)", "(3, 0)", "z = 17 at (x1, x2) = (2, 3)", "c3 is redundant");
        AssertMapped(lecture);
    }

    [Fact]
    public async Task Lecture_B_is_reproduced()
    {
        var lecture = await Lecture.Run(Lecture.B);

        ShowsModelsAndGeometry(lecture);
        ShowsFormsAndBases(lecture);
        ShowsMethods(lecture);
        AssertMapped(lecture);
    }

    private static void ShowsModelsAndGeometry(Lecture lecture)
    {
        lecture.Shows("depots", "cost = 180");
        lecture.Shows("electronics", "c = [ 7 ] [ 5 ]", "A = [ 2 1 ] [ 4 3 ]", "b = [ 100 ] batteries [ 240 ] buttons");
        lecture.Shows("normals", "(1, 0)", "(0, 1)", "(−2, −1)", "(−4, −3)", "gradient (7, 5)");
        lecture.Shows("segment", "profit 350 380 410", "Feasible? yes yes yes");
        lecture.Shows("unbounded", "[Figure]", "Unbounded");
        lecture.Shows("infeasible", "[Figure]", "buttons and orders cannot both hold", "leave 0 ≤ -30, which is false");
        lecture.Shows("many", "[Figure]", "p1 = (30, 40) and p2 = (0, 80)");
        lecture.Shows("degenerate", "[Figure]", "(30, 40) batteries, buttons, cases 410 ← best, degenerate");
        lecture.Shows("interior", "[Figure]", "interior path", "profit = 410");
    }

    private static void ShowsFormsAndBases(Lecture lecture)
    {
        lecture.Shows(
            "every-rule",
            "minimise z′ = -7x1 - 5x2",
            "x1 = x1⁺ - x1⁻",
            "-x1⁺ + x1⁻ + 2x2 ≥ 8",
            "+ s2 = 100",
            "- s1 = 8",
            "The way back"
        );
        lecture.Shows("table-form", "cost | -7 -5 0 0 |", "s1 | 2 1 1 0 | 100", "s2 | 4 3 0 1 | 240");
        lecture.Shows("slacks", "[Figure]", "[ 100 ] s1 [ 240 ] s2", "is feasible");
        lecture.Shows(
            "clocks",
            "[Figure]",
            "A_B⁻¹ = [ 0 1/3 ] [ 1 -1/3 ]",
            "[ 80 ] x2 [ 20 ] s1",
            "= -400",
            "is feasible"
        );
        lecture.Shows("too-many", "[Figure]", "A_B⁻¹ = [ 1 0 ] [ -3 1 ]", "[ 100 ] x2 [ -60 ] s2", "is not feasible");
        lecture.Shows("adjacent", "{x2, x1} x1 s1 (40, 30) (30, 40) 410 yes");
        lecture.Shows("degenerate-bases", "{x1, x2, s1} (30, 40, 0) (30, 40) 410 yes, degenerate");
        lecture.Shows(
            "directions",
            "[Figure]",
            "x2 = 80 - 4/3 x1 and s1 = 20 - 2/3 x1",
            "x2 = 80 - 1/3 s2 and s1 = 20 + 1/3 s2"
        );
        lecture.Shows("directions", "(1, -4/3, -2/3, 0)");
        lecture.Shows(
            "reduced-costs",
            "(-1/3, 0, 0, 5/3)",
            "gains 7 and displaces basic variables worth 20/3",
            "c · (1, -4/3, -2/3, 0) = -1/3"
        );
        lecture.Shows("all-bases", "6 are bases and 4 are feasible");
    }

    private static void ShowsMethods(Lecture lecture)
    {
        lecture.Shows("revised", "[ 0 1/3 ] [ 1 -1/3 ]", "-1/3 5/3", "x1 enters", "s1 leaves", "profit = 410");
        lecture.Shows(
            "b3",
            "cost | -7 -5 0 M M |",
            "a1 | [2] 1 -1 1 0 | 100",
            "a2 | 4 3 0 0 1 | 240",
            "z = -420 at (x1, x2) = (60, 0)"
        );
        lecture.Shows("b2-start", "cost | -7 -5 0 0 M M |");
        lecture.Shows("b2", "a1 = 100 and a2 = 240", "Infeasible");
        lecture.Shows("b3-start", "reduced cost | -7 - 6M -5 - 4M M 0 0 |");
        lecture.Shows("unbounded-ending", "x1 | 1 -1 1 0 | 2 s2 | 0 -1 2 1 | 6", "the problem is unbounded");
        lecture.Shows("left-at-zero", "a2 | 0 0 -2 1 | 0", "z = -2 at (x, y) = (2, 0)");
        lecture.Shows("not-unbounded", "-y ≥ 1", "Nothing limits x", "no point is feasible");
        lecture.Shows(
            "chosen",
            "Normalise the pivot row: R1/2",
            "R1 [ 1 0.5 0.5 0 | 50 ] R2 [ 4 3 0 1 | 240 ]",
            "R2 - 4R1, reduced costs + 7R1",
            "reduced cost | 0 -1.5 3.5 0 | 350"
        );
        lecture.Shows("reached", "= -350", "profit = 350");
        lecture.Shows(
            "b1",
            "100/2 = 50 ←",
            "240/4 = 60",
            "0 -1.5 3.5 0 |",
            "= 100",
            "40/1 = 40 ←",
            "0 0 0.5 1.5 |",
            "profit = 410 at (x1, x2) = (30, 40)"
        );
        lecture.Shows("b4", "energy = 18/25 = 0.72, at d1 = 32/75 ≈ 0.42667, d2 = 22/75 ≈ 0.29333");
    }

    [Fact]
    public async Task Lecture_C_is_reproduced()
    {
        var lecture = await Lecture.Run(Lecture.C);

        lecture.Shows("points", "[Figure]", "with x, y ≥ 0", "Feasible? yes yes no");
        lecture.Shows("along-the-edge", "A (0, 3) B (1/2, 2) C (1, 1)", "p 15 37/2 22");
        lecture.Says("along-a-line", "p = 7x + 15");
        lecture.Shows("bakery", "(4, 2) oven, flour 20 ← best");
        lecture.Shows(
            "vertices",
            "(0, 0) x = 0, y = 0 0",
            "(1 1/3, 0) c2, y = 0 22 2/3 ← best",
            "(1, 1) c1, c2 22",
            "(0, 3) c1, x = 0 15"
        );
        lecture.Shows("equations", "2x + y + u = 3", "3x + y + v = 4", "-17x - 5y + p = 0");
        lecture.Shows("start", "x y u v p [ 2 1 1 0 0 | 3 ]", "Group I (set to 0): x, y", "u = 3, v = 4");
        lecture.Shows("wrong", "wrong row", "| !-1/2! ] v");
        lecture.Shows(
            "c1",
            "R2 ← R2/3, R1 ← R1 - 2R2, R3 ← R3 + 17R2",
            "[ 0 2/3 0 17/3 | 68/3 ]",
            "Group I (set to 0): y, v"
        );
        lecture.Shows("skipped", "wrong row", "(x, y) = (2, 0) lies outside");
        lecture.Shows("zero-counts", "0/1 = 0 ←", "p = 1 at (x, y) = (1, 1)");
        lecture.Shows("read-back", "p = 68/3 - 2/3 y - 17/3 v", "so it is optimal");
        lecture.Shows("preliminary", "Multiply c3 by -1", "-2/(-2) = 1 ←", "p = 112/5");
        lecture.Shows("minimum", "M = -8 at (x, y) = (0, 4)");
        lecture.Shows("minimum-result", "the minimum is p = 8");
        lecture.Shows("no-start", "no negative entry", "Infeasible");
        lecture.Shows("circle", "This is the basis of step 1 again", "is optimal");
        AssertMapped(lecture);
    }

    [Fact]
    public async Task The_topic_on_two_phases_shows_what_its_text_says()
    {
        var topic = await Lecture.Run(Lecture.TwoPhase);

        topic.Shows("two-phase", "17 - 4x1 - 3x2 + s1 + s2", "(2, 3)", "14 + 11/5 s1 - 2/5 s2", "the minimum is z = 8");
        topic.Shows("big-m", "1 - 4M 4 - 3M M M", "z = 8 at (x1, x2) = (8, 0)");
        topic.Shows("small-m", "a1 = 0.005");
        topic.Shows("infeasible", "a1 = 5/2", "Infeasible");
        topic.Shows("at-zero", "0 = 0", "z = 4 at (x, y) = (0, 2)");
        topic.Shows("practice", "5 - 2x1 - x2 + s2");
    }

    [Fact]
    public async Task The_topic_on_sensitivity_shows_what_its_text_says()
    {
        var topic = await Lecture.Run(Lecture.Sensitivity);

        topic.Shows("last-tableau", "0 0 1/2 1 1 | 140");
        topic.Shows("ranges", "-40 ≤ Δ ≤ 40", "-20 ≤ Δ ≤ 40");
        topic.Shows("new-variable", "5 - 4 = 1", "z = 160");
        topic.Shows("hundred", "75%", "z = 135");
        topic.Shows("prediction", "450 + 50 × 2 = 550");
    }

    /// <summary>The manual's map of a lecture has each of its sections, by number and title.</summary>
    private static void AssertMapped(Lecture lecture)
    {
        var map = File.ReadAllText(Path.Combine(Places.Root, "docs", "lectures.md"))
            .Split("\n## ")
            .Single(part => part.Contains(lecture.Name));
        var headings = lecture.Cells.Select(cell => SectionHeading().Match(cell.Source)).Where(match => match.Success);

        Assert.Equal(
            headings.Select(match => match.Groups["title"].Value),
            MappedSection().Matches(map).Select(match => match.Groups["title"].Value)
        );
    }

    [GeneratedRegex(@"^## (?<title>\d+\. .*)")]
    private static partial Regex SectionHeading();

    [GeneratedRegex(@"^\| (?<title>\d+\. .*?) \|", RegexOptions.Multiline)]
    private static partial Regex MappedSection();
}
