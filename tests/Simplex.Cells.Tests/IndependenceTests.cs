namespace Simplex.Cells.Tests;

public class IndependenceTests
{
    [Fact]
    public void Cells_needs_no_library_but_ours_and_those_of_the_runtime()
    {
        var libraries = typeof(CellRunner).Assembly.GetReferencedAssemblies();

        Assert.All(libraries, library => Assert.Matches(@"^(Simplex|System)\.", library.Name));
    }
}
