using Simplex.Basics;

namespace Simplex;

/// <summary>How to solve a problem and how to show it. The magic and the command line set these same options.</summary>
public sealed record SolveOptions
{
    /// <summary>The options of a cell that gives none.</summary>
    public static SolveOptions Default { get; } = new();

    /// <summary>The method.</summary>
    public Method Method { get; init; }

    /// <summary>The pivot rule of the tableau methods. A number that names no rule stands for Dantzig's.</summary>
    public PivotRule Rule
    {
        get;
        init => field = Enum.IsDefined(value) ? value : PivotRule.Dantzig;
    }

    /// <summary>The layout of each tableau. A number that names no style stands for the classic one.</summary>
    public TableauStyle Style
    {
        get;
        init => field = Enum.IsDefined(value) ? value : TableauStyle.Classic;
    }

    /// <summary>Variations on the style.</summary>
    public TableauLayout Layout { get; init; }

    /// <summary>How numbers are written.</summary>
    public NumberFormat Numbers { get; init; }

    /// <summary>What is shown.</summary>
    public Sections Show { get; init; }

    /// <summary>Names for the slack and surplus variables, in row order. Any left unnamed are s1, s2, ….</summary>
    public IReadOnlyList<string> Slack { get; init; } = [];

    /// <summary>The basic variables to start from or to examine, in row order.</summary>
    public IReadOnlyList<string> Basis { get; init; } = [];

    /// <summary>Pivots to make by hand, which are shown in place of the method's own.</summary>
    public IReadOnlyList<(string Entering, string Leaving)> Pivots { get; init; } = [];

    /// <summary>Points to test, each as typed: <c>(30, 40)</c> or <c>x = 30, y = 40</c>.</summary>
    public IReadOnlyList<string> Points { get; init; } = [];

    /// <summary>
    /// Constraints, as typed, to add to the last tableau once the problem is solved. The re-optimisation is shown after
    /// the result.
    /// </summary>
    public string? Add { get; init; }

    /// <summary>
    /// A new variable to price at the optimum, with its coefficients, as in <c>x3: z = 5, c1 = 2, c2 = 1</c>.
    /// </summary>
    public string? AddVariable { get; init; }

    /// <summary>
    /// Changes to right-hand sides or to the objective's coefficients, to be judged by the 100% rule, as in
    /// <c>c1 = 130, c2 - 10</c>.
    /// </summary>
    public string? Change { get; init; }

    /// <summary>
    /// The variable whose cost, or the constraint whose right-hand side, the optimal value is plotted against.
    /// </summary>
    public string? Vary { get; init; }

    /// <summary>Whether integrality is ignored.</summary>
    public bool Relax { get; init; }

    /// <summary>How long a solve may take. The default is 60 seconds.</summary>
    public TimeSpan TimeLimit { get; init; } = Deadline.DefaultLimit;

    /// <summary>Whether an option asks what a change to the problem would do.</summary>
    internal bool AsksWhatIf => Add is not null || AddVariable is not null || Change is not null || Vary is not null;
}
