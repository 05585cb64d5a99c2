using System.Text;
using Metrology.Water.Internal;

namespace Metrology.Water.Sequences.Tests.Tables;

public class FileHelperTests
{
    private static readonly Encoding Windows1251 = CodePagesEncodingProvider.Instance.GetEncoding(1251);

    [Theory]
    [InlineData("тип;объём, µл\r\nпроба № 1;0,5")]
    [InlineData("проба")]
    [InlineData("a,b")]
    public void Text_survives_every_encoding_with_or_without_its_mark(string text)
    {
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Windows1251 })
        {
            Assert.Equal(text, TextDecoder.Decode(encoding.GetBytes(text)));
            Assert.Equal(text, TextDecoder.Decode([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));
        }

        Assert.Equal(text, TextDecoder.Decode([.. Encoding.UTF32.GetPreamble(), .. Encoding.UTF32.GetBytes(text)]));
    }

    [Fact]
    public void A_stray_byte_does_not_garble_the_rest() => Assert.Equal("проба\uFFFD", TextDecoder.Decode([.. "проба"u8, 0xA0]));

    [Fact]
    public void The_code_page_agrees_with_the_runtime_on_every_assigned_byte()
    {
        byte[] bytes = [.. Enumerable.Range(0, 256).Where(code => code != 0x98).Select(code => (byte)code)];

        Assert.Equal(Windows1251.GetString(bytes), TextDecoder.Windows1251(bytes));
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_whole_and_nothing_else()
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("a.txt", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_write_replaces_the_old_file()
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("a.txt", "a longer old text");

        AtomicFile.WriteText(path, "новый");

        Assert.Equal("новый"u8.ToArray(), File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_missing_folder_is_named()
    {
        using var folder = new TemporaryFolder();

        Assert.Contains(folder["gone"], Assert.Throws<DirectoryNotFoundException>(() => AtomicFile.WriteText(folder["gone/a.txt"], "")).Message);
    }
}
