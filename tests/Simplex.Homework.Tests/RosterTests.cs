using System.Text;
using Simplex.Homework.Assigning;

namespace Simplex.Homework.Tests;

public class RosterTests
{
    private static readonly Student[] Class = [new("007", "São João"), new("s002", "Número Dois")];

    [Theory]
    [InlineData("id,name\n007,São João\ns002,Número Dois")]
    [InlineData("Linear programming, autumn;;\n;;\nNº;Nome;Student ID\n1;São João;007\n\n;;\n2;Número Dois;s002\n;;\n")]
    [InlineData("id,name\n---,---\n007,São João\ns002,Número Dois\nTotal,2")]
    [InlineData("sep=;\nName;ID\n\"São João\";\"007\"\nNúmero Dois;s002\n")]
    [InlineData("First name\tSurname\tID number\tEmail address\nSão\tJoão\t007\t\nNúmero\tDois\ts002\t\n")]
    [InlineData(" ID | NAME \n 007\u00A0| Sa\u0303o  Joa\u0303o\ns002|Número Dois\nID|NAME\ns002|Número Dois\n")]
    [InlineData("Number\n,id,name,remark\n,\"=\"\"007\"\"\",São João,\"two\nlines\"\n,s002,Número Dois,5\" disk\n")]
    public void A_roster_is_read_however_a_spreadsheet_lays_it_out(string text) =>
        Assert.Equal(Class, Roster.Read(text, "roster.csv"));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void A_roster_is_read_in_any_encoding(string name)
    {
        using var scratch = new Scratch();
        File.WriteAllText(
            scratch["roster.csv"],
            "id;name\r\n007;São João\r\ns002;Número Dois\r\n",
            Encoding.GetEncoding(name)
        );

        Assert.Equal(Class, Roster.Load(scratch["roster.csv"], idHeading: null, warn: _ => { }));
    }

    [Fact]
    public void A_bare_list_of_ids_needs_no_heading() =>
        Assert.Equal(["s001", "s002"], Roster.Read("s001\ns002\n", "roster.csv").Select(student => student.Id));

    [Fact]
    public void The_column_of_ids_can_be_named() =>
        Assert.Equal([new Student("b", "c")], Roster.Read("id,Código,name\na,b,c", "roster.csv", "codigo"));

    [Theory]
    [InlineData("", "no students")]
    [InlineData("id,name\n", "no students")]
    [InlineData("code,who\n1,a", "--id-column")]
    [InlineData("id,name\ns1,a\nS1,b", "line 3: The id 'S1' is on line 2 too")]
    [InlineData("id,name\ns1,a\n,b", "line 3: This row has no id")]
    [InlineData("id;name\n1,23457E+11;a", "the spreadsheet has rounded")]
    [InlineData("id,name\ns1,\"a\ns2,b\ns3,c", "line 2: A quotation mark on this line is not closed")]
    public void A_roster_that_would_be_misread_is_refused_with_the_line(string text, string said) =>
        Assert.Contains(said, Assert.Throws<SimplexException>(() => Roster.Read(text, "roster.csv")).Message);

    [Fact]
    public void A_mutated_roster_gives_students_with_safe_and_distinct_file_names_or_a_clear_error()
    {
        foreach (var seed in Enumerable.Range(0, 3000))
        {
            var text = Mutations.Of(
                "Title;;\nid;first name;surname\ns001;\"São\";João\ns002;b;c\ns003;d;e\n",
                new Random(seed)
            );
            var fault = Record.Exception(() =>
            {
                var names = Roster.Read(text, "roster.csv").ConvertAll(student => student.FileStem("h"));
                Assert.Distinct(names, StringComparer.OrdinalIgnoreCase);
                Assert.All(names, name => Assert.Matches(@"^h-[\w@.-]+$", name));
            });

            Assert.True(fault is null or SimplexException, $"Seed {seed}: {text}\n{fault}");
        }
    }
}
