using System.Globalization;
using System.Runtime.Versioning;

namespace Simplex.WebAssembly;

[SupportedOSPlatform("browser")]
internal static class EngineStart
{
    private static void Main()
    {
        // As under `simplex run`, the output is the same in every language.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

        FetchedAssemblies.LoadOnDemand();

        // Publishing turns these off for the sake of trimming, but a C# cell may well use them.
        if (Exports.IsWholeEngine)
        {
            AppContext.SetSwitch("System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault", isEnabled: true);
            AppContext.SetSwitch("System.ComponentModel.DefaultValueAttribute.IsSupported", isEnabled: true);
        }
    }
}
