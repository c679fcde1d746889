using System.Xml.Linq;

namespace Simplex.Cli.Export.Formulas;

/// <summary>
/// KaTeX writes MathML 3, of which Chromium draws only the part called MathML Core. This says the rest in other ways,
/// mostly by classes of notebook.css.
/// </summary>
internal static class MathmlCore
{
    private const string FunctionApplication = "\u2061";
    private const string Overline = "\u203E";
    private const string CombiningArrow = "\u20D7";

    // tex.js gives a \tag this colour.
    private const string TagColour = "tag";

    // And it gives an \enclose a colour of this word and the shape.
    private const string EnclosureColour = "enclose";

    private static readonly string[] Scripts = ["msub", "msup", "msubsup", "munder", "mover", "munderover"];
    private static readonly string[] Closers = [")", "]", "}", "⌋", "⌉", "⟩", "!", "…", "⋯"];

    public static void Adapt(XElement math)
    {
        // KaTeX keeps cells for the numbers of equations, which Jupyter does not number.
        math.Descendants("mtd").Where(cell => cell.Attribute("class") is not null).Remove();
        BreakLines(math);
        foreach (var element in math.Descendants().ToList())
            AdaptElement(element);

        var tags = math.Descendants().Where(element => (string?)element.Attribute("mathcolor") == TagColour);
        foreach (var tag in tags.ToList())
            PlaceTag(tag, math);
    }

    private static void AdaptElement(XElement element)
    {
        switch (element.Name.LocalName)
        {
            case "mi" or "mo" when element.HasElements:
                element.Name = "mrow";
                break;
            case "mo" when element.Value == FunctionApplication:
                SpaceAroundFunction(element);
                break;
            case "mo" when element.Value is "+" or "−" or "±" && IsSign(element):
                element.SetAttributeValue("form", "prefix");
                break;
            case "mi" or "mn" or "mo" or "mtext":
                MathAlphabets.Apply(element);
                break;
            case "mover" or "munder" when element.Elements().Last().Value == Overline:
                element.Elements().Last().Remove();
                Enclose(element, element.Name == "mover" ? "top" : "bottom");
                break;
            case "mover" when element.Attribute("accent") is not null:
                RaiseAccent(element);
                break;
            case "menclose":
                Enclose(element, (string?)element.Attribute("notation") ?? "");
                break;
            case "mstyle" when EnclosingShape(element) is { } shape:
                Enclose(element, shape);
                break;
            case "mrow" when !element.Nodes().Any() && IsBesideOperator(element):
                // In {}+{} the braces stand for operands. Chromium takes an empty row for a space, and not for one.
                element.Name = "mi";
                break;
            case "mtable":
                AdaptTable(element);
                break;
        }
    }

    private static string? EnclosingShape(XElement style)
    {
        var colour = (string?)style.Attribute("mathcolor") ?? "";
        return colour.StartsWith(EnclosureColour, StringComparison.Ordinal) ? colour[EnclosureColour.Length..] : null;
    }

    private static bool IsBesideOperator(XElement element) =>
        element.PreviousNode is XElement { Name.LocalName: "mo" }
        || element.NextNode is XElement { Name.LocalName: "mo" };

    /// <summary>A \\ outside any environment makes rows.</summary>
    private static void BreakLines(XElement math)
    {
        var parts = math.Elements("mrow").Elements().ToList();
        if (!parts.Exists(IsLineBreak))
            return;

        List<XElement> lines = [new("mtd")];
        foreach (var part in parts)
        {
            if (IsLineBreak(part))
                lines.Add(new XElement("mtd"));
            else
                lines[^1].Add(part);
        }

        var isDisplayed = math.Attribute("display") is not null;
        var rows = lines.Select(line => new XElement("mtr", line));
        math.ReplaceNodes(new XElement("mtable", new XAttribute("displaystyle", isDisplayed), rows));

        static bool IsLineBreak(XElement part) => (string?)part.Attribute("linebreak") == "newline";
    }

    /// <summary>Whether a plus or minus follows an operator, as in x = −1, and so needs no space after it.</summary>
    private static bool IsSign(XElement symbol) =>
        symbol.PreviousNode is XElement before && before.Name == "mo" && !Closers.Contains(before.Value);

