using System.Collections;
using Simplex.Basics;

namespace Simplex.Models;

/// <summary>
/// The terms of a sparse row, made as they are asked for, so that a large model holds its coefficients only once.
/// </summary>
/// <param name="entries">Non-zero coefficients, no two in one column.</param>
/// <param name="variables">The variable of each column.</param>
internal sealed class RowTerms(Entry[] entries, Variable[] variables) : IReadOnlyList<Term>
{
    public Entry[] Entries => entries;

    public Variable[] Variables => variables;

    public int Count => entries.Length;

    public Term this[int index] => new(variables[entries[index].Column], entries[index].Value);

    public IEnumerator<Term> GetEnumerator()
    {
        for (var k = 0; k < entries.Length; k++)
            yield return this[k];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
