using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Labels the lines of the constraints, bounds and cuts. A line that bounds the region is labelled beside that edge, by
/// as much as fits there. Its name or its formula ties it to the model's row without colour.
/// </summary>
internal sealed class ConstraintLabels(PlotGeometry geometry, PlaneLayout layout, ConstraintLines lines)
{
    private const int MaxNamesInLabel = 3;
    private const int MaxNameLength = 22;

    // The limits on the cost of a label that crosses at most a faint line, and of one that may cross more.
    private const double MaxClearCost = 8;
    private const double MaxCrossingCost = 19;

    // Inside the region a label has its edge to itself, but it may lie among other marks.
    private const double CostInsideRegion = 0.3;
    private const double CostOnHatching = 12;

    private const double SpaceBetweenRows = 0.1;

    private readonly bool isCrowded = lines.IsCrowded;
    private readonly List<Wording> wordings =
    [
        .. lines.InView.Where(line => line.IsDrawn).Select(line => new Wording(line, geometry.Problem)),
    ];

    public void LabelEdges()
    {
        foreach (var wording in wordings)
        {
            if (wording.Line.IsCut || wording.Line.Edge is not { } edge)
                continue;

            var site = new LineSite(edge.From, edge.To, wording.Line.Outwards) { CostOfOtherSide = CostInsideRegion };
            if (isCrowded)
                TryName(wording, site);
            else
                LabelEdge(wording, site);
        }
    }

    /// <summary>Labels the other lines. A formula that has no room beside its line goes in the key.</summary>
    public void LabelRest()
    {
        foreach (var wording in wordings.Where(wording => !wording.HasFormula))
        {
            if (isCrowded)
                LabelInCrowd(wording);
            else if (wording.Line is { IsCut: false, Edge: { } edge })
                LabelFarFromEdges(wording, edge);
            else
                LabelAnywhere(wording);

            if (!isCrowded && !wording.HasFormula)
                layout.Drawing.Key.Add(wording.Whole, wording.Line.Ink);
        }
    }

    private void LabelEdge(Wording wording, LineSite site)
    {
        if (TryWhole(wording, site, MaxClearCost))
            return;

        TryFormula(wording, site, MaxClearCost);
        TryFormula(wording, site.InSmallType(), MaxClearCost);
        if (wording.HasFormula)
        {
            TryName(wording, NextRow(site, layout.Drawing.TextBoxes[^1]));
            TryName(wording, site);
            return;
        }

        TryName(wording, site);
        TryName(wording, site.InSmallType() with { Side = default });
    }

    /// <summary>The site behind a label that is beside a line.</summary>
    private static LineSite NextRow(LineSite site, OrientedBox label)
    {
        var side = (label.Centre - site.From).Dot(site.Side) > 0 ? site.Side : -site.Side;
        var setback = 2 * label.Reach(side) + SpaceBetweenRows;
        var along = side.Perpendicular;
        var middle = site.From + (label.Centre - site.From).Dot(along) * along;
        var toEnd = label.Reach(along) * along;
        return new LineSite(middle - toEnd, middle + toEnd, side)
        {
            Setback = setback,
            CostOfOtherSide = Drawing.AnyCost,
        };
    }

    // Just past its edge, a line runs beside the next one. So its label keeps to the far half of what is beyond the
    // edge, and to the side that faces away from the region.
    private void LabelFarFromEdges(Wording wording, (Pixel From, Pixel To) edge)
    {
        var line = wording.Line;
        foreach (var end in new[] { line.Ends.From, line.Ends.To })
        {
            var corner = (edge.From - end).Length < (edge.To - end).Length ? edge.From : edge.To;
            var site = new LineSite(corner.Towards(end, 0.5), end, line.Outwards)
            {
                Target = end,
                CostOfOtherSide = layout.HasArea ? Drawing.AnyCost : 0,
            };
            if (!wording.HasFormula && !TryWhole(wording, site, MaxClearCost))
                TryName(wording, site);
        }
    }

    private void LabelAnywhere(Wording wording)
    {
        var line = wording.Line;
        var site = new LineSite(line.Ends.From, line.Ends.To, line.Outwards);
        if (line.IsInConflict)
            site = site with { Side = -line.Outwards, CostOfOtherSide = CostOnHatching };
        if (TryWhole(wording, site, MaxCrossingCost))
            return;

        TryFormula(wording, site, MaxCrossingCost);
        TryFormula(wording, site.InSmallType(), MaxCrossingCost);
        if (wording.HasFormula)
            return;

        TryName(wording, site);
        LabelInCrowd(wording);
    }

    // In a crowd, a name beside its line is as near to another, so it sits in a gap of the line, away from the region.
    private void LabelInCrowd(Wording wording)
    {
        var (from, to) = wording.Line.Ends;
        var farEnd = (from - layout.Middle).Length > (to - layout.Middle).Length ? from : to;
        var site = new LineSite(from, to, Side: default) { Target = farEnd };
        if (wording.Names.IsEmpty)
            TryFormula(wording, site, Drawing.AnyCost);
        else
            TryName(wording, site);
    }

    private bool TryWhole(Wording wording, LineSite site, double maxCost)
    {
        if (!TryWrite(wording.Whole, wording, site, maxCost))
            return false;

        wording.HasName = true;
        wording.HasFormula = true;
        return true;
    }

    private void TryFormula(Wording wording, LineSite site, double maxCost)
    {
        if (!wording.HasFormula)
            wording.HasFormula = TryWrite(wording.Formula, wording, site, maxCost);
    }

    private void TryName(Wording wording, LineSite site)
    {
        if (!wording.HasName && !wording.Names.IsEmpty)
            wording.HasName = TryWrite(wording.Names, wording, site, Drawing.AnyCost);
    }

    private bool TryWrite(Phrase text, Wording wording, LineSite site, double maxCost) =>
        layout.Drawing.LabelAlong(site, text, wording.Line.Ink, layout.LineLabelArea, maxCost);

    /// <summary>The two parts of a line's label, and which of them are on the picture.</summary>
    private sealed class Wording(BoundaryLine line, LinearProgram problem)
    {
        public BoundaryLine Line => line;

        /// <summary>The names of its constraints. A bound has none.</summary>
        public Phrase Names { get; } = NameList(line.ConstraintNames());

        public Phrase Formula { get; } = Algebra.Of(line.First.Side).AsTypedIn(problem);

        public Phrase Whole => Phrase.Join(": ", [Names, Formula]);

        public bool HasName { get; set; }

        public bool HasFormula { get; set; }

        private static Phrase NameList(List<string> names)
        {
            var shown = names.Take(MaxNamesInLabel).Select(name => Excerpt.Of(name, MaxNameLength));
            var more = names.Count > MaxNamesInLabel ? ", …" : "";
            return Phrase.Of(string.Join(", ", shown) + more);
        }
    }
}
