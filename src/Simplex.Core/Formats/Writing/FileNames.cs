using System.Text;
using Simplex.Basics;

namespace Simplex.Formats.Writing;

/// <summary>Hands out distinct names that every solver accepts in a format, keeping each of a model's own names that it can.</summary>
internal sealed class FileNames(ModelFormat format, IEnumerable<string> modelNames)
{
    private const int Longest = 100;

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
    private int count;

    /// <summary>The name itself where it is allowed and not yet taken, or else one like it.</summary>
    public string Take(string name) => name == Allowed(name) && taken.Add(name) ? name : Invent(name);

    /// <summary>A name like this one that is none of the model's.</summary>
    public string Invent(string like)
    {
        var stem = Allowed(like);
        var name = stem;
        while (reserved.Contains(name) || !taken.Add(name))
            name = Naming.Numbered(stem + "_", ++count);
        return name;
    }

    private string Allowed(string name)
    {
        var text = new StringBuilder();
        foreach (var c in Ascii.IsValid(name) ? name : Naming.Canonical(name))
            text.Append(Allowed(c));

        var plain = text.ToString(0, Math.Min(text.Length, Longest));
        var needsPrefix =
            plain.Length == 0
            || (
                format == ModelFormat.Mps
                    ? plain[0] is '$' or '*' or '\'' or '"'
                    : !(char.IsAsciiLetter(plain[0]) || plain[0] == '_') || LpKeywords.Contains(plain)
            );
        return needsPrefix ? "_" + plain : plain;
    }

    private char Allowed(char c) =>
        c switch
        {
            '′' => '\'',
            _ when format == ModelFormat.Mps => char.IsWhiteSpace(c) || char.IsSurrogate(c) ? '_' : c,
            '[' => '(',
            ']' => ')',
            _ => char.IsAsciiLetterOrDigit(c) || "!\"#$%&(),.;?@_`'{}~".Contains(c) ? c : '_',
        };
}
