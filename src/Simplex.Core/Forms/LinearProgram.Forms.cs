namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>Checks the conditions of a standard maximum problem.</summary>
    public StandardFormCheck CheckStandardForm() => new(this);

    /// <summary>Converts to standard equality form. The options give the slacks' names and how it is shown.</summary>
    public StandardForm ToStandardForm(SolveOptions? options = null) => new(new EqualityForm(this, options ?? SolveOptions.Default));

    /// <summary>The arrays c, A and b.</summary>
    public MatrixForm ToMatrixForm() => new(this);

    /// <summary>The first tableau of the method in the options, or the tableau of their basis.</summary>
    public Tableau ToTableau(SolveOptions? options = null) => Starts.For(this, options ?? SolveOptions.Default);
}
