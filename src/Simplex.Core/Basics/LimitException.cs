namespace Simplex.Basics;

/// <summary>Unwinds a computation that has reached a limit. A solve reports it as its outcome.</summary>
internal sealed class LimitException(string message) : Exception(message);
