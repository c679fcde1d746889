namespace Simplex.Formats.Notation;

/// <summary>A linear expression while it is being read: its variables are still only names.</summary>
internal sealed class LinearSum
{
    public OrderedDictionary<string, Fraction> Terms { get; } = [];

    public Fraction Constant { get; set; }

    public bool IsConstant => Terms.Count == 0;

    public LinearSum Add(LinearSum other, Fraction factor)
    {
        Constant += factor * other.Constant;
        foreach (var (name, coefficient) in other.Terms)
            Terms[name] = Terms.GetValueOrDefault(name) + factor * coefficient;
        return this;
    }

    public LinearSum Times(Fraction factor) => new LinearSum().Add(this, factor);
}
