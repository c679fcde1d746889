namespace Simplex.Sparse;

internal static class TwoCores
{
    public static void Run(bool isWorthAThread, Action first, Action second) => SideBySide.Run(isWorthAThread, first, second);
}
