namespace Simplex;

public sealed partial class Tableau
{
    /// <summary>An entry of the tableau as one matrix, with the objective row and the right-hand side last.</summary>
    internal Fraction At(int row, int column) => (row < rows.Length ? rows[row] : Profit) is var line && column < Width ? line[column] : line.RightHandSide;

    /// <summary>A tableau of the same form with a student's entries, right or wrong, from which their next pivot can be followed.</summary>
    internal Tableau Retyped(Func<int, int, Fraction> entry)
    {
        return new(Form, Aim, [.. rows.Select((_, i) => Row(i))], basis, Row(rows.Length), null);

        TableauRow Row(int i) => new([.. Form.Names.Select((_, j) => j < Width ? entry(i, j) : 0), entry(i, Width)]);
    }
}
