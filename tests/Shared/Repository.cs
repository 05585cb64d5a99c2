namespace Metrology.Water.Testing;

/// <summary>Paths in the checkout, and in the folder of outside material that may stand beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    /// <summary>Why a test of the outside material cannot run, or null if it can.</summary>
    public static string SharedSkipReason =>
        Directory.Exists(Shared("instrument-files")) ? null : "Needs ../shared, which holds files that may not be redistributed.";

    public static string File(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    public static string Shared(string relativePath) => File(Path.Combine("..", "shared", relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "Metrology.Water.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}

/// <summary>A fact that reads ../shared, and is skipped where that folder is absent.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Repository.SharedSkipReason;
}

/// <summary>A theory that reads ../shared, and is skipped where that folder is absent.</summary>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Repository.SharedSkipReason;
}
