using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

public class MpsTests
{
    private static string MpsFile(string rowType, string more) =>
        $"NAME\nROWS\n N obj\n {rowType} r\nCOLUMNS\n x obj 1 r 1\nRHS\n rhs r 10\n{more}\nENDATA";

    [Theory]
    [InlineData("L", "4", "6 <= x <= 10")]
    [InlineData("L", "-4", "6 <= x <= 10")]
    [InlineData("G", "4", "10 <= x <= 14")]
    [InlineData("G", "-4", "10 <= x <= 14")]
    [InlineData("E", "4", "10 <= x <= 14")]
    [InlineData("E", "-4", "6 <= x <= 10")]
    [InlineData("L", "0", "x = 10")]
    [InlineData("E", "1e30", "x >= 10")]
    public void A_range_opens_the_side_that_its_row_and_sign_choose(string type, string range, string row) =>
        Assert.Equal($"min x | r: {row} | x 0..", Read(MpsFile(type, $"RANGES\n rng r {range}")));

    [Theory]
    [InlineData("UP b x 4", "0..4")]
    [InlineData("UP x 4", "0..4")]
    [InlineData("UP b x -4", "..-4")]
    [InlineData("UP b x -4\n LO b x 0", "0..-4")]
    [InlineData("LO b x -1.5D1", "-15..")]
    [InlineData("LO b x -1e+20", "..")]
    [InlineData("LO b x -Infinity", "..")]
    [InlineData("UP b x 100000000000000000000", "0..100000000000000000000")]
    [InlineData("FX b x 2", "2..2")]
    [InlineData("FR b x", "..")]
    [InlineData("FR x", "..")]
    [InlineData("FR x 0", "..")]
    [InlineData("MI b x", "..")]
    [InlineData("UP b x 4\n PL b x", "0..")]
    [InlineData("bv b x", "0..1 int")]
    [InlineData("LI b x 2", "2.. int")]
    [InlineData("UI b x 7", "0..7 int")]
    [InlineData("UP b x 4 $ a comment", "0..4")]
    [InlineData("UP b x 4\n UP other x 9", "0..4")]
    public void Every_type_of_bound_is_read(string bounds, string domain) =>
        Assert.Equal($"min x | r: x <= 10 | x {domain}", Read(MpsFile("L", $"BOUNDS\n {bounds}")));

    [Fact]
    public void An_integer_column_with_no_bounds_is_binary_and_a_note_says_so()
    {
        var text = Mps.Replace(" PL BND       café\n", "");
        Assert.Contains("café 0..1 int", Read(text));
        Assert.Contains("is 0 or 1", Notes(text));
    }

    [Fact]
    public void Fixed_columns_allow_spaces_in_names_and_blank_name_fields() =>
        Assert.Equal(
            "min my x | row 1: 2 my x <= 8 | my x 0..3",
            Read(
                """
                NAME
                ROWS
                 N  cost
                 L  row 1     $ a comment
                COLUMNS
                    my x      cost                 1
                              row 1                2
                RHS
                              row 1                8
                BOUNDS
                 UP           my x                 3
                ENDATA
                """
            )
        );

    [Fact]
    public void A_free_line_that_fits_the_columns_by_chance_is_still_free() =>
        Assert.Equal(
            "min x | r: 2 x <= 0 | x 0..",
            Read("ROWS\n N c\n L r\nCOLUMNS\n    x c 1     r         2\nENDATA")
        );

    [Theory]
    [InlineData("NAME\nOBJSENSE MAX")]
    [InlineData("OBJSENSE\n MAXIMIZE\nNAME a")]
    [InlineData("name\nobjsense\nmax")]
    [InlineData("*SENSE:Maximize\nNAME")]
    public void The_sense_is_found_wherever_tools_put_it(string opening) =>
        Assert.StartsWith("max x", Read(MpsFile("L", "").Replace("NAME", opening)));

    [Fact]
    public void OBJNAME_chooses_among_free_rows() =>
        Assert.Equal("min 2 x | x 0..", Read("NAME\nOBJNAME b\nROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA"));

    [Theory]
    [InlineData("QUADOBJ\n x x 2", "Quadratic terms")]
    [InlineData("QCMATRIX r\n x x 2", "Quadratic terms")]
    [InlineData("ENDATA\nNAME q\nQSECTION\n x x 2", "Quadratic terms")]
    [InlineData("SOS\n S1 SOS s 1\n s x 1", "Special ordered sets")]
    [InlineData("COLUMNS\n S1 s 'MARKER' 'SOSORG'", "Special ordered sets")]
    [InlineData("BOUNDS\n SC b x 4", "Semi-continuous variables")]
    [InlineData("INDICATORS\n IF r x 1", "Indicator constraints")]
    [InlineData("BOUNDS\n UP b y 4", "Line 10, column 7: There is no column named 'y'")]
    [InlineData("BOUNDS\n UP b x 4,5", "Line 10, column 9: '4,5' is not a number")]
    [InlineData("BOUNDS\n XX b x 4", "'XX' is not a type of bound")]
    [InlineData("BOUNDS\n LO b x inf", "as large as +infinity")]
    [InlineData(" rhs s 1", "There is no row named 's'")]
    [InlineData(" rhs r 1", "already has a right-hand side")]
    [InlineData("BONDS", "'BONDS' is not a section")]
    [InlineData("ROWS\n G r", "The row on line 4 is also named 'r'")]
    public void What_cannot_be_read_is_refused_by_name_and_place(string more, string message) =>
        Assert.Contains(message, Refusal(MpsFile("L", more)));
}
