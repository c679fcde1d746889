using Simplex.Formats.Notation;

namespace Simplex.Formats.Lp;

/// <summary>What the readers of the two LP formats share: tokens, terms, and the clues to whether the text is a file at all.</summary>
internal abstract class LpReader
{
    private readonly LpLexer lexer;
    private readonly List<Place> bareExponents = [];

    protected LpReader(FileText file, bool isCplex) =>
        (File, Model, lexer) = (file, new FileModelBuilder(file), new LpLexer(file, isCplex));

    /// <summary>The format, as messages name it.</summary>
    public abstract string Format { get; }

    /// <summary>Whether a valid text laid out as a file is taken for one without any further clue.</summary>
    public abstract bool LayoutSuffices { get; }

    public FormatEvidence Clues { get; } = new();

    protected FileText File { get; }

    protected FileModelBuilder Model { get; }

    /// <summary>The token to be read next.</summary>
    protected LpToken Token { get; private set; }

    public LinearProgram Read()
    {
        Token = lexer.Scan(0);
        ReadStatements();
        NameChecks.Run(File, Model, bareExponents, Clues);
        return Model.Build();
    }

    protected abstract void ReadStatements();

    /// <summary>The error for a text that stops early.</summary>
    protected abstract SimplexException CutShort();

    protected LpToken After(LpToken token) => lexer.Scan(token.Place.End);

    protected LpToken Take()
    {
        var taken = Token;
        Token = After(taken);
        return taken;
    }

    protected bool Take(LpKind kind)
    {
        if (Token.Kind != kind)
            return false;
        Take();
        return true;
    }

    protected bool Is(LpToken token, params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (File[token.Place].Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    protected bool IsLabel(LpToken token) => token.Kind == LpKind.Name && After(token).Kind == LpKind.Colon;

    protected bool IsNumber(LpToken token) =>
        token.Kind == LpKind.Number || ExtendedNumber.IsInfinity(File[token.Place]);

    protected Sense? SenseOf(LpToken token) =>
        Is(token, KeywordTable.Maximize) ? Sense.Maximize
        : Is(token, KeywordTable.Minimize) ? Sense.Minimize
        : null;

    /// <summary>Takes "name:" and returns the name, or an empty place where there is none.</summary>
    protected Place TakeLabel()
    {
        if (!IsLabel(Token))
            return new Place(Token.Place.Start, 0);

        var name = Take().Place;
        Take();
        return name;
    }

    /// <summary>Takes a run of signs, perhaps empty, and returns their product.</summary>
    protected int TakeSigns()
    {
        var sign = 1;
        while (Token.Kind == LpKind.Sign)
            sign *= File[Take().Place] is "+" ? 1 : -1;
        return sign;
    }

    protected Relation TakeRelation()
    {
        if (Token.Kind != LpKind.Relation)
            throw Unexpected("<=, >= or =");

        var written = File[Take().Place];
        return written.ContainsAny('<', '≤') ? Relation.AtMost
            : written.ContainsAny('>', '≥') ? Relation.AtLeast
            : Relation.Equal;
    }

    /// <summary>The relation read from right to left.</summary>
    protected static Relation Mirror(Relation relation) =>
        relation == Relation.AtMost ? Relation.AtLeast
        : relation == Relation.AtLeast ? Relation.AtMost
        : relation;

    /// <summary>Takes a number or an infinity, without its sign.</summary>
    protected ExtendedNumber TakeExtended(int huge)
    {
        if (!IsNumber(Token))
            throw Unexpected("a number");

        var isWord = Token.Kind == LpKind.Name;
        var value = ExtendedNumber.Read(File, Take().Place, huge);
        Clues.IsFileOnly |= value.IsInfinite && !isWord;
        return value;
    }

    /// <summary>Takes a variable's name, which no power or second factor may follow.</summary>
    protected FileColumn TakeVariable()
    {
        var name = Token.Kind == LpKind.Name ? Take().Place : throw Unexpected("a variable");
        if (
            File[Token.Place] is "^"
            || (Token.Kind == LpKind.Times && After(Token).Kind == LpKind.Name)
            || File[name] is [.., '^', '2']
        )
            throw File.Unsupported(name.Through(Token.Place), "Quadratic terms");
        return Model.Column(name);
    }

    /// <summary>Remembers a constant such as 2e1, in case the model turns out to have a variable e1.</summary>
    protected void NoteConstant(Place number)
    {
        if (File[number].ContainsAny('e', 'E'))
            bareExponents.Add(number);
    }

    protected SimplexException Unsupported(Place place, string things)
    {
        Clues.IsUnsupported = true;
        return File.Unsupported(place, things);
    }

    protected SimplexException Unexpected(string wanted, string? suggestion = null)
    {
        // A text cut inside 1e5 ends in a stray e.
        if (Token.Kind == LpKind.EndOfText || (Token.Place.End == File.Text.Length && Is(Token, "e")))
        {
            Clues.IsCutShort = true;
            return CutShort();
        }

        return File[Token.Place] is "["
            ? Unsupported(Token.Place, "Quadratic terms")
            : File.Error(
                Token.Place,
                $"In {Format}, {wanted} should stand here, not {File.Quote(Token.Place)}.",
                suggestion ?? Hint()
            );
    }

    private string? Hint() =>
        File[Token.Place] switch
        {
            ['(', ..] => "The format has no brackets: multiply them out.",
            ['/', ..] => "The format has no fractions: write a decimal, or multiply the row through.",
            [',', ..] => "A number has a decimal point and no commas.",
            _ => null,
        };
}
