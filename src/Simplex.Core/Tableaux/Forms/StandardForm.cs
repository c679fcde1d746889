using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>A problem in standard equality form: minimise c·x subject to Ax = b and x ≥ 0, with b ≥ 0.</summary>
public sealed class StandardForm : IDisplayable
{
    internal StandardForm(EqualityForm form)
    {
        Form = form;
        string[] names = [.. form.Names.Take(form.Width)];
        string[] rows = [.. form.Rows.Select(row => row.Name)];
        Costs = new ExactVector(names, names.Select((_, k) => -form.Problem.Direction * form.Cost(k)));
        Matrix = new ExactMatrix(rows, names, form.Coefficient);
        RightHandSide = new ExactVector(rows, form.Rows.Select(row => row.RightHandSide));
        Conversions = Conversion.Of(form);
    }

    /// <summary>The costs c, by column. For a maximum problem they are the negated profits.</summary>
    public ExactVector Costs { get; }

    /// <summary>The matrix A.</summary>
    public ExactMatrix Matrix { get; }

    /// <summary>The right-hand sides b.</summary>
    public ExactVector RightHandSide { get; }

    /// <summary>The form as a problem of its own.</summary>
    public LinearProgram Problem => Conversions is [.., var last] ? last.Result : Form.Problem;

    internal EqualityForm Form { get; }

    /// <summary>The rules that changed something, in the order applied.</summary>
    internal IReadOnlyList<Conversion> Conversions { get; }

    /// <summary>The way back: the original variables' values at a point of this form.</summary>
    public ExactVector Restore(ExactVector point) =>
        Form.ToPoint([.. Form.Names.Take(Form.DecisionCount).Select(name => point[name])]);

    /// <summary>Chooses columns by name. They need not be a basis: <see cref="Simplex.Basis.Fault"/> then says why.</summary>
    /// <exception cref="SimplexException">A name is not a column's.</exception>
    public Basis Basis(params IEnumerable<string> variables) => new(Form, [.. variables]);

    /// <summary>Every choice of columns of the right number, whether it is a basis or not.</summary>
    /// <exception cref="SimplexException">There are too many.</exception>
    public BasisList Bases() => BasisList.All(Form);
}
