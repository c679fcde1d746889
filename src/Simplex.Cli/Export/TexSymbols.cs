namespace Simplex.Cli.Export;

/// <summary>How a TeX environment is laid out: its brackets, and the alignments of its columns.</summary>
internal sealed record TexEnvironment(string Open, string Close, string Alignments);

/// <summary>What the TeX commands that <see cref="MathMarkup"/> knows stand for.</summary>
internal static class TexSymbols
{
    /// <summary>The alignments of equations that line up at their relations.</summary>
    public const string AlignedEquations = "rl";

    /// <summary>The symbols that are set as letters are, with no space around them.</summary>
    public static Dictionary<string, string> Letters { get; } =
        ReadPairs(
            """
            \alpha α   \beta β   \gamma γ   \delta δ   \epsilon ϵ   \varepsilon ε   \zeta ζ   \eta η   \theta θ
            \iota ι   \kappa κ   \lambda λ   \mu μ   \nu ν   \xi ξ   \pi π   \rho ρ   \sigma σ   \tau τ
            \phi ϕ   \varphi φ   \chi χ   \psi ψ   \omega ω
            \Gamma Γ   \Delta Δ   \Theta Θ   \Lambda Λ   \Pi Π   \Sigma Σ   \Phi Φ   \Psi Ψ   \Omega Ω
            \infty ∞   \emptyset ∅   \nabla ∇   \partial ∂   \ell ℓ   \top ⊤
            \dots …   \ldots …   \cdots ⋯   \vdots ⋮   \ddots ⋱
            \% %   \$ $   \# #   \& &   \_ _
            """
        );

    public static Dictionary<string, string> Operators { get; } =
        ReadPairs(
            """
            - −   * ∗   \cdot ⋅   \times ×   \div ÷   \pm ±   \ast ∗   \star ⋆   \circ ∘
            \le ≤   \leq ≤   \leqslant ⩽   \ge ≥   \geq ≥   \geqslant ⩾   \ne ≠   \neq ≠   \lt <   \gt >
            \approx ≈   \equiv ≡   \sim ∼   \gg ≫   \ll ≪
            \to →   \rightarrow →   \leftarrow ←   \gets ←   \leftrightarrow ↔   \mapsto ↦
            \Rightarrow ⇒   \Leftarrow ⇐   \Leftrightarrow ⇔   \implies ⟹   \iff ⟺
            \in ∈   \notin ∉   \subset ⊂   \subseteq ⊆   \cup ∪   \cap ∩   \setminus ∖
            \forall ∀   \exists ∃   \sum ∑   \prod ∏   \int ∫   \mid ∣   \colon :   \prime ′
            \{ {   \} }   \| ‖   \lvert |   \rvert |   \lVert ‖   \rVert ‖
            \lfloor ⌊   \rfloor ⌋   \lceil ⌈   \rceil ⌉   \langle ⟨   \rangle ⟩
            """
        );

    public static Dictionary<string, string> Accents { get; } =
        ReadPairs(@"\bar ¯   \overline ¯   \hat ^   \tilde ~   \vec →   \dot ˙");

    /// <summary>The letters that \mathbb takes.</summary>
    public static Dictionary<string, string> NumberSets { get; } = ReadPairs("R ℝ   Z ℤ   Q ℚ   N ℕ   C ℂ");

    /// <summary>The width of each kind of space.</summary>
    public static Dictionary<string, string> Spaces { get; } =
        new()
        {
            [@"\!"] = "0",
            [@"\,"] = "0.17em",
            [@"\:"] = "0.22em",
            [@"\;"] = "0.28em",
            [@"\ "] = "0.33em",
            ["~"] = "0.33em",
            [@"\quad"] = "1em",
            [@"\qquad"] = "2em",
        };

    public static Dictionary<string, TexEnvironment> Environments { get; } =
        new()
        {
            ["matrix"] = new("", "", "c"),
            ["pmatrix"] = new("(", ")", "c"),
            ["bmatrix"] = new("[", "]", "c"),
            ["vmatrix"] = new("|", "|", "c"),
            ["cases"] = new("{", "", "l"),
            ["array"] = new("", "", "c"),
            ["aligned"] = new("", "", AlignedEquations),
            ["align"] = new("", "", AlignedEquations),
            ["gathered"] = new("", "", "c"),
            ["equation"] = new("", "", "c"),
        };

    /// <summary>Reads a list in which each token is followed by what it stands for.</summary>
    private static Dictionary<string, string> ReadPairs(string list)
    {
        var words = list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return words.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
    }
}
