namespace Simplex.Formats;

/// <summary>
/// How strongly the look of a text says that it is an LP file and not the textbook notation, from weakest to strongest.
/// </summary>
internal enum MarkerStrength
{
    /// <summary>It cannot be an LP file.</summary>
    None,

    /// <summary>It opens and closes as an LP file may.</summary>
    Possible,

    /// <summary>Its lines are laid out as a file's are, though a person might type them so.</summary>
    Layout,

    /// <summary>It has something that a textbook does not print, such as a Bounds section.</summary>
    Strong,

    /// <summary>
    /// It has a comment that the notation would take for part of the problem, or it is too long for the notation.
    /// </summary>
    Certain,
}
