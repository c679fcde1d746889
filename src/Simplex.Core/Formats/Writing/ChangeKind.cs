namespace Simplex.Formats.Writing;

/// <summary>
/// A way in which a written file differs from its model. Each change concerns one name in the file, and has one detail.
/// </summary>
internal enum ChangeKind
{
    /// <summary>A variable has another name. The detail is its name in the model.</summary>
    VariableName,

    /// <summary>A row or the objective has another name. The detail is its name in the model.</summary>
    RowName,

    /// <summary>A row is multiplied. The detail is the factor.</summary>
    RowFactor,

    /// <summary>The objective is multiplied. The detail is the factor.</summary>
    ObjectiveFactor,

    /// <summary>A row is the upper end of a range. The detail is the row that holds the lower end.</summary>
    UpperEndOfRange,

    /// <summary>A row stands for a bound. The detail is the variable.</summary>
    BoundAsRow,
}
