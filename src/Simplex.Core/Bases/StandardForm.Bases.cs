namespace Simplex;

public sealed partial class StandardForm
{
    /// <summary>Chooses columns by name. They need not be a basis: <see cref="Simplex.Basis.Fault"/> then says why.</summary>
    /// <exception cref="SimplexException">A name is not a column's.</exception>
    public Basis Basis(params IEnumerable<string> variables) => new(Form, [.. variables]);

    /// <summary>Every choice of columns of the right number, whether it is a basis or not.</summary>
    /// <exception cref="SimplexException">There are too many.</exception>
    public BasisList Bases() => BasisList.All(Form);
}
