using Simplex.Basics;
using Simplex.Integers;
using Simplex.Interior;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Tableaux.Methods;

namespace Simplex;

/// <summary>A solved problem: the outcome, and the working that led to it.</summary>
public sealed partial class Solution : IDisplayable
{
    private Tableau? optimalTableau;

    /// <summary>The caller has had the result checked.</summary>
    internal Solution(LinearProgram problem, SolveOptions options, Method method, MethodResult result, bool verified)
    {
        Problem = problem;
        Options = options;
        Method = method;
        Outcome = result.Outcome;
        Working = result.Working;
        ModelBasis = result.Basis;
        Verified = verified;
    }

    /// <summary>The problem that was solved. Under <see cref="SolveOptions.Relax"/> it is the relaxation.</summary>
    public LinearProgram Problem { get; }

    /// <summary>The options that were given.</summary>
    public SolveOptions Options { get; }

    /// <summary>The method that was used, which is never <see cref="Method.Auto"/>.</summary>
    public Method Method { get; }

    /// <summary>The answer with its certificate.</summary>
    public Outcome Outcome { get; }

    /// <summary>Which kind of answer it is.</summary>
    public Status Status => Outcome.Status;

    /// <summary>Whether the independent checker accepted the certificate. It is false only at a limit.</summary>
    public bool Verified { get; }

    /// <summary>The optimal value, or at a limit the best one found.</summary>
    /// <exception cref="SimplexException">There is none: look at <see cref="Status"/> first.</exception>
    public Fraction Objective => Outcome.BestValue ?? throw Missing("objective value");

    /// <summary>The optimal point, the start of an unbounded ray, or at a limit the best point found.</summary>
    /// <exception cref="SimplexException">There is none: look at <see cref="Status"/> first.</exception>
    public ExactVector Values => Outcome.FeasiblePoint ?? throw Missing("point");

    /// <summary>For each constraint, the change in the objective per unit of right-hand side.</summary>
    /// <exception cref="SimplexException">
    /// The outcome is not the optimum of a problem without integer variables.
    /// </exception>
    public ExactVector Duals => RequireOptimal("duals").Duals;

    /// <summary>Every tableau of a tableau method, with what was done to it. Other methods have none.</summary>
    public IReadOnlyList<Step> Steps => (Working as TableauWorking)?.Steps ?? [];

    /// <summary>How many pivots the tableau method made.</summary>
    public int PivotCount => Steps.Count(step => step.IsPivot);

    /// <summary>The iterates of the interior-point method, before its crossover. Other methods have none.</summary>
    public IReadOnlyList<Iterate> Iterates => (Working as InteriorWorking)?.Iterates ?? [];

    /// <summary>How many nodes the branch-and-bound tree has; 0 where there is no tree.</summary>
    public int NodeCount => Tree?.Nodes.Count ?? 0;

    /// <summary>
    /// The cuts of the cutting-plane method, in order and in the problem's own variables. Other methods have none.
    /// </summary>
    public IReadOnlyList<Constraint> Cuts =>
        Working is CutWorking working ? [.. working.Rounds.Select(round => round.Cut.Simplified)] : [];

    /// <summary>
    /// How much better than <see cref="Objective"/> the optimum could be: 0 when it is proved, and null where there is
    /// no point or no bound.
    /// </summary>
    public Fraction? Gap =>
        Outcome switch
        {
            LimitReached limit => (limit.Bound - limit.Value)?.Abs(),
            { Status: Status.Optimal } => Fraction.Zero,
            _ => null,
        };

    internal TreeWorking? Tree => Working as TreeWorking ?? (Working as CutWorking)?.Tree;

    internal Working? Working { get; }

    internal ModelBasis? ModelBasis { get; }

    /// <summary>The outcome in a few words.</summary>
    public override string ToString() =>
        Status == Status.Optimal ? $"optimal: {Problem.ObjectiveName} = {Objective}" : OptionCatalog.Word(Status);

    /// <summary>The optimum of a problem without integer variables.</summary>
    /// <param name="needed">What the user asked for, which the message names if there is no such optimum.</param>
    internal Optimal RequireOptimal(string needed) => Outcome as Optimal ?? throw Missing(needed);

    /// <summary>An optimal tableau without artificial variables: the method's last where that is one.</summary>
    internal Tableau OptimalTableau(Deadline deadline) => optimalTableau ??= FindOptimalTableau(deadline);

    private Tableau FindOptimalTableau(Deadline deadline)
    {
        RequireOptimal("optimal tableau");

        var last = Steps.Count > 0 ? Steps[^1].Tableau : null;
        if (last is { IsOptimal: true, FirstArtificialRow: null } && ReferenceEquals(last.Form.Problem, Problem))
            return last.WithoutArtificials();

        return TableauEngine.LastTableau(Problem, Options, deadline);
    }

    private SimplexException Missing(string what)
    {
        var message = Outcome switch
        {
            LimitReached limit => $"There is no {what}. {limit.Reason}",
            { Status: Status.Optimal } => $"A problem with integer variables has no {what}. Solve its relaxation.",
            _ => $"The problem is {OptionCatalog.Word(Status)}, so it has no {what}.",
        };
        return new SimplexException(message);
    }
}
