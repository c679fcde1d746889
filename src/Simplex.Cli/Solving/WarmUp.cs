using Simplex.Formats;
using Simplex.Rendering.Json;

namespace Simplex.Cli.Solving;

/// <summary>
/// The runtime takes longer to load the solver's code than most models take to solve. So while the first core reads
/// the command line and the file, a second solves a toy model and throws the answer away, which loads that code.
/// </summary>
internal static class WarmUp
{
    private const int RingSize = 12;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.UnsafeStart();
    }

    internal static Solution Solve() => ModelReader.Read(ToyModel()).Solve(new SolveOptions { Method = Method.Sparse });

    private static void Run() => SolutionJson.Write(Stream.Null, Solve(), "");

    // The model is in MPS. Each variable is in its own row and the next, so the rows form a ring, whose basis is one
    // block with long fractions. The last row is there for presolving to take out.
    private static string ToyModel()
    {
        var rows = "";
        var columns = "";
        var rightSides = "";
        for (var k = 0; k < RingSize; k++)
        {
            var row = RowName(k);
            var nextRow = RowName((k + 1) % RingSize);
            rows += $" G {row}\n";
            columns += $" x{row} z 1.5 {row} 3.14159\n";
            columns += $" x{row} {nextRow} 0.577{k}\n";
            rightSides += $" b {row} 2.5\n";
        }

        return $"NAME\nROWS\n N z\n{rows} L last\n"
            + $"COLUMNS\n{columns} y z -1 last 2\n"
            + $"RHS\n{rightSides} b last 1\n"
            + "BOUNDS\n UP u y 4\nENDATA\n";
    }

    private static string RowName(int k) => char.ToString((char)('a' + k));
}
