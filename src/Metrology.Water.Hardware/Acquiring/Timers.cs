namespace Metrology.Water.Hardware;

internal static class Timers
{
    public static Task Wait(this TimeProvider clock, TimeSpan time, CancellationToken cancellationToken) =>
#if NET
        Task.Delay(time, clock, cancellationToken);
#else
        clock.Delay(time, cancellationToken);
#endif

    /// <summary>Waits until a run that started at a timestamp is so many seconds old. With no clock, time passes at once.</summary>
    public static Task WaitUntil(this TimeProvider? clock, long started, double seconds, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return seconds - clock?.GetElapsedTime(started).TotalSeconds is > 0 and var left
            ? clock!.Wait(Settings.FromSeconds(left), cancellationToken)
            : Task.CompletedTask;
    }

    /// <summary>Whether a task ends before a token is cancelled and a time has passed. The task itself is left alone.</summary>
    public static async Task<bool> EndsWithin(this Task task, TimeSpan time, TimeProvider clock, CancellationToken cancellationToken)
    {
        if (!task.IsCompleted)
        {
            using var timer = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
            await Task.WhenAny(task, clock.Wait(time, timer.Token)).ConfigureAwait(false);
            timer.Cancel();
        }

        return task.IsCompleted;
    }
}
