using Simplex.Cells.Hosting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells.Magics;

/// <summary>A magic: a line that starts with <c>#!</c> and says what to do with the text under it.</summary>
/// <param name="Name">The name, with its <c>#!</c>.</param>
/// <param name="Description">What it does, in a line.</param>
/// <param name="Options">The options that may follow the name.</param>
/// <param name="Run">Runs it on its part of a cell, and throws to fail the cell.</param>
internal sealed record MagicSpec(
    string Name,
    string Description,
    IReadOnlyList<OptionHelp> Options,
    Action<NotebookState, MagicPart, ICellHost> Run
);

/// <summary>An option as an editor or the guide lists it: its name, with the dashes, and what it does.</summary>
internal sealed record OptionHelp(string Name, string Help);
