namespace Simplex.Homework.Setting;

/// <summary>
/// Something was written by a later release. Unlike other faults, it is never passed over, since the rest may mean
/// something else too.
/// </summary>
internal sealed class NewerFormatException(string message) : Exception(message);
