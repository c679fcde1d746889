namespace Simplex.Tableaux;

/// <summary>
/// The row operation Target ← Target + Factor × pivot row. Under big-M the objective row's factor has a multiple of M
/// too.
/// </summary>
/// <param name="Target">The row, counted from 0. The objective row comes after the constraint rows.</param>
/// <param name="Factor">The multiple that is added of the pivot row, once that has been divided by the pivot.</param>
/// <param name="FactorOfM">The part of the factor that multiplies M.</param>
internal readonly record struct RowOperation(int Target, Fraction Factor, Fraction FactorOfM);
