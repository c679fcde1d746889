namespace Simplex;

public sealed partial class Solution
{
    /// <summary>Every tableau of a tableau method, with what was done to it. Other methods have none.</summary>
    public IReadOnlyList<Step> Steps => (Working as TableauWorking)?.Steps ?? [];

    /// <summary>How many pivots the tableau method made.</summary>
    public int PivotCount => Steps.Count(step => step.IsPivot);
}
