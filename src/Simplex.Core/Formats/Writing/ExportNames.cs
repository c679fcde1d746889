using System.Text;
using Simplex.Basics;

namespace Simplex.Formats.Writing;

/// <summary>
/// Hands out distinct names that every solver accepts in a format, keeping each of a model's own names that it can.
/// </summary>
internal sealed class ExportNames(ModelFormat format, IEnumerable<string> modelNames)
{
    private const int MaxLength = 100;
    private const string LpNameSymbols = "!\"#$%&(),.;?@_`'{}~";

    private static readonly HashSet<string> LpKeywords = new(StringComparer.OrdinalIgnoreCase)
    {
        "max",
        "maximize",
        "maximise",
        "maximum",
        "min",
        "minimize",
        "minimise",
        "minimum",
        "subject",
        "such",
        "st",
        "st.",
        "s.t",
        "s.t.",
        "bound",
        "bounds",
        "free",
        "inf",
        "infinity",
        "gen",
        "general",
        "generals",
        "int",
        "integer",
        "integers",
        "bin",
        "binary",
        "binaries",
        "semi",
        "semis",
        "semicontinuous",
        "sos",
        "sos1",
        "sos2",
        "pwl",
        "pwlobj",
        "gencons",
        "multi",
        "lazy",
        "user",
        "end",
    };

    private readonly HashSet<string> reserved = [.. modelNames];
    private readonly HashSet<string> taken = [];
    private int lastSuffix;

    /// <summary>The name itself where it is allowed and not yet taken, or else one like it.</summary>
    public string Take(string name)
    {
        if (name != ToAllowedName(name) || taken.Contains(name))
            return Invent(name);

        taken.Add(name);
        return name;
    }

    /// <summary>A name like this one that is none of the model's.</summary>
    public string Invent(string similarTo)
    {
        var stem = ToAllowedName(similarTo);
        var name = stem;
        while (reserved.Contains(name) || taken.Contains(name))
        {
            lastSuffix++;
            name = Naming.Numbered(stem + "_", lastSuffix);
        }

        taken.Add(name);
        return name;
    }

    private string ToAllowedName(string name)
    {
        // The canonical spelling keeps the digit of a name such as x₁.
        var spelling = Ascii.IsValid(name) ? name : Naming.Canonical(name);
        var characters = new StringBuilder();
        foreach (var character in spelling)
            characters.Append(ToAllowedCharacter(character));

        var shortened = characters.ToString(0, Math.Min(characters.Length, MaxLength));
        return NeedsPrefix(shortened) ? "_" + shortened : shortened;
    }

    private char ToAllowedCharacter(char character)
    {
        if (character == '′')
            return '\'';

        if (format == ModelFormat.Mps)
            return char.IsWhiteSpace(character) || char.IsSurrogate(character) ? '_' : character;

        if (character == '[')
            return '(';
        if (character == ']')
            return ')';

        return char.IsAsciiLetterOrDigit(character) || LpNameSymbols.Contains(character) ? character : '_';
    }

    private bool NeedsPrefix(string name)
    {
        if (name.Length == 0)
            return true;

        // In MPS these characters would start a comment or a marker.
        if (format == ModelFormat.Mps)
            return name[0] is '$' or '*' or '\'' or '"';

        var hasValidStart = char.IsAsciiLetter(name[0]) || name[0] == '_';
        return !hasValidStart || LpKeywords.Contains(name);
    }
}
