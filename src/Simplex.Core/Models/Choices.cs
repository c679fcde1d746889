namespace Simplex;

/// <summary>How a problem is solved.</summary>
public enum Method
{
    /// <summary>Chosen from the problem's size, its integrality and whether the origin is feasible.</summary>
    Auto,

    /// <summary>The primal simplex method, from a feasible basis.</summary>
    Primal,

    /// <summary>Phase I drives artificial variables to zero; phase II optimises.</summary>
    TwoPhase,

    /// <summary>Artificial variables at a cost M, which is kept as a symbol.</summary>
    BigM,

    /// <summary>Pivots that remove negative right-hand sides, with no artificial variables.</summary>
    Preliminary,

    /// <summary>The primal method, shown through the inverse of the basis.</summary>
    Revised,

    /// <summary>The objective at every vertex.</summary>
    Graphical,

    /// <summary>The dual simplex method, from a basis with an optimal objective row.</summary>
    Dual,

    /// <summary>A path through the inside of the region, then a crossover to the exact vertex.</summary>
    InteriorPoint,

    /// <summary>A tree of relaxations, for integer variables.</summary>
    BranchAndBound,

    /// <summary>Gomory cuts, for integer variables.</summary>
    CuttingPlane,

    /// <summary>The engine for large models, which shows no tableaux.</summary>
    Sparse,
}

/// <summary>How the pivot is chosen.</summary>
public enum PivotRule
{
    /// <summary>
    /// The most negative entry of the objective row. Ties go to the leftmost column and the topmost row.
    /// </summary>
    Dantzig,

    /// <summary>The leftmost improving column; ratio ties go to the leftmost basic variable. It cannot cycle.</summary>
    Bland,

    /// <summary>Dantzig's column; ratio ties go to the lexicographically least row. It cannot cycle.</summary>
    Lexicographic,

    /// <summary>The column whose pivot improves the objective most.</summary>
    LargestIncrease,

    /// <summary>The column that improves the objective most per unit of distance moved.</summary>
    SteepestEdge,
}

/// <summary>How a tableau is laid out.</summary>
public enum TableauStyle
{
    /// <summary>The objective row last; then the basic variables and the ratios at the right.</summary>
    Classic,

    /// <summary>A minimum, with the costs on top and the reduced costs beneath.</summary>
    CostRow,

    /// <summary>A bracketed augmented matrix under its column names.</summary>
    Matrix,

    /// <summary>Each basic variable written in terms of the others.</summary>
    Dictionary,

    /// <summary>The costs along the top and the side, with rows for zⱼ and cⱼ − zⱼ.</summary>
    CjZj,
}

/// <summary>How a number is written.</summary>
public enum NumberFormat
{
    /// <summary>68/3.</summary>
    Fraction,

    /// <summary>22 2/3.</summary>
    Mixed,

    /// <summary>1.5. A number whose decimal is long is rounded and marked with ≈.</summary>
    Decimal,
}

/// <summary>Variations on a <see cref="TableauStyle"/>.</summary>
[Flags]
public enum TableauLayout
{
    /// <summary>The style as it stands.</summary>
    Default = 0,

    /// <summary>Leave out the objective's own column.</summary>
    NoObjectiveColumn = 1,

    /// <summary>Call the non-basic variables Group I and the basic ones Group II.</summary>
    Groups = 2,

    /// <summary>Show dividing the pivot row and clearing the other rows as separate steps.</summary>
    SeparateSteps = 4,

    /// <summary>Show one step at a time, with controls that move the tableau and the plot together.</summary>
    Player = 8,
}

/// <summary>The parts of a solution that are shown.</summary>
[Flags]
public enum Sections : long
{
    /// <summary>The model, the steps, the plot where there are two variables, and the result.</summary>
    Default = 0,

    /// <summary>The problem, typeset.</summary>
    Model = 1,

    /// <summary>The conversion to standard equality form, one rule at a time.</summary>
    StandardForm = 1 << 1,

    /// <summary>The method's working.</summary>
    Steps = 1 << 2,

    /// <summary>The feasible region, as SVG.</summary>
    Plot = 1 << 3,

    /// <summary>An interactive Plotly chart.</summary>
    Chart = 1 << 4,

    /// <summary>The table of vertices.</summary>
    Vertices = 1 << 5,

    /// <summary>The answer and its proof.</summary>
    Result = 1 << 6,

    /// <summary>Shadow prices, reduced costs and ranges.</summary>
    Sensitivity = 1 << 7,

    /// <summary>The dual problem and complementary slackness.</summary>
    Dual = 1 << 8,

    /// <summary>A tableau that pivots where the student clicks.</summary>
    Practice = 1 << 9,

    /// <summary>Whether the problem is a standard maximum problem, condition by condition.</summary>
    Check = 1 << 10,

    /// <summary>The arrays c, A and b.</summary>
    MatrixForm = 1 << 11,

    /// <summary>The first tableau as a system of equations.</summary>
    Equations = 1 << 12,

    /// <summary>The last tableau's rows, read back as equations.</summary>
    ReadBack = 1 << 13,

    /// <summary>The chosen basis: its inverse, basic solution and cost.</summary>
    Basis = 1 << 14,

    /// <summary>The bases one exchange away from the chosen one.</summary>
    Adjacent = 1 << 15,

    /// <summary>How the basic variables change as each other variable rises.</summary>
    Directions = 1 << 16,

    /// <summary>Each reduced cost as gain less loss.</summary>
    ReducedCosts = 1 << 17,

    /// <summary>Every basis of a small problem.</summary>
    Bases = 1 << 18,

    /// <summary>The legal pivots from the tableau reached.</summary>
    Moves = 1 << 19,

    /// <summary>The constraints' inward normals and the objective's gradient, on the plot.</summary>
    Normals = 1 << 20,

    /// <summary>The constraints that can be dropped without changing the region.</summary>
    Redundant = 1 << 21,
}
