namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>For a problem typed as a tableau, the basic variable of each row. Those that are not its variables name its slacks.</summary>
    internal IReadOnlyList<string> TypedBasis { get; init; } = [];
}
