namespace Simplex;

/// <summary>
/// Marks a value that Simplex.Rendering typesets and a notebook cell shows. It is not for other types to implement.
/// </summary>
public interface IDisplayable;
