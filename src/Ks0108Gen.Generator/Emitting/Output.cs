using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>What one member yields: a file, problems, or both.</summary>
internal sealed record Output(string FileName, string? Code, ValueList<Problem> Problems)
{
    /// <summary>The body of a member that could not be generated.</summary>
    public const string Throw =
        "=> throw new global::System.InvalidOperationException(\"This member was not generated. See the build's errors.\");";

    /// <summary>A member that cannot be generated still gets a body where it can have one, so that no compiler error follows ours.</summary>
    public static Output Failed(Member member, IEnumerable<Problem> problems)
    {
        string? code = member.Header is null ? null : CodeWriter.Write(member, writer => WriteThrow(writer, member));
        return new Output(member.FileName, code, new(problems));
    }

    private static void WriteThrow(CodeWriter writer, Member member)
    {
        if (member.Accessors.Count == 0)
        {
            writer.Line($"{member.Header} {Throw}");
            return;
        }

        writer.Block(member.Header!, () => writer.Lines(member.Accessors.Select(accessor => $"{accessor} {Throw}")));
    }
}
