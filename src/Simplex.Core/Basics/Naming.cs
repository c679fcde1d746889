using System.Globalization;
using System.Numerics;
using System.Text;

namespace Simplex.Basics;

/// <summary>How names are matched, ordered and made up.</summary>
internal static class Naming
{
    /// <summary>The one spelling of x1, x_1, x_{1} and x₁.</summary>
    public static string Canonical(string name)
    {
        var text = new StringBuilder(name.Length);
        foreach (var c in name)
        {
            if (c is not ('{' or '}'))
                text.Append(PlainCharacter(c));
        }

        var plain = text.ToString();
        var underscore = plain.IndexOf('_');
        return StartsSubscript(plain, underscore) ? plain.Remove(underscore, 1) : plain;
    }

    /// <summary>Splits x12 into x and 12. The digits are empty where the name does not end in any.</summary>
    public static (string Stem, string Digits) Split(string name)
    {
        var end = name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1;
        return (name[..end], name[end..]);
    }

    /// <summary>
    /// Keeps the order given, except that the members of a family x1, x2, … x10 share out their places in numeric
    /// order.
    /// </summary>
    public static T[] InColumnOrder<T>(IEnumerable<T> items, Func<T, string> name)
    {
        var ordered = items.ToArray();
        var families = ordered
            .Select((item, place) => (Item: item, Place: place, Name: Split(name(item))))
            .Where(member => member.Name.Digits.Length > 0)
            .GroupBy(member => member.Name.Stem)
            .ToList();
        foreach (var family in families)
        {
            var places = family.Select(member => member.Place);
            var sorted = family.OrderBy(member => BigInteger.Parse(member.Name.Digits, CultureInfo.InvariantCulture));
            foreach (var (place, member) in places.Zip(sorted))
                ordered[place] = member.Item;
        }

        return ordered;
    }

    public static string Numbered(string stem, int number) => stem + number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Takes the wanted name, with primes added until it is not one of those taken.</summary>
    public static string Fresh(string wanted, ISet<string> taken)
    {
        while (!taken.Add(wanted))
            wanted += "′";
        return wanted;
    }

    public static Dictionary<string, int> Positions(IReadOnlyList<string> names)
    {
        var positions = new Dictionary<string, int>(names.Count);
        for (var i = 0; i < names.Count; i++)
            positions.TryAdd(names[i], i);
        return positions;
    }

    /// <summary>The position of a name, as it is given or in its canonical spelling.</summary>
    public static int? Find(Dictionary<string, int> positions, string name)
    {
        if (positions.TryGetValue(name, out var position))
            return position;

        return positions.TryGetValue(Canonical(name), out position) ? position : null;
    }

    /// <summary>The error for a name that is not one of those known.</summary>
    public static SimplexException Unknown(string kind, string name, IReadOnlyList<string> known)
    {
        const int MaxNamesListed = 12;
        var listed = string.Join(", ", known.Take(MaxNamesListed));
        var ending = known.Count > MaxNamesListed ? ", …" : ".";
        return new SimplexException($"There is no {kind} named '{Excerpt.Of(name)}'. The names are {listed}{ending}");
    }

    private static char PlainCharacter(char c) =>
        c switch
        {
            >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
            '\'' or '’' => '′',
            _ => c,
        };

    /// <summary>
    /// Whether an underscore only lowers a number, as in x_1. In x_a, x1_2 and x_1_2 it is a part of the name.
    /// </summary>
    private static bool StartsSubscript(string name, int underscore)
    {
        var isInside = underscore > 0 && underscore + 1 < name.Length;
        if (!isInside || name.LastIndexOf('_') != underscore)
            return false;

        return !char.IsAsciiDigit(name[underscore - 1]) && char.IsAsciiDigit(name[underscore + 1]);
    }
}
