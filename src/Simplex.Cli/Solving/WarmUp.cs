using System.Text;
using Simplex.Formats;
using Simplex.Rendering.Json;

namespace Simplex.Cli.Solving;

/// <summary>
/// The runtime takes longer to load the solver's code than most models take to solve. So while the first core reads
/// the command line and the file, a second solves a toy model and throws the answer away, which loads that code.
/// </summary>
internal static class WarmUp
{
    private const int Size = 12;

    public static void Start(string[] args)
    {
        if (args is ["solve", ..] && Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true }.UnsafeStart();
    }

    internal static Solution Solve() => ModelReader.Read(Toy()).Solve(new() { Method = Method.Sparse });

    private static void Run() => SolutionJson.Write(Stream.Null, Solve(), "");

    // A ring of constraints, whose basis is one block with long fractions, and a last row for presolving to take out.
    private static string Toy()
    {
        StringBuilder rows = new("NAME\nROWS\n N z\n"),
            columns = new("COLUMNS\n"),
            sides = new("RHS\n");
        for (var k = 0; k < Size; k++)
        {
            var (own, next) = ((char)('a' + k), (char)('a' + (k + 1) % Size));
            rows.Append(" G ").Append(own).Append('\n');
            columns
                .Append(" x")
                .Append(own)
                .Append(" z 1.5 ")
                .Append(own)
                .Append(" 3.14159\n x")
                .Append(own)
                .Append(' ')
                .Append(next)
                .Append(" 0.577")
                .Append(k)
                .Append('\n');
            sides.Append(" b ").Append(own).Append(" 2.5\n");
        }

        return rows.Append(" L last\n")
            .Append(columns)
            .Append(" y z -1 last 2\n")
            .Append(sides)
            .Append(" b last 1\nBOUNDS\n UP u y 4\nENDATA\n")
            .ToString();
    }
}
