using Simplex.Basics;

namespace Simplex.Formats.Notation;

// What can be judged only once every variable is known.
internal sealed partial class ProblemBuilder
{
    private const string Cyrillic = "аеорсухі";
    private const string Latin = "aeopcyxi";

    private readonly List<Token> exponents = [];
    private readonly List<Token> asides = [];
    private readonly HashSet<Token> units = [];

    public void Aside(Token? aside)
    {
        if (aside is not null)
            asides.Add(aside);
    }

    /// <summary>Remembers the "hours" of a right side "100 hours".</summary>
    public void NoteUnit(List<Token> rightSide)
    {
        if (rightSide is [{ Kind: TokenKind.Number }, { Kind: TokenKind.Name } word])
            units.Add(word);
    }

    private void RefuseAmbiguities(OrderedDictionary<string, Domain> domains)
    {
        foreach (var number in exponents)
        {
            var e = number.Text.AsSpan().IndexOfAny('e', 'E');
            var name = char.IsAsciiDigit(number.Text[e + 1]) ? number.Text[e..] : number.Text[e..(e + 1)];
            if (uses.ContainsKey(name) || domains.ContainsKey(name))
                throw remarks.Error(
                    number,
                    $"{Excerpt.Of(number.Text)} could be a power of ten or a multiple of the variable {name}.",
                    $"Write {number.Text[..e]}*{name}, or write the number out."
                );
        }

        if (
            asides.Find(aside =>
                aside.Text.Split(' ', '-', '−').All(word => uses.ContainsKey(word) || Fraction.TryParse(word, out _))
            ) is
            { } factor
        )
            throw remarks.Error(
                factor,
                $"({Excerpt.Of(factor.Text)}) could be a remark or a factor.",
                "Put * before a factor, or # before a remark."
            );
    }

    private void WarnOfSlips(OrderedDictionary<string, Domain> domains)
    {
        foreach (
            var twins in uses.GroupBy(use => Appearance(use.Key))
                .Select(group => group.ToList())
                .Where(group => group.Count > 1)
        )
            remarks.Warn(
                twins[1].Value[0],
                $"{Excerpt.Of(twins[1].Key)} and {Excerpt.Of(twins[0].Key)} look alike, but are different variables.",
                "If they are meant to be one, spell them the same."
            );

        var constrained = rows.SelectMany(row => row.Sum.Terms.Keys).ToHashSet();
        foreach (
            var name in objective.Terms.Keys.Where(name =>
                !constrained.Contains(name) && domains.GetValueOrDefault(name)?.Upper is null or { IsZero: true }
            )
        )
            remarks.Warn(
                uses[name][0],
                $"{Excerpt.Of(name)} is in the objective but in no constraint.",
                "Check its spelling, or whether a constraint is missing."
            );

        foreach (
            var unit in units.Where(unit =>
                !objective.Terms.ContainsKey(unit.Text)
                && uses[unit.Text].Count <= 3
                && uses[unit.Text].TrueForAll(units.Contains)
            )
        )
            remarks.Warn(
                unit,
                $"{Excerpt.Of(unit.Text)} is read as a variable.",
                "If it is a unit, remove it or put # before it."
            );

        foreach (var (name, tokens) in uses.Where(use => use.Value.Count == 1 && use.Key.Length <= 8))
        {
            if (
                Enumerable
                    .Range(1, name.Length - 1)
                    .FirstOrDefault(cut => uses.ContainsKey(name[..cut]) && uses.ContainsKey(name[cut..]))
                is > 0
                    and var at
            )
                remarks.Warn(
                    tokens[0],
                    $"{name} is read as one variable, not as {name[..at]} times {name[at..]}.",
                    "A product of variables is not linear; check for a missing + or -."
                );
        }

        foreach (var row in rows.Where(row => row.Sum.Terms.Count == 1))
        {
            var (name, coefficient) = row.Sum.Terms.GetAt(0);
            var reachesBelowZero =
                !coefficient.IsZero
                && ((row.Lower / coefficient) < Fraction.Zero || (row.Upper / coefficient) < Fraction.Zero);
            if (reachesBelowZero && domains.GetValueOrDefault(name)?.KeepsDefault != false)
                remarks.Warn(
                    row.Tokens[0],
                    $"{Excerpt.Of(name)} is still non-negative, although this constraint speaks of negative values.",
                    $"To allow them, add '{Excerpt.Of(name)} free'."
                );
        }

        if (
            objective.Terms.Count == 1
            && objective.Terms.GetAt(0).Key is var lone
            && !domains.ContainsKey(lone)
            && rows.Exists(row =>
                row.Lower == row.Upper && row.Sum.Terms.Count > 1 && row.Tokens[0].Text == lone && uses[lone].Count == 2
            )
        )
        {
            remarks.Warn(
                uses[lone][0],
                $"{Excerpt.Of(lone)} is a variable here, and so is non-negative.",
                $"If it may be negative, add '{Excerpt.Of(lone)} free'."
            );
        }
    }

    private static string Appearance(string name) =>
        string.Concat(name.ToLowerInvariant().Select(c => Cyrillic.IndexOf(c) is >= 0 and var at ? Latin[at] : c));
}
