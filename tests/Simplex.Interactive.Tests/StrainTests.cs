using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Interactive.Display;

namespace Simplex.Interactive.Tests;

public sealed class StrainTests : IDisposable
{
    private readonly TestKernel kernel = new();

    public void Dispose() => kernel.Dispose();

    [Fact]
    public async Task A_cube_of_20_dimensions_neither_hangs_the_kernel_nor_floods_the_notebook()
    {
        var cell = await kernel.Try($"#!simplex --method primal\n{Examples.KleeMinty(20)}");

        Assert.Equal(Status.Limit, MagicTests.Solutions(cell).Single().Status);
        Assert.NotNull(cell.Error);
        Assert.InRange(cell.Html.Length + cell.Text.Length, 1, 1_000_000);
    }

    [Fact]
    public async Task A_long_solve_shows_progress_in_one_line_and_ends_at_its_time_limit()
    {
        var cell = await kernel.Try($"#!simplex --time-limit 1.5\n{Examples.Endless}");

        var progress = cell.Events.OfType<DisplayEvent>().Where(shown => shown.Value is ProgressLine).ToList();
        Assert.IsType<DisplayedValueProduced>(progress[0]);
        Assert.All(progress.Skip(1), update =>
            Assert.Equal(progress[0].ValueId, Assert.IsType<DisplayedValueUpdated>(update).ValueId)
        );
        Assert.Equal("", progress[^1].FormattedValues.Single().Value);
        Assert.Contains("time limit of 1.5 s", cell.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_hosts_cancel_command_ends_a_solve_and_the_next_cell_runs()
    {
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var subscription = kernel.Root.KernelEvents.Subscribe(kernelEvent =>
        {
            if (kernelEvent is DisplayedValueProduced)
                started.TrySetResult();
        });
        var endless = kernel.Try($"#!simplex --time-limit 1000\n{Examples.Endless}");
        await started.Task.WaitAsync(TimeSpan.FromMinutes(1));

        await kernel.Send(new Cancel());

        var cancelled = await endless.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Contains("cancel", cancelled.Error, StringComparison.OrdinalIgnoreCase);
        await kernel.Run($"#!simplex\n{Examples.Workshop}").WaitAsync(TimeSpan.FromMinutes(1));
    }

    // The host keeps a little for every cell, so the yardstick is a magic that does nothing.
    [Fact]
    public async Task A_thousand_cells_leave_no_more_behind_than_the_host_does()
    {
        var idle = new IdleKernel();
        idle.RegisterCommandHandler<SubmitCode>((_, _) => Task.CompletedTask);
        kernel.Root.Add(idle);

        var hosts = await BytesKeptPerCell("#!idle");
        var ours = await BytesKeptPerCell("#!simplex");

        Assert.True(
            ours < Math.Max(hosts, 0) + 300,
            $"A cell keeps {ours} bytes, and one that does nothing keeps {hosts}."
        );
    }

    private async Task<long> BytesKeptPerCell(string magic)
    {
        const int WarmUpCells = 100;
        const int MeasuredCells = 1000;

        await RunDifferentCells(magic, first: 0, WarmUpCells);
        var before = GC.GetTotalMemory(forceFullCollection: true);
        await RunDifferentCells(magic, first: WarmUpCells, MeasuredCells);
        var after = GC.GetTotalMemory(forceFullCollection: true);

        return (after - before) / MeasuredCells;
    }

    // Each cell has names and a number of its own, so that a cache of any of them would grow.
    private async Task RunDifferentCells(string magic, int first, int count)
    {
        for (var i = first; i < first + count; i++)
            await kernel.Run($"{magic}\nmax 3a{i} + 4b\nrow{i}: 2a{i} + 4b <= {i + 200}\na{i} + b <= 90");
    }

    private sealed class IdleKernel() : Kernel("idle");
}
