namespace Simplex.Analysis;

/// <summary>
/// Which limit of a constraint counts as its right-hand side. Both limits of an equation move together.
/// </summary>
[Flags]
internal enum RowEnds
{
    Lower = 1,
    Upper = 2,
    Both = Lower | Upper,
}
