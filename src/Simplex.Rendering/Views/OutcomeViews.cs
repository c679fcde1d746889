using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;

namespace Simplex.Rendering.Views;

/// <summary>An outcome apart from its problem, as when C# displays <c>solution.Outcome</c>.</summary>
internal static class OutcomeViews
{
    public static Block Of(Outcome outcome) =>
        outcome switch
        {
            Optimal optimal => Stack.Of(Optimum(optimal.Value, optimal.Point), Duals(optimal)),
            Infeasible infeasible => Contradiction(infeasible),
            Unbounded unbounded => Ray(unbounded),
            LimitReached limit => Stopped(limit.Reason),
            _ => Stopped(reason: ""),
        };

    public static Paragraph Optimum(Fraction value, ExactVector point) =>
        new($"{Bold($"Optimal:")} {WithDecimal(value)} at {Assignments(point)}.", Tone.Verdict);

    private static Paragraph Duals(Optimal optimal) => new($"The shadow prices are {Assignments(optimal.Duals)}.");

    private static Paragraph Contradiction(Infeasible infeasible) =>
        new(
            $"{Bold($"Infeasible:")} multiply the constraints by {Assignments(infeasible.Multipliers)} and add them, "
                + $"and the sum is impossible.",
            Tone.Verdict
        );

    private static Paragraph Ray(Unbounded unbounded) =>
        new(
            $"{Bold($"Unbounded:")} the objective improves for ever, starting from {Named(unbounded.Point)} "
                + $"and moving in the direction {Tuple(unbounded.Ray)}.",
            Tone.Verdict
        );

    private static Paragraph Stopped(string reason) => new($"{Bold($"Stopped at a limit.")} {reason}", Tone.Warning);
}
