using System.CommandLine;

namespace Simplex.Cli.Homework;

/// <summary>The commands compare, generate, assign and grade.</summary>
internal static class HomeworkCommands
{
    public static IEnumerable<Command> Create() => [];
}
