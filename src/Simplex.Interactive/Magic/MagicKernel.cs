using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Simplex.Cells.Magics;

namespace Simplex.Interactive.Magic;

/// <summary>A subkernel that stands for one magic. The host sends it the text under that magic.</summary>
internal abstract class MagicKernel : Kernel, IKernelCommandHandler<SubmitCode>
{
    protected MagicKernel(MagicSpec magic)
        : base(NameFor(magic))
    {
        KernelInfo.DisplayName = Name;
        KernelInfo.LanguageName = "Simplex";
        KernelInfo.Description = magic.Description;
        KernelSpecifierDirective.Description = magic.Description;

        // No parameter is declared a flag, because the host throws when a word follows one.
        foreach (var option in magic.Options)
            KernelSpecifierDirective.Parameters.Add(new KernelDirectiveParameter(option.Name, option.Help));
    }

    /// <summary>The host calls a subkernel by its magic's name without the <c>#!</c>.</summary>
    public static string NameFor(MagicSpec magic) => magic.Name["#!".Length..];

    public abstract Task HandleAsync(SubmitCode command, KernelInvocationContext context);
}
