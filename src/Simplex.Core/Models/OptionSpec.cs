namespace Simplex.Models;

/// <summary>An option as it is typed after <c>#!simplex</c> or <c>simplex solve</c>.</summary>
/// <param name="Name">The name, with its dashes.</param>
/// <param name="Help">What it does, in a line.</param>
/// <param name="Values">The words it takes, where they are fixed.</param>
/// <param name="Apply">Sets the option from its text, or throws a <see cref="SimplexException"/>.</param>
/// <param name="IsFlag">Whether it takes no value. Its text is then "true" or "false".</param>
internal sealed record OptionSpec(
    string Name,
    string Help,
    IReadOnlyList<string> Values,
    Func<SolveOptions, string, SolveOptions> Apply,
    bool IsFlag = false
);
