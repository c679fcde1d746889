namespace Simplex.Benchmarks;

/// <summary>What a solver said about an MPS file.</summary>
/// <param name="Run">The process that gave the answer.</param>
/// <param name="Status">"optimal", "infeasible", or a word for why there is no answer.</param>
/// <param name="Objective">The optimal value, if there is one.</param>
internal sealed record Answer(ProcessRun Run, string Status, Fraction? Objective = null)
{
    public bool IsOptimal => Status == "optimal";
}
