namespace Simplex.Tableaux;

/// <summary>Lets a basis be looked up among those already visited.</summary>
internal static class BasisKey
{
    /// <summary>A text that is the same for the same columns, in whichever rows they are basic.</summary>
    public static string Of(IEnumerable<int> basicColumns) => string.Join(',', basicColumns.Order());
}
