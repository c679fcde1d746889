namespace Simplex.Core.Tests;

internal static class Described
{
    /// <summary>A model on one line, in column order, with only the domains that are not the default.</summary>
    public static string Model(LinearProgram problem)
    {
        var sense = problem.Sense == Sense.Maximize ? "max" : "min";
        var objective = problem.Combination(problem.Costs, problem.Objective.Constant);
        List<string> parts = [$"{sense} {problem.ObjectiveName} = {objective}"];

        foreach (var (i, row) in problem.Constraints.Index())
        {
            var left = problem.Combination(problem.DenseRow(i));
            var unnamed = new Constraint("", left.Terms, row.Lower, row.Upper);
            parts.Add($"{row.Name}: {unnamed}");
        }

        foreach (var variable in problem.Variables.Where(variable => !variable.IsNonNegative || variable.IsInteger))
        {
            var prefix = variable.IsInteger ? "int " : "";
            parts.Add($"{prefix}{variable.Name} in [{variable.Lower},{variable.Upper}]");
        }

        return string.Join(" | ", parts);
    }
}
