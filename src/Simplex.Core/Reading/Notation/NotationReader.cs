namespace Simplex.Reading;

internal static class NotationReader
{
    public static LinearProgram Read(string text, string? source) => throw new SimplexException("The notation is not available.");
}
