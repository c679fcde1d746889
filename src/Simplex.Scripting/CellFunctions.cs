using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Html;

namespace Simplex.Scripting;

/// <summary>What every C# cell can call, under the names that .NET Interactive gives them.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "Notebooks call both display and Display.")]
public static class CellFunctions
{
    /// <summary>Shows a value under the cell, in the given formats or else in those that suit it.</summary>
    public static void display(object? value, params string[] mimeTypes) =>
        CellSurroundings.Display?.Show(value, mimeTypes);

    /// <inheritdoc cref="display"/>
    public static void Display(this object? value, params string[] mimeTypes) => display(value, mimeTypes);

    /// <summary>Shows a text as it is, in one format.</summary>
    public static void DisplayAs(this string text, string mimeType) => CellSurroundings.Display?.ShowAs(text, mimeType);

    /// <summary>A text that is shown as HTML.</summary>
    public static IHtmlContent HTML(string html) => new HtmlString(html);
}
