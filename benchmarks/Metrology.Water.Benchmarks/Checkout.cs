namespace Metrology.Water.Benchmarks;

internal static class Checkout
{
    /// <summary>A path relative to the top of the checkout, or to the current folder when run from outside one.</summary>
    public static string Path(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(System.IO.Path.Combine(folder.FullName, "Metrology.Water.sln")))
        {
            folder = folder.Parent;
        }

        return System.IO.Path.GetFullPath(relative, folder?.FullName ?? Environment.CurrentDirectory);
    }
}
