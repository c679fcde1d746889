using System.Globalization;

namespace Simplex.Homework.Assigning;

/// <summary>Does the same work for each student or file of a class, on several cores at once.</summary>
internal static class ParallelWork
{
    private const int MaxThreads = 8;
    private const int MinItemsPerReport = 10;

    /// <summary>
    /// The result for each item, in order. After each tenth of the items, the log gets a line such as "Marked 20 of
    /// 200", which starts with <paramref name="verb"/>.
    /// </summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, string verb, TextWriter log, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        ForEachIndex(items.Count, verb, log, k => results[k] = work(items[k]));
        return results;
    }

    /// <summary>The same, for work that has no result.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, string verb, TextWriter log, Action<T> work) =>
        ForEachIndex(items.Count, verb, log, k => work(items[k]));

    private static void ForEachIndex(int count, string verb, TextWriter log, Action<int> work)
    {
        var faults = new Exception?[count];
        var itemsPerReport = Math.Max(MinItemsPerReport, count / 10);
        var progressLock = new Lock();
        var done = 0;

        var options = new ParallelOptions { MaxDegreeOfParallelism = Math.Min(MaxThreads, Environment.ProcessorCount) };
        Parallel.For(0, count, options, DoItem);

        // Breaking lets every earlier item finish, so the fault that is reported is the same on every run.
        var firstFault = Array.Find(faults, fault => fault is not null);
        if (firstFault is not null)
            throw firstFault;

        void DoItem(int k, ParallelLoopState loop)
        {
            try
            {
                work(k);
            }
            catch (Exception fault) when (UserFault.Is(fault))
            {
                faults[k] = fault;
                loop.Break();
                return;
            }

            lock (progressLock)
            {
                done++;
                if (done == count || done % itemsPerReport == 0)
                    log.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{verb} {done} of {count}"));
            }
        }
    }
}
