namespace Simplex.Cli.Tests;

public sealed class ConsoleInputTests
{
    [Theory]
    [InlineData("max thé\r\nthé ≤ 7\r\n\u001a\r\nunread", "max thé\nthé ≤ 7\n\n")]
    [InlineData("max thé\r\nthé ≤ 7\u001a\r\nunread", "max thé\nthé ≤ 7\n")]
    public void What_is_typed_on_Windows_ends_at_Ctrl_Z(string typed, string expected)
    {
        using var console = new StringReader(typed);

        Assert.Equal(expected, ConsoleInput.ReadTyped(console));
        Assert.Equal("unread", console.ReadToEnd());
    }
}
