using Microsoft.CodeAnalysis.Diagnostics;

namespace Ks0108Gen.Generator.Converting;

/// <summary>Who runs the compiler.</summary>
/// <param name="ProjectFolder">The compiler's own idea of it. That is cut short at a '#' or ';', so the manifest's comes first.</param>
/// <param name="IsSdkProject">Whether it is MSBuild, which skips the compiler if it knows of no change.</param>
/// <param name="IsEditor">Whether the code may be newer than the manifest.</param>
internal sealed record CompilerHost(string? ProjectFolder, bool IsSdkProject, bool IsEditor)
{
    public static CompilerHost Of(AnalyzerConfigOptions options, bool isEditor)
    {
        options.TryGetValue("build_property.ProjectDir", out string? folder);

        // The .NET SDK shows this property to every compilation, even where it is empty.
        bool isSdkProject = options.TryGetValue("build_property.TargetPlatformMinVersion", out _);
        return new CompilerHost(folder, isSdkProject, isEditor);
    }
}
