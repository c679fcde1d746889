namespace Simplex.Homework.Exercises;

/// <summary>
/// Says why a problem does not suit its kind of exercise. Where the numbers are drawn, they are drawn again.
/// </summary>
internal sealed class UnsuitableException(string message) : Exception(message);
