namespace Simplex.Core.Tests;

internal static class Described
{
    /// <summary>A model on one line, in column order, with only the domains that are not the default.</summary>
    public static string Model(LinearProgram problem) =>
        string.Join(
            " | ",
            [
                $"{(problem.Sense == Sense.Maximize ? "max" : "min")} {problem.ObjectiveName} = {problem.Combination(problem.Costs, problem.Objective.Constant)}",
                .. problem.Constraints.Select(
                    (row, i) =>
                        $"{row.Name}: {new Constraint("", problem.Combination(problem.DenseRow(i)).Terms, row.Lower, row.Upper)}"
                ),
                .. problem
                    .Variables.Where(v => !v.IsNonNegative || v.IsInteger)
                    .Select(v => $"{(v.IsInteger ? "int " : "")}{v.Name} in [{v.Lower},{v.Upper}]"),
            ]
        );
}