    /// <summary>Keeps max apart from a factor before it, and from an argument that is not in brackets.</summary>
    private static void SpaceAroundFunction(XElement application)
    {
        var first = application.PreviousNode;
        var last = application;
        var isBase = application.NextNode is null && application.Parent is { PreviousNode: null };
        if (isBase && application.Parent?.Parent is { } scripted && Scripts.Contains(scripted.Name.LocalName))
        {
            first = scripted;
            last = scripted;
        }

        // Outside a row, what stands beside an element is a script or part of a fraction.
        if (last.Parent?.Name.LocalName is not ("mrow" or "mstyle" or "mtd"))
            return;

        if (first?.PreviousNode is XElement before && before.Name != "mo" && !IsSpace(before))
            before.AddAfterSelf(ThinSpace());
        if (last.NextNode is XElement after && after.Value != "(" && !IsSpace(after))
            after.AddBeforeSelf(ThinSpace());

        static bool IsSpace(XElement element) => string.IsNullOrWhiteSpace(element.Value);
        static XElement ThinSpace() => new("mspace", new XAttribute("width", "0.1667em"));
    }

    /// <summary>Chromium sets an accent right on its letter, and leaves a gap only under an ordinary script.</summary>
    private static void RaiseAccent(XElement accented)
    {
        var accent = accented.Elements().Last();
        accented.SetAttributeValue("accent", null);
        accent.SetAttributeValue("stretchy", (string?)accent.Attribute("stretchy") ?? "false");
        if (accent.Value == CombiningArrow)
            accent.Value = "→";
        else
            AddClass(accent, "tex-accent");
    }

    private static void Enclose(XElement element, string notation)
    {
        element.Name = "mrow";
        element.RemoveAttributes();
        foreach (var word in notation.Split(' '))
            AddClass(element, "tex-" + word);
    }

    private static void AdaptTable(XElement table)
    {
        var alignments = TakeList(table, "columnalign");
        var columnLines = TakeList(table, "columnlines");
        var rowLines = TakeList(table, "rowlines");
        var gaps = TakeList(table, "columnspacing");
        table.SetAttributeValue("rowspacing", null);

        foreach (var (i, row) in table.Elements("mtr").Index())
        {
            foreach (var (j, cell) in row.Elements("mtd").Index())
            {
                // The last alignment and the last gap hold for all the columns after them.
                AddClass(cell, "tex-align-" + (alignments.Take(j + 1).LastOrDefault() ?? "center"));
                if (gaps.Take(j + 1).LastOrDefault() == "0em")
                    AddClass(cell, "tex-joined");
                if (columnLines.ElementAtOrDefault(j) is "solid" or "dashed")
                    AddClass(cell, "tex-right-" + columnLines[j]);
                if (rowLines.ElementAtOrDefault(i) is "solid" or "dashed")
                    AddClass(cell, "tex-bottom-" + rowLines[i]);
            }
        }
    }

    /// <summary>A tag goes at the end of its row, or else of the formula.</summary>
    private static void PlaceTag(XElement tag, XElement math)
    {
        var row = tag.Ancestors("mtr").LastOrDefault();
        var label = new XElement(row is null ? "mrow" : "mtd", new XAttribute("class", "tex-tag"), tag.Nodes());
        tag.RemoveAll();
        if (row is null)
        {
            math.Add(label);
            return;
        }

        var columnCount = row.Parent!.Elements().Max(CountColumns);
        while (CountColumns(row) < columnCount)
            row.Add(new XElement("mtd"));
        row.Add(label);

        static int CountColumns(XElement row) =>
            row.Elements().Count(cell => (string?)cell.Attribute("class") != "tex-tag");
    }

    private static string[] TakeList(XElement element, string attribute)
    {
        var words = ((string?)element.Attribute(attribute))?.Split(' ') ?? [];
        element.SetAttributeValue(attribute, null);
        return words;
    }

    private static void AddClass(XElement element, string name) =>
        element.SetAttributeValue("class", $"{(string?)element.Attribute("class")} {name}".TrimStart());
}
