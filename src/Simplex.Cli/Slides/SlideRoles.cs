using Simplex.Homework.Assigning;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Slides;

/// <summary>What a cell is in a deck. The names are those of Jupyter's slide types.</summary>
internal enum SlideRole
{
    /// <summary>It goes on the slide of the cell before it, if there is room.</summary>
    Continue,
    Slide,
    Subslide,
    Fragment,
    Skip,
    Notes,
}

/// <summary>Reads a notebook's slide metadata, and cuts a notebook that has none.</summary>
internal static class SlideRoles
{
    /// <summary>Whether the author has said where any slide starts. Skipping a cell does not say that.</summary>
    public static bool AreCutByAuthor(Notebook notebook) =>
        notebook.Cells.Exists(cell => Stated(cell) is SlideRole.Slide or SlideRole.Subslide);

    /// <summary>The role of each cell.</summary>
    public static List<SlideRole> Of(Notebook notebook)
    {
        var isCut = AreCutByAuthor(notebook);
        var roles = new List<SlideRole>();
        NotebookCell? previous = null;
        foreach (var cell in notebook.Cells)
        {
            var role = Stated(cell) ?? Unstated(cell, previous, isCut);
            roles.Add(role);

            var showsSomething = cell.Kind != CellKind.Code || cell.Outputs.Count > 0;
            if (showsSomething && role is not (SlideRole.Skip or SlideRole.Notes))
                previous = cell;
        }

        return roles;
    }

    private static SlideRole? Stated(NotebookCell cell) =>
        cell.Metadata.TextAt("slideshow", "slide_type") switch
        {
            "slide" => SlideRole.Slide,
            "subslide" => SlideRole.Subslide,
            "fragment" => SlideRole.Fragment,
            "skip" => SlideRole.Skip,
            "notes" => SlideRole.Notes,
            _ => null,
        };

    private static SlideRole Unstated(NotebookCell cell, NotebookCell? previous, bool isCut)
    {
        if (Master.IsLecturerOnly(cell))
            return SlideRole.Notes;

        // As in nbconvert, a raw cell is for some other format.
        if (cell.Kind == CellKind.Raw)
            return SlideRole.Skip;

        // An output stays with the text that introduces it.
        var followsItsText = cell.Kind == CellKind.Code && previous?.Kind == CellKind.Markdown;
        return isCut || followsItsText ? SlideRole.Continue : SlideRole.Subslide;
    }
}
