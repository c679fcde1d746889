namespace Simplex.Cells.Magics;

/// <summary>Everything that one cell of a notebook can leave for a later one.</summary>
internal sealed class NotebookState
{
    public NamedResults Results { get; } = new();

    public HomeworkState Homework { get; } = new();
}
