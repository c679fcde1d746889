namespace Simplex.Proofs;

/// <summary>Where a basis puts a variable, or the left side of a constraint.</summary>
internal enum BasisStatus : byte
{
    Basic,
    AtLower,
    AtUpper,

    /// <summary>Non-basic and free, so held at 0.</summary>
    AtZero,
}

/// <summary>
/// A basis of the model with bounds: the status of each variable, and of each constraint's left side. As many are basic
/// as there are constraints.
/// </summary>
internal sealed record ModelBasis(BasisStatus[] Variables, BasisStatus[] Rows);
