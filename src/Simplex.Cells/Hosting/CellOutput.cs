namespace Simplex.Cells.Hosting;

/// <summary>One output under a cell.</summary>
/// <param name="Value">What is shown, such as a <see cref="Solution"/>.</param>
/// <param name="Forms">The same output in several formats. The front end picks the richest that it can display.</param>
internal sealed record CellOutput(object Value, IReadOnlyList<(string MimeType, string Content)> Forms);
