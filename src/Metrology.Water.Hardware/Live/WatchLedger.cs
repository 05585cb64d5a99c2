using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Metrology.Water.Chromatography;

namespace Metrology.Water.Hardware;

/// <summary>What has been taken from a watched folder: on each line a hash of the traces, a space and the escaped name.</summary>
internal sealed class WatchLedger
{
    private const int HashLength = 44;

    private readonly Dictionary<string, string> hashes = [];
    private readonly string? path;

    public WatchLedger(string? path)
    {
        this.path = path;
        if (path is null)
        {
            return;
        }

        string[] lines = File.Exists(path) ? File.ReadAllLines(path) : [];
        if (lines.FirstOrDefault(line => line.Length > 0) is { } top && !IsEntry(top))
        {
            throw new IOException($"'{path}' is not a ledger of a watched folder, and is left as it is.");
        }

        foreach (string line in lines.Where(IsEntry))
        {
            hashes[Uri.UnescapeDataString(line.Substring(HashLength + 1))] = line.Substring(0, HashLength);
        }

        // A ledger that cannot be written fails now, and a line that a crash left open is closed.
        File.AppendAllText(path, lines.Length > 0 ? "\n" : "");
    }

    public string? this[string name] => hashes.TryGetValue(name, out string? hash) ? hash : null;

    /// <summary>Hashes the traces and not the bytes: a report that is added to a run folder does not make it a new run.</summary>
    public static string Hash(InstrumentFile file)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (Chromatogram trace in file.Channels.Select(channel => channel.Chromatogram))
        {
            hash.AppendData(MemoryMarshal.AsBytes<double>([trace.StartSeconds, trace.EndSeconds, trace.IsComplete ? 1 : 0]).ToArray());
            hash.AppendData(MemoryMarshal.AsBytes(trace.Signal).ToArray());
        }

        return Convert.ToBase64String(hash.GetHashAndReset());
    }

    public void Enter(string name, string hash)
    {
        hashes[name] = hash;
        if (path is not null)
        {
            File.AppendAllText(path, $"{hash} {Uri.EscapeDataString(name)}\n");
        }
    }

    private static bool IsEntry(string line) => line.Length > HashLength + 1 && line[HashLength - 1] == '=' && line[HashLength] == ' ';
}
