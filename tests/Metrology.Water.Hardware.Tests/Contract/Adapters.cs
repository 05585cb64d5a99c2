using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Metrology.Water.Hardware.Tests;

public abstract class SimulatorContract(DetectorKind kind) : DetectorContract
{
    protected override IDetector<DataBlock> Create() => kind == DetectorKind.MassSpectrometer ? new SimulatedMassDetector() : new SimulatedDetector(new(kind));
}

public class FidContract() : SimulatorContract(DetectorKind.FlameIonization);

public class NpdContract() : SimulatorContract(DetectorKind.NitrogenPhosphorus);

public class UvContract() : SimulatorContract(DetectorKind.Ultraviolet);

public class IndirectUvContract() : SimulatorContract(DetectorKind.IndirectUltraviolet);

public class ScanContract() : SimulatorContract(DetectorKind.MassSpectrometer);

public class SelectedIonContract() : SimulatorContract(DetectorKind.MassSpectrometer)
{
    protected override RunProgramme Programme => base.Programme with { Masses = MassProgramme.Selected(107, 108), Delay = TimeSpan.FromSeconds(3) };
}

public abstract class ReplayContract(string format) : DetectorContract
{
    protected override IDetector<DataBlock> Create() => new ReplayDetector(Known.Read(Known.Files[format].Bytes).Channels[0]);
}

public class AndiReplayContract() : ReplayContract("andi");

public class AndiMassReplayContract() : ReplayContract("andi-ms");

public class ChemStationReplayContract() : ReplayContract("ch 179");

public class ChemStationMassReplayContract() : ReplayContract("ms");

public class MzMLReplayContract() : ReplayContract("mzml zlib");

public class ShimadzuReplayContract() : ReplayContract("shimadzu");

public class ChromeleonReplayContract() : ReplayContract("chromeleon");

public class WatersReplayContract() : ReplayContract("waters");

public class ColumnTextReplayContract() : ReplayContract("columns");

/// <summary>A converter at 40 Hz. A run takes several reads, which cut lines in two, and all fits the system's buffer.</summary>
public abstract class ConverterContract : DetectorContract
{
    protected override IDetector<DataBlock> Create()
    {
        var (converter, port) = Connect();
        _ = converter.WriteAsync(string.Concat(Enumerable.Range(0, 1602).Select(i => $"A {i}\r\n")).Utf8()).AsTask();
        return new StreamDetector(port, new(40) { SignalField = 1 });
    }

    protected abstract (Stream Converter, Stream Port) Connect();
}

public class LoopbackContract : ConverterContract
{
    protected override (Stream Converter, Stream Port) Connect()
    {
        TcpListener listener = Keep(new TcpListener(IPAddress.Loopback, 0));
        listener.Start();
        TcpClient client = Keep(new TcpClient());
        client.Connect((IPEndPoint)listener.LocalEndpoint);
        return (Keep(listener.AcceptTcpClient()).GetStream(), client.GetStream());
    }
}

/// <summary>A pseudo-terminal on Linux, which stands for a serial port. Elsewhere it is a pipe.</summary>
public class TerminalContract : ConverterContract
{
    protected override (Stream Converter, Stream Port) Connect()
    {
        if (!OperatingSystem.IsLinux())
        {
            var pipe = new System.IO.Pipelines.Pipe();
            return (pipe.Writer.AsStream(), pipe.Reader.AsStream());
        }

        // Raw mode, as a serial port is opened in: no echo and no editing of lines.
        byte[] mode = new byte[256];
        Assert.Equal(0, OpenTerminal(out int master, out int slave, 0, 0, 0));
        Assert.Equal(0, GetMode(slave, mode));
        MakeRaw(mode);
        Assert.Equal(0, SetMode(slave, 0, mode));
        FileStream port = Keep(Open(slave, FileAccess.Read));
        return (Keep(Open(master, FileAccess.Write)), port);
    }

    private static FileStream Open(int descriptor, FileAccess access) => new(new SafeFileHandle(descriptor, ownsHandle: true), access, bufferSize: 0);

    [DllImport("libutil.so.1", EntryPoint = "openpty")]
    private static extern int OpenTerminal(out int master, out int slave, nint name, nint mode, nint size);

    [DllImport("libc", EntryPoint = "tcgetattr")]
    private static extern int GetMode(int descriptor, byte[] mode);

    [DllImport("libc", EntryPoint = "cfmakeraw")]
    private static extern void MakeRaw(byte[] mode);

    [DllImport("libc", EntryPoint = "tcsetattr")]
    private static extern int SetMode(int descriptor, int when, byte[] mode);
}
