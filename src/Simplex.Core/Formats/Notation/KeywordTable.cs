namespace Simplex.Formats.Notation;

/// <summary>The notation's keywords. Each is a keyword only where a variable could not stand.</summary>
internal static class KeywordTable
{
    public static readonly string[] Maximize = ["max", "maximize", "maximise", "maximum"];
    public static readonly string[] Minimize = ["min", "minimize", "minimise", "minimum"];
    public static readonly string[] Free = ["free", "urs", "unrestricted", "unconstrained"];
    public static readonly string[] Integer = ["int", "integer", "integers", "integral", "gin", "general", "generals"];
    public static readonly string[] Binary = ["bin", "binary", "binaries"];
    public static readonly string[] NonNegative = ["nonnegative"];
    public static readonly string[] NonPositive = ["nonpositive"];
    public static readonly string[] Infinity = ["inf", "infinity"];
    public static readonly string[] Domains = [.. Free, .. Integer, .. Binary, .. NonNegative, .. NonPositive];

    public static readonly string[] All =
    [
        .. Maximize,
        .. Minimize,
        .. Domains,
        .. Infinity,
        "subject",
        "such",
        "st",
        "where",
        "with",
        "and",
        "in",
        "is",
        "are",
        "for",
        "all",
        "end",
        "variables",
        "constraints",
        "bounds",
        "load",
        "tableau",
    ];

    public static Sense? SenseOf(Token token)
    {
        if (token.Is(Maximize))
            return Sense.Maximize;

        return token.Is(Minimize) ? Sense.Minimize : null;
    }
}
