using Ks0108Gen.Generator.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108Gen.Docs.Tests;

public class ExampleTests
{
    public static TheoryData<string, int> Examples
    {
        get
        {
            TheoryData<string, int> examples = [];
            foreach (string page in Manual.Pages)
            {
                Enumerable.Range(0, Manual.Examples(page).Length).ToList().ForEach(index => examples.Add(page, index));
            }

            return examples;
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryExampleCompilesWithoutAWarning(string page, int index)
    {
        string code = Manual.Examples(page)[index].Code;
        bool isProgram = CSharpSyntaxTree.ParseText(code).GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        using UserProject project = ExampleProject.Create(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary
        );
        project
            .With("Example.cs", code)
            .With("Art.cs", code.Contains("class Art", StringComparison.Ordinal) ? "" : ExampleProject.Art)
            .Build()
            .AssertClean();
    }
}
