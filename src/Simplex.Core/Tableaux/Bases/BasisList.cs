using System.Collections;
using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>Several choices of columns of one problem, shown as a table and on the plot.</summary>
public sealed class BasisList : IReadOnlyList<Basis>, IDisplayable
{
    private readonly List<Basis> bases;

    internal BasisList(EqualityForm form, List<Basis> bases, Basis? centre = null)
    {
        Form = form;
        this.bases = bases;
        Centre = centre;
    }

    /// <inheritdoc/>
    public int Count => bases.Count;

    internal EqualityForm Form { get; }

    /// <summary>The basis that these are adjacent to, if that is what they are.</summary>
    internal Basis? Centre { get; }

    /// <inheritdoc/>
    public Basis this[int index] => bases[index];

    /// <inheritdoc/>
    public IEnumerator<Basis> GetEnumerator() => bases.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Every choice of as many columns as there are independent equations.</summary>
    internal static BasisList All(EqualityForm form)
    {
        if (Basis.FullRankTableau(form) is not { } start)
            return new BasisList(form, []);

        var size = start.Rows.Count;
        RequireWithinLimit(Binomial(form.Width, size), form);

        var bases = new List<Basis>();
        foreach (var columns in Combinations(first: 0, end: form.Width, size))
        {
            string[] names = [.. columns.Select(column => form.Names[column])];
            bases.Add(new Basis(start, form, names));
        }

        return new BasisList(form, bases);
    }

    /// <summary>Refuses to list more bases than the problem's size allows.</summary>
    internal static void RequireWithinLimit(double count, EqualityForm form)
    {
        // The half allows for rounding error in the count.
        var maxBases = TableauSize.MaxBases(form.Problem);
        if (count > maxBases + 0.5)
        {
            throw new SimplexException(
                $"There are too many bases to list: the limit for a problem of this size is {maxBases}. "
                    + "Look at one with --basis."
            );
        }
    }

    /// <summary>The number of ways to choose k things from n, as a double because it can be huge.</summary>
    private static double Binomial(int n, int k)
    {
        var count = 1.0;
        for (var i = 0; i < k; i++)
            count = count * (n - i) / (i + 1);

        return count;
    }

    /// <summary>Every choice of so many of the numbers first, …, end − 1, in dictionary order.</summary>
    private static IEnumerable<int[]> Combinations(int first, int end, int size)
    {
        if (size == 0)
        {
            yield return [];
            yield break;
        }

        for (var smallest = first; smallest + size <= end; smallest++)
        {
            foreach (var rest in Combinations(smallest + 1, end, size - 1))
                yield return [smallest, .. rest];
        }
    }
}
