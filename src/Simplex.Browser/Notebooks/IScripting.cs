using Simplex.Cells.Editor;
using Simplex.Cells.Hosting;

namespace Simplex.Browser.Notebooks;

/// <summary>What a notebook needs a compiler or a chart library for. The lean engine has neither.</summary>
internal interface IScripting
{
    /// <summary>Runs C# in a folder, after all that has run before it. Returns why it failed, or null.</summary>
    Task<CellFailure?> RunCSharp(string code, string folder, OutputChannel outputs);

    /// <summary>Makes a named result a variable of the C# that runs from now on.</summary>
    void Declare(string name, Solution solution);

    /// <summary>The names that may be typed at an offset in C#, where a word starts.</summary>
    IEnumerable<Completion> NamesAt(string code, int offset);

    void ShowChart(Solution solution, OutputChannel outputs);
}
