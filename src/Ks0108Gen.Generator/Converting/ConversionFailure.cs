using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Diagnostics;

namespace Ks0108Gen.Generator.Converting;

/// <summary>Turns what a conversion threw into a problem. An exception that left the generator would take every other asset with it.</summary>
internal static class ConversionFailure
{
    public static Problem Explain(Exception exception, string path)
    {
        Problem problem = exception is AssetException known
            ? Problem.Of(known.Problem)
            : Rules.UnusableFile.With(
                $"'{path}' could not be converted ({exception.GetType().Name}: {exception.Message}). Save it again with another program."
            );
        string? fault = problem.Rule.Equals(Rules.UnusableFile) ? BundledLibraries.FindFault() : null;
        if (fault is null)
        {
            return problem;
        }

        return Rules.BadSetUp.With(
            $"'{path}' could not be converted, and {fault}. Another generator has brought its own version. Move the assets to a project that does not use that generator."
        );
    }
}
