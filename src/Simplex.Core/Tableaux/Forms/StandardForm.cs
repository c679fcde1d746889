using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>A problem in standard equality form: minimise c·x subject to Ax = b and x ≥ 0, with b ≥ 0.</summary>
public sealed class StandardForm : IDisplayable
{
    internal StandardForm(EqualityForm form)
    {
        Form = form;
        string[] columnNames = [.. form.Names.Take(form.Width)];
        string[] rowNames = [.. form.Rows.Select(row => row.Name)];

        // The direction is 1 for a maximum, whose costs change sign, and −1 for a minimum, whose costs do not.
        var costs = Enumerable.Range(0, form.Width).Select(k => -form.Problem.Direction * form.Cost(k));
        Costs = new ExactVector(columnNames, costs);
        Matrix = new ExactMatrix(rowNames, columnNames, form.Coefficient);
        RightHandSide = new ExactVector(rowNames, form.Rows.Select(row => row.RightHandSide));
        Conversions = ConversionBuilder.StepsTo(form);
    }

    /// <summary>The costs c, by column. For a maximum problem they are the negated profits.</summary>
    public ExactVector Costs { get; }

    /// <summary>The matrix A.</summary>
    public ExactMatrix Matrix { get; }

    /// <summary>The right-hand sides b.</summary>
    public ExactVector RightHandSide { get; }

    /// <summary>The form as a problem of its own.</summary>
    public LinearProgram Problem => Conversions.Count > 0 ? Conversions[^1].Result : Form.Problem;

    internal EqualityForm Form { get; }

    /// <summary>The rules that changed something, in the order applied.</summary>
    internal IReadOnlyList<Conversion> Conversions { get; }

    /// <summary>The way back: the original variables' values at a point of this form.</summary>
    public ExactVector Restore(ExactVector point)
    {
        var decisionNames = Form.Names.Take(Form.DecisionCount);
        return Form.ToPoint([.. decisionNames.Select(name => point[name])]);
    }

    /// <summary>
    /// Chooses columns by name. They need not be a basis: <see cref="Simplex.Basis.Fault"/> then says why.
    /// </summary>
    /// <exception cref="SimplexException">A name is not a column's.</exception>
    public Basis Basis(params IEnumerable<string> variables) => new(Form, [.. variables]);

    /// <summary>Every choice of columns of the right number, whether it is a basis or not.</summary>
    /// <exception cref="SimplexException">There are too many.</exception>
    public BasisList Bases() => BasisList.All(Form);
}
