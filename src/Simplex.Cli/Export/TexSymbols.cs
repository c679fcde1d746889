namespace Simplex.Cli.Export;

/// <summary>What the TeX commands that <see cref="MathMarkup"/> knows stand for.</summary>
internal static class TexSymbols
{
    public static Dictionary<string, string> Letters { get; } =
        Pairs(
            """
            \alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \iota ι \kappa κ \lambda λ \mu μ \nu ν \xi ξ
            \pi π \rho ρ \sigma σ \tau τ \phi ϕ \varphi φ \chi χ \psi ψ \omega ω \Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Pi Π \Sigma Σ \Phi Φ
            \Psi Ψ \Omega Ω \infty ∞ \emptyset ∅ \nabla ∇ \partial ∂ \ell ℓ \top ⊤ \dots … \ldots … \cdots ⋯ \vdots ⋮ \ddots ⋱ \% % \$ $ \# # \& & \_ _
            """
        );

    public static Dictionary<string, string> Operators { get; } =
        Pairs(
            """
            - − * ∗ \le ≤ \leq ≤ \leqslant ⩽ \ge ≥ \geq ≥ \geqslant ⩾ \ne ≠ \neq ≠ \lt < \gt > \approx ≈ \equiv ≡ \sim ∼ \gg ≫ \ll ≪
            \cdot ⋅ \times × \div ÷ \pm ± \ast ∗ \star ⋆ \circ ∘ \to → \rightarrow → \leftarrow ← \gets ← \leftrightarrow ↔ \mapsto ↦
            \Rightarrow ⇒ \Leftarrow ⇐ \Leftrightarrow ⇔ \implies ⟹ \iff ⟺ \in ∈ \notin ∉ \subset ⊂ \subseteq ⊆ \cup ∪ \cap ∩ \setminus ∖
            \forall ∀ \exists ∃ \sum ∑ \prod ∏ \int ∫ \mid ∣ \colon : \{ { \} } \| ‖ \lvert | \rvert | \lVert ‖ \rVert ‖
            \lfloor ⌊ \rfloor ⌋ \lceil ⌈ \rceil ⌉ \langle ⟨ \rangle ⟩ \prime ′
            """
        );

    public static Dictionary<string, string> Accents { get; } =
        Pairs(@"\bar ¯ \overline ¯ \hat ^ \tilde ~ \vec → \dot ˙");

    public static Dictionary<string, string> Sets { get; } = Pairs("R ℝ Z ℤ Q ℚ N ℕ C ℂ");

    public static Dictionary<string, string> Spaces { get; } =
        new(Pairs(@"\! 0 \, 0.17em \: 0.22em \; 0.28em ~ 0.33em \quad 1em \qquad 2em")) { [@"\ "] = "0.33em" };

    public static Dictionary<string, (string Open, string Close, string Alignment)> Environments { get; } =
        new()
        {
            ["matrix"] = ("", "", "c"),
            ["pmatrix"] = ("(", ")", "c"),
            ["bmatrix"] = ("[", "]", "c"),
            ["vmatrix"] = ("|", "|", "c"),
            ["cases"] = ("{", "", "l"),
            ["array"] = ("", "", "c"),
            ["aligned"] = ("", "", "rl"),
            ["align"] = ("", "", "rl"),
            ["gathered"] = ("", "", "c"),
            ["equation"] = ("", "", "c"),
        };

    private static Dictionary<string, string> Pairs(string list) =>
        list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Chunk(2)
            .ToDictionary(pair => pair[0], pair => pair[1]);
}
