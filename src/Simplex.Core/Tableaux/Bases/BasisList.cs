using System.Collections;
using Simplex.Basics;
using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>Several choices of columns of one problem, shown as a table and on the plot.</summary>
public sealed class BasisList : IReadOnlyList<Basis>, IDisplayable
{
    private readonly List<Basis> bases;

    internal BasisList(EqualityForm form, List<Basis> bases, Basis? centre = null) =>
        (Form, this.bases, Centre) = (form, bases, centre);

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
        if (Basis.Independent(form) is not { } start)
            return new BasisList(form, []);

        var size = start.Rows.Count;
        RequireFew(Enumerable.Range(0, size).Aggregate(1.0, (count, k) => count * (form.Width - k) / (k + 1)), form);
        return new BasisList(
            form,
            [
                .. Choices(0, size)
                    .Select(columns => new Basis(start, form, [.. columns.Select(column => form.Names[column])])),
            ]
        );

        IEnumerable<int[]> Choices(int from, int count) =>
            count == 0
                ?
                [
                    [],
                ]
                : Enumerable
                    .Range(from, form.Width - from - count + 1)
                    .SelectMany(first => Choices(first + 1, count - 1).Select(rest => (int[])[first, .. rest]));
    }

    /// <summary>Each basis holds a tableau, so fewer of a large one are allowed.</summary>
    internal static void RequireFew(double count, EqualityForm form)
    {
        var most = Math.Min(Limits.Bases, Limits.EnumeratedEntries / EqualityForm.Entries(form.Problem));
        if (count > most + 0.5)
            throw new SimplexException(
                $"There are too many bases to list: the limit for a problem of this size is {most}. Look at one with --basis."
            );
    }
}
