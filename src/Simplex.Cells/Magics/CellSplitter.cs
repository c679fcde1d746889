using Simplex.Homework.Answers;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells.Magics;

/// <summary>Divides all of a cell's text among the magics.</summary>
internal static class CellSplitter
{
    /// <summary>
    /// The parts of a cell from top to bottom. Text that belongs to no magic is a problem to solve, unless it holds
    /// only comments. It may stand at the top of the cell, or under <c>#!simplex-help</c>, which reads no text.
    /// </summary>
    public static List<MagicPart> Split(string cellText)
    {
        var parts = new List<MagicPart>();
        var magicParts = MagicPart.AllIn(cellText).ToList();
        var above = MagicPart.TextAboveFirstMagic(cellText);
        if (HasMagicBelowProblem(cellText))
            magicParts[0] = magicParts[0] with { Body = above };
        else
            AddProblem(above, parts);

        foreach (var part in magicParts)
        {
            parts.Add(part);
            if (part.Magic == HelpGuide.Name)
                AddProblem(part.Body, parts);
        }

        return parts;
    }

    /// <summary>Whether the first magic is a <c>#!simplex</c> with its problem above it, and nothing below.</summary>
    public static bool HasMagicBelowProblem(string cellText) =>
        MagicPart.AllIn(cellText).FirstOrDefault() is { Magic: SolveMagic.Name, IsEmpty: true }
        && BareProblem.Is(MagicPart.TextAboveFirstMagic(cellText));

    private static void AddProblem(string text, List<MagicPart> parts)
    {
        var isOnlyComments = AnswerText.WithoutCommentsOrSpaces(text).Length == 0;
        if (!isOnlyComments)
            parts.Add(new MagicPart(SolveMagic.Name, Arguments: "", text));
    }
}
