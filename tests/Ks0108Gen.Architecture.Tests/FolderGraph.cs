using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108Gen.Architecture.Tests;

/// <summary>One type's use of another, with the folders of their source files.</summary>
internal sealed record Use(string FromFolder, string ToFolder, string FromType, string ToType)
{
    public override string ToString() => $"{FromFolder}/{FromType} uses {ToFolder}/{ToType}";
}

/// <summary>Which folders of a project use which. Public types share one namespace, so folders are taken from the source files.</summary>
internal sealed class FolderGraph
{
    private readonly Dictionary<string, string> _folderOfType = [];

    public FolderGraph(string project, string assemblyName)
    {
        FindTypes(Repository.PathOf($"src/{project}"));
        var assembly = System.Reflection.Assembly.LoadFrom(
            Path.Combine(AppContext.BaseDirectory, assemblyName + ".dll")
        );
        IEnumerable<IType> types = new ArchLoader().LoadAssembly(assembly).Build().Types;
        Uses = [.. types.SelectMany(UsesOf).Distinct()];
    }

    public IReadOnlyList<Use> Uses { get; }

    /// <summary>The uses that are part of a circle of folders.</summary>
    public IEnumerable<Use> Circular() => Uses.Where(use => ReachedFrom(use.ToFolder).Contains(use.FromFolder));

    public HashSet<string> ReachedFrom(string folder)
    {
        HashSet<string> reached = [];
        var pending = new Stack<string>([folder]);
        while (pending.TryPop(out string next))
        {
            foreach (Use use in Uses.Where(use => use.FromFolder == next && reached.Add(use.ToFolder)))
            {
                pending.Push(use.ToFolder);
            }
        }

        return reached;
    }

    /// <summary>The full name of the type that a nested, generic or compiler-made type stands in.</summary>
    private static string OuterName(IType type) => type.FullName.Split('+', '`', '/', '<', '[', '&')[0];

    private void FindTypes(string root)
    {
        foreach (string file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string folder = Path.GetRelativePath(root, Path.GetDirectoryName(file)).Replace('\\', '/');
            if (folder.Split('/')[0] is "bin" or "obj")
            {
                continue;
            }

            CompilationUnitSyntax source = CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetCompilationUnitRoot();
            foreach (BaseNamespaceDeclarationSyntax space in source.Members.OfType<BaseNamespaceDeclarationSyntax>())
            {
                foreach (BaseTypeDeclarationSyntax type in space.Members.OfType<BaseTypeDeclarationSyntax>())
                {
                    _folderOfType[$"{space.Name}.{type.Identifier}"] = folder;
                }
            }
        }
    }

    private IEnumerable<Use> UsesOf(IType type)
    {
        string user = OuterName(type);
        IEnumerable<IType> targets = type.Dependencies.SelectMany(dependency =>
            dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
        );
        foreach (string used in targets.Select(OuterName))
        {
            if (
                _folderOfType.TryGetValue(user, out string from)
                && _folderOfType.TryGetValue(used, out string to)
                && from != to
            )
            {
                yield return new Use(from, to, user.Split('.')[^1], used.Split('.')[^1]);
            }
        }
    }
}
