namespace Simplex;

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

    /// <summary>Each range of the sensitivity report, worked out from the last tableau.</summary>
    Ranges = 1 << 22,

    /// <summary>One tableau by itself: the first, the chosen basis's, or the one that pivots by hand reach.</summary>
    Tableau = 1 << 23,
}
