using System.Text.RegularExpressions;
using Simplex.Basics;

namespace Simplex.Analysis.WhatIf;

/// <summary>An item of an option's list: <c>wood = 130</c>, or a change such as <c>wood + 10</c>.</summary>
/// <param name="Name">The name, without any quotation marks.</param>
/// <param name="Number">The new value, or the change with its sign.</param>
/// <param name="IsChange">Whether the number is to be added to the old one.</param>
internal sealed partial record NamedNumber(string Name, Fraction Number, bool IsChange)
{
    private const int MaxItemLength = 1000;

    /// <summary>Reads items that are separated by commas or semicolons.</summary>
    /// <param name="text">The list.</param>
    /// <param name="option">The option that it was given to.</param>
    /// <param name="advice">The sentence that ends a message about a mistake.</param>
    public static List<NamedNumber> ReadAll(string text, string option, string advice)
    {
        var items = Items().Matches(text).Select(match => match.Value.Trim()).Where(item => item.Length > 0).ToList();
        if (items.Count == 0)
            throw new SimplexException($"{option} gives no numbers. {advice}");

        return items.ConvertAll(item =>
            Read(item) ?? throw new SimplexException($"{option} cannot read '{Excerpt.Of(item)}'. {advice}")
        );
    }

    private static NamedNumber? Read(string item)
    {
        if (item.Length > MaxItemLength)
            return null;

        var match = Item().Match(item.Replace('−', '-'));
        if (!match.Success || !Fraction.TryParse(match.Groups["number"].Value, out var number))
            return null;

        var name = Naming.Canonical(match.Groups["name"].Value.Trim('"'));
        var operation = match.Groups["operation"].Value;
        return new NamedNumber(name, operation.StartsWith('-') ? -number : number, IsChange: operation != "=");
    }

    // A comma between quotation marks belongs to a name.
    [GeneratedRegex("""("[^"]*"|[^,;])+""")]
    private static partial Regex Items();

    [GeneratedRegex("""^(?<name>"[^"]*"|[^=]+?)\s*(?<operation>[-+]=?|=)\s*(?<number>[-+]?[\d.][^=]*)$""")]
    private static partial Regex Item();
}
