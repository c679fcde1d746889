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
                text.Append(
                    c switch
                    {
                        >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
                        '\'' or '’' => '′',
                        _ => c,
                    }
                );
        }

        var plain = text.ToString();
        var underscore = plain.IndexOf('_');
        var isSubscript =
            underscore > 0
            && underscore + 1 < plain.Length
            && !char.IsAsciiDigit(plain[underscore - 1])
            && plain.LastIndexOf('_') == underscore
            && char.IsAsciiDigit(plain[underscore + 1]);
        return isSubscript ? plain.Remove(underscore, 1) : plain;
    }

    /// <summary>Splits x12 into x and 12. The digits are empty where the name does not end in any.</summary>
    public static (string Stem, string Digits) Split(string name)
    {
        var end = name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1;
        return (name[..end], name[end..]);
    }

    /// <summary>Keeps the order given, except that the members of a family x1, x2, … x10 share out their places in numeric order.</summary>
    public static T[] InColumnOrder<T>(IEnumerable<T> items, Func<T, string> name)
    {
        var ordered = items.ToArray();
        var families = ordered
            .Select((item, place) => (item, place, parts: Split(name(item))))
            .Where(member => member.parts.Digits.Length > 0)
            .GroupBy(member => member.parts.Stem)
            .ToList();
        foreach (var family in families)
        {
            var sorted = family.OrderBy(member => BigInteger.Parse(member.parts.Digits, CultureInfo.InvariantCulture));
            foreach (var (seat, member) in family.Zip(sorted))
                ordered[seat.place] = member.item;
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

    public static int? Find(Dictionary<string, int> positions, string name) =>
        positions.TryGetValue(name, out var at) || positions.TryGetValue(Canonical(name), out at) ? at : null;

    public static SimplexException Unknown(string kind, string name, IReadOnlyList<string> known) =>
        new(
            $"There is no {kind} named '{Excerpt.Of(name)}'. The names are {string.Join(", ", known.Take(12))}{(known.Count > 12 ? ", …" : ".")}"
        );
}
