using System.IO.Compression;
using System.Text;
using Simplex.Formats;
using Simplex.Formats.Files;
using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

public sealed class TextFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    private static byte[] Zip(byte[] bytes, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var zipped = new MemoryStream();
        using (var gzip = new GZipStream(zipped, level))
            gzip.Write(bytes);
        return zipped.ToArray();
    }

    private static LinearProgram ReadBytes(byte[] bytes) => ModelReader.Read(new MemoryStream(bytes), "a");

    private static string RefusalOf(byte[] bytes, int maxBytes = 10_000) =>
        Assert.Throws<SimplexException>(() => TextFile.Read(new MemoryStream(bytes), "a", maxBytes)).Message;

    [Fact]
    public void A_file_saved_another_way_gives_the_same_model()
    {
        Encoding[] encodings =
        [
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            Encoding.Latin1,
        ];
        var files =
            from sample in All
            from text in new[]
            {
                sample,
                sample.Replace("\n", "\r\n") + "\u001A",
                sample.Replace('\n', '\r'),
                sample.Replace(' ', '\t'),
                sample.Replace(' ', '\u00A0'),
                sample.ToLowerInvariant(),
                "\n  " + sample.Replace("\n", " \n  "),
            }
            from encoding in encodings
            from mark in new[] { [], encoding.GetPreamble() }
            select (byte[])[.. mark, .. encoding.GetBytes(text)];

        Assert.All(files, bytes =>
        {
            Assert.Equal(Model, Describe(ReadBytes(bytes)));
            Assert.Equal(Model, Describe(ReadBytes(Zip(bytes))));
        });
    }

    [Fact]
    public void A_guessed_code_page_draws_a_warning_only_where_it_reaches_a_name()
    {
        var accentInName = ReadBytes(Encoding.Latin1.GetBytes(Cplex));
        var warning = Assert.Single(accentInName.Notes);
        Assert.StartsWith("a, line 3, column 21: The file is not in UTF-8", warning.ToString());

        var accentInComment = ReadBytes(Encoding.Latin1.GetBytes("\\ é\n" + Cplex.Replace('é', 'e')));
        Assert.Empty(accentInComment.Notes);
    }

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void A_gzip_file_cut_short_or_damaged_is_refused(CompressionLevel level)
    {
        var whole = Zip(Encoding.UTF8.GetBytes(LpSolve), level);
        for (var length = 2; length < whole.Length; length++)
        {
            Assert.Contains("cut short", RefusalOf(whole[..length]));
            Assert.Contains("cut short", RefusalOf([.. whole, .. whole[..length]]));
        }

        // This byte is part of the checksum.
        whole[^6] ^= 1;
        Assert.Contains("damaged", RefusalOf(whole));
    }

    [Fact]
    public void Gzip_members_are_joined()
    {
        var first = Zip("one "u8.ToArray());
        var second = Zip("two"u8.ToArray());
        Assert.Equal("one two", TextFile.Read(new MemoryStream([.. first, .. second]), "a", maxBytes: 1000));
    }

    [Fact]
    public void The_size_limit_holds_before_and_after_decompression()
    {
        var bytes = Encoding.UTF8.GetBytes(new string('x', 10_001));
        Assert.Equal("'a' is larger than the limit of 10000 bytes.", RefusalOf(bytes));
        Assert.Equal("'a' unzips to more than the limit of 10000 bytes.", RefusalOf(Zip(bytes)));
        Assert.Equal(10_001, TextFile.Read(new MemoryStream(Zip(bytes)), "a", 10_001).Length);
    }

    [Fact]
    public void What_is_not_text_is_refused_by_kind()
    {
        var noise = new byte[5000];
        new Random(1).NextBytes(noise);
        Assert.Contains("binary data", RefusalOf(noise));
        Assert.Contains("binary data", RefusalOf(new byte[100]));
        Assert.Contains("Office document", RefusalOf([.. "PK\u0003\u0004"u8]));
        Assert.Contains("PDF", RefusalOf([.. "%PDF-1.7"u8]));
        Assert.Contains("UTF-16", RefusalOf(Encoding.Unicode.GetBytes("max x + y")[..^1]));
    }

    [Theory]
    [InlineData("load data/my model.txt")]
    [InlineData(@"LOAD data\my model.txt  # the sample")]
    [InlineData("// The sample\r\n  load \"./data/my model.txt\" // here\r\n\r\n# and no more")]
    [InlineData("load “data/my model.txt”")]
    public void A_cell_loads_a_file_beside_the_notebook(string body)
    {
        SafeFile.Write(folder["data/my model.txt"], Mps);
        Assert.Equal(Model, Describe(ModelReader.ReadCell(body, folder.Path)));
    }

    [Theory]
    [InlineData("load", "no file to load")]
    [InlineData("load \"a.lp", "not one path in quotes")]
    [InlineData("load a.lp\nx <= 4", "Line 2, column 1: A cell that loads a file can hold nothing else")]
    [InlineData("load A.mps", "There is no file 'A.mps'. Did you mean 'a.lp'?")]
    [InlineData("load b.lp", "It was looked for in")]
    [InlineData("load nowhere/a.lp", "does not exist")]
    [InlineData("load .", "is a folder")]
    [InlineData("load a\0.lp", "cannot be the name of a file")]
    [InlineData("load a.lp", "a.lp, line 1, column 5: The MPS file stops before ENDATA")]
    public void A_load_that_fails_says_why(string body, string message)
    {
        File.WriteAllText(folder["a.lp"], "NAME");
        var error = Assert.Throws<SimplexException>(() => ModelReader.ReadCell(body, folder.Path));
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("load + 2 y → max\nload + y <= 4")]
    [InlineData("load: x + y <= 4\nmax x")]
    [InlineData("loads = 2x → max\nx <= 4")]
    public void A_model_may_open_with_a_name_like_load(string body) =>
        Assert.Single(ModelReader.ReadCell(body, folder.Path).Constraints);

    [Fact]
    public void A_file_is_replaced_whole_and_a_failed_write_leaves_nothing_behind()
    {
        SafeFile.Write(folder["sub/a.txt"], "a long first text");
        SafeFile.Write(folder["sub/a.txt"], "é");
        var error = Assert.Throws<SimplexException>(() => SafeFile.Write(folder["sub"], "x"));
        Assert.Contains("is a folder", error.Message);

        var onlyFile = Assert.Single(Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories));
        Assert.Equal("é"u8.ToArray(), File.ReadAllBytes(onlyFile));
    }
}
