using Ks0108Gen.Generator.Reading;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes an encoder: every check first, so that a failure leaves the span untouched. It declares no local, which could clash with a parameter.</summary>
internal static class InstructionEmitter
{
    public static Output Emit(InstructionRequest request) =>
        request.Encoder is { } encoder
            ? new Output(
                request.Member.FileName,
                CodeWriter.Write(request.Member, writer =>
                    writer.Block(request.Member.Header!, () => WriteBody(writer, encoder))
                ),
                new([])
            )
            : Output.Failed(request.Member, request.Misuse is null ? [] : [request.Misuse]);

    private static void WriteBody(CodeWriter writer, InstructionEncoder encoder)
    {
        foreach (InstructionField field in encoder.Fields.Where(field => !field.IsFlag))
        {
            long max = (1L << encoder.Bits.Count(bit => bit == field.Letter)) - 1;
            Guard(
                writer,
                Invariant($"unchecked((ulong){field.Value}) > {max}"),
                Invariant(
                    $"throw new global::System.ArgumentOutOfRangeException(\"{field.Parameter.TrimStart('@')}\", \"Give a number from 0 to {max}.\");"
                )
            );
        }

        if (encoder.Destination is not { } destination)
        {
            writer.Line($"return {ByteAt(encoder, 0)}; // {encoder.Bits}");
            return;
        }

        int count = encoder.Bits.Length / 8;
        Guard(
            writer,
            Invariant($"{destination}.Length < {count}"),
            encoder.Result == EncoderResult.HadRoom
                ? "return false;"
                : Invariant(
                    $"throw new global::System.ArgumentException(\"The span is too short. Give it a length of at least {count}.\", \"{destination.TrimStart('@')}\");"
                )
        );
        writer.Lines(
            Enumerable
                .Range(0, count)
                .Select(index =>
                    Invariant(
                        $"{destination}[{index}] = {ByteAt(encoder, index * 8)}; // {encoder.Bits.Substring(index * 8, 8)}"
                    )
                )
        );
        if (encoder.Result != EncoderResult.Nothing)
        {
            writer.Line(encoder.Result == EncoderResult.HadRoom ? "return true;" : Invariant($"return {count};"));
        }
    }

    private static void Guard(CodeWriter writer, string condition, string action)
    {
        writer.Block($"if ({condition})", () => writer.Line(action));
        writer.Line();
    }

    /// <summary>The expression for the byte that begins at a bit of the pattern: its constant, and each run of one letter moved into place.</summary>
    private static string ByteAt(InstructionEncoder encoder, int first)
    {
        string bits = encoder.Bits;
        int constant = Convert.ToInt32(
            string.Concat(bits.Substring(first, 8).Select(bit => bit == '1' ? '1' : '0')),
            2
        );
        List<string> terms = [Invariant($"0x{constant:X2}")];
        for (int start = first, end; start < first + 8; start = end)
        {
            char letter = bits[start];
            end = start + bits.Substring(start, first + 8 - start).TakeWhile(bit => bit == letter).Count();
            if (encoder.Fields.FirstOrDefault(field => field.Letter == letter) is { } field)
            {
                int lowerBits = bits.Substring(end).Count(bit => bit == letter);
                string term = field.IsFlag ? field.Value : $"(int){field.Value}";
                term = lowerBits > 0 ? Invariant($"({term} >> {lowerBits})") : term;
                term = bits.IndexOf(letter) < start ? Invariant($"({term} & 0x{(1 << (end - start)) - 1:X2})") : term;
                terms.Add(end < first + 8 ? Invariant($"({term} << {first + 8 - end})") : term);
            }
        }

        return terms.Count == 1 ? terms[0] : $"(byte)({string.Join(" | ", terms)})";
    }
}
