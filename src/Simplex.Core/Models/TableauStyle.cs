namespace Simplex;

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

    /// <summary>The basis on the left, and the objective on top as row 0, in the problem's own sense.</summary>
    RowZero,
}
