using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Names that stand for several variables: xj for x1, x2, …, and the dots in x1, …, x5.</summary>
internal static class IndexedNames
{
    /// <summary>The largest index that dots may run to.</summary>
    public const int Largest = 10_000;

    /// <summary>The x of xj, x_j or xⱼ; null where the name does not end in that index.</summary>
    public static string? StemOf(string name, char index)
    {
        var subscript = index switch
        {
            'i' => 'ᵢ',
            'j' => 'ⱼ',
            _ => 'ₖ',
        };
        return name.Length > 1 && (name[^1] == index || name[^1] == subscript) ? name[..^1].TrimEnd('_') : null;
    }

    /// <summary>The numbered variables, by what stands before their digits.</summary>
    public static ILookup<string, string> ByStem(IEnumerable<string> variables) =>
        variables.Where(variable => char.IsAsciiDigit(variable[^1])).ToLookup(variable => Naming.Split(variable).Stem);

    /// <summary>The variables that x, xi, xj or xij stands for, where it is not a variable itself.</summary>
    public static List<string> Members(string name, ILookup<string, string> families)
    {
        var withoutOneIndex = "ijk".Select(index => StemOf(name, index));
        var withoutTwoIndices = StemOf(StemOf(name, 'j') ?? "", 'i');
        string?[] stems = [name, .. withoutOneIndex, withoutTwoIndices];
        return [.. stems.OfType<string>().Distinct().SelectMany(stem => families[stem])];
    }

    /// <summary>
    /// The names strictly between x1 and x5, or null where the two are not of one family in rising order.
    /// </summary>
    public static List<string>? Between(string first, string last)
    {
        var from = Naming.Split(first);
        var to = Naming.Split(last);
        if (from.Stem != to.Stem || !int.TryParse(from.Digits, out var low) || !int.TryParse(to.Digits, out var high))
            return null;
        if (low >= high || high > Largest)
            return null;

        return [.. Enumerable.Range(low + 1, high - low - 1).Select(index => Naming.Numbered(from.Stem, index))];
    }
}
