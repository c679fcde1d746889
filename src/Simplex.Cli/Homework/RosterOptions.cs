using System.CommandLine;
using Simplex.Homework.Assigning;

namespace Simplex.Cli.Homework;

/// <summary>The options by which <c>assign</c> and <c>grade</c> are given a class list.</summary>
internal sealed class RosterOptions
{
    public Option<string> File { get; } =
        PathArguments.Option("--roster", "CSV", "The class list, with a column of ids and perhaps one of names.");

    public Option<string> IdColumn { get; } =
        new("--id-column")
        {
            HelpName = "HEADING",
            Description = "The roster's column of ids, where it is not found by itself.",
        };

    /// <summary>The students on the roster, or null if no roster is named.</summary>
    public List<Student>? Load(ParseResult parsed)
    {
        var path = parsed.GetValue(File);
        var idHeading = parsed.GetValue(IdColumn);
        var log = parsed.InvocationConfiguration.Error;
        if (path is not null)
            return Roster.Load(path, idHeading, warning => log.WriteLine($"warning: {warning}"));

        if (idHeading is not null)
            throw new SimplexException("--id-column names a column of the roster, so it needs --roster.");
        return null;
    }
}
