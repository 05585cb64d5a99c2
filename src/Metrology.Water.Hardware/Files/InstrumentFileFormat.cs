namespace Metrology.Water.Hardware;

/// <summary>The layout of an instrument file, found from its content.</summary>
public enum InstrumentFileFormat
{
    /// <summary>ANDI/AIA chromatography in netCDF classic.</summary>
    AndiChromatography,

    /// <summary>ANDI mass spectrometry in netCDF classic.</summary>
    AndiMassSpectrometry,

    /// <summary>One HP/Agilent ChemStation or OpenLab channel (<c>.ch</c>).</summary>
    ChemStationChannel,

    /// <summary>HP/Agilent mass spectra (<c>.ms</c>).</summary>
    ChemStationSpectra,

    /// <summary>A ChemStation run folder (<c>.D</c>).</summary>
    ChemStationFolder,

    /// <summary>A text export of Shimadzu LabSolutions, LCsolution or GCMSsolution.</summary>
    ShimadzuAscii,

    /// <summary>A text export of Chromeleon.</summary>
    ChromeleonAscii,

    /// <summary>A text export of Waters Empower (<c>.arw</c>).</summary>
    WatersArw,

    /// <summary>mzML, with or without an index.</summary>
    MzML,

    /// <summary>Columns of time and signal.</summary>
    ColumnText,
}
