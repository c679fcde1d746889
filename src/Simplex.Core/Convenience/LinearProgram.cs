using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Formats;
using Simplex.Formats.Writing;
using Simplex.Solving;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex;

// These members point forward, to the folders after Models, so each is one call and nothing in Core uses them.
public sealed partial class LinearProgram
{
    /// <summary>Reads a problem as a textbook prints it, or the text of an LP or MPS file.</summary>
    /// <exception cref="SimplexException">
    /// The text is refused; the message gives the line, the column and the cause.
    /// </exception>
    public static LinearProgram Parse(string text) => ModelReader.Read(text);

    /// <summary>Reads a file in any format that <see cref="Parse"/> reads, gzipped or not.</summary>
    /// <exception cref="SimplexException">The file cannot be read or is refused.</exception>
    public static LinearProgram Load(string path) => ModelReader.Load(path);

    /// <summary>The problem in the textbook notation, as it would be typed in a cell.</summary>
    public override string ToString() => NotationWriter.Write(this).TrimEnd('\n');

    /// <summary>The text of a file that <see cref="Parse"/> reads back as this problem.</summary>
    /// <remarks>
    /// No number is rounded. Where the format has no way to say something, such as 1/3 or a name with a space,
    /// a row is multiplied or a name replaced, and comments at the top of the text say so.
    /// </remarks>
    /// <exception cref="SimplexException">The text would be past a limit on what can be read back.</exception>
    public string Export(ModelFormat format) => ModelWriter.Write(this, format).Text;

    /// <summary>Writes <see cref="Export"/>'s text to a file, whole or not at all.</summary>
    /// <param name="path">The file, which is replaced if it exists, and gzipped if its name ends in .gz.</param>
    /// <param name="format">
    /// The format. By default .lp is CPLEX LP, .mps is MPS, and anything else is the notation.
    /// </param>
    /// <returns>A sentence for each change that the format made necessary.</returns>
    /// <exception cref="SimplexException">The file cannot be written.</exception>
    public IReadOnlyList<string> Save(string path, ModelFormat? format = null) => ModelFile.Save(this, path, format);

    /// <summary>Checks the conditions of a standard maximum problem.</summary>
    public StandardFormCheck CheckStandardForm() => new(this);

    /// <summary>Converts to standard equality form. The options give the slacks' names and how it is shown.</summary>
    public StandardForm ToStandardForm(SolveOptions? options = null) =>
        new(new EqualityForm(this, options ?? SolveOptions.Default));

    /// <summary>The arrays c, A and b.</summary>
    public MatrixForm ToMatrixForm() => new(this);

    /// <summary>The first tableau of the method in the options, or the tableau of their basis.</summary>
    public Tableau ToTableau(SolveOptions? options = null) => InitialTableau.For(this, options ?? SolveOptions.Default);

    /// <summary>
    /// Solves the problem exactly and has the answer checked. Infeasible and unbounded are answers, not errors.
    /// </summary>
    /// <exception cref="SimplexException">
    /// The method asked for does not apply; the message names one that does.
    /// </exception>
    public Solution Solve(SolveOptions? options = null, CancellationToken cancellation = default) =>
        Solver.Solve(this, options ?? SolveOptions.Default, cancellation);

    /// <summary>The corners of the feasible region, ignoring integrality.</summary>
    /// <exception cref="SimplexException">There are too many to list.</exception>
    public VertexList Vertices() =>
        Deadline.Within(Deadline.DefaultLimit, deadline => new VertexList(this, SolveOptions.Default, deadline));

    /// <summary>The constraints that the others imply, ignoring integrality.</summary>
    public Redundancy RedundantConstraints() =>
        Deadline.Within(Deadline.DefaultLimit, deadline => new Redundancy(this, deadline));

    /// <summary>
    /// The dual problem. Its variables y1, y2, … are the shadow prices of the constraints, and its constraints are
    /// named after the variables.
    /// </summary>
    /// <remarks>
    /// A range gives two variables, lower end first. Each bound other than 0 gives one more, after those of the
    /// constraints.
    /// Where the problem has variables named y, the letter is u, v, p or q.
    /// </remarks>
    /// <exception cref="SimplexException">The problem has integer variables.</exception>
    public LinearProgram Dual() => Duality.DualOf(this);

    /// <summary>The optimal value as a function of one variable's coefficient in the objective.</summary>
    /// <exception cref="SimplexException">
    /// The name is unknown, the problem has integer variables, or a limit is reached.
    /// </exception>
    public ValueCurve VaryCost(string variable, SolveOptions? options = null) =>
        ValueCurve.OfCost(this, variable, options ?? SolveOptions.Default);

    /// <summary>
    /// The optimal value as a function of one right-hand side. Of a range, the lower end moves if it binds, and
    /// otherwise the upper.
    /// </summary>
    /// <exception cref="SimplexException">
    /// The name is unknown, the problem has integer variables, or a limit is reached.
    /// </exception>
    public ValueCurve VaryRightHandSide(string constraint, SolveOptions? options = null) =>
        ValueCurve.OfRightSide(this, constraint, options ?? SolveOptions.Default);
}
