using Ks0108Gen.Generator.Reading;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes an encoder: every check first, so that a failure leaves the span untouched. It declares no local, which could clash with a parameter.</summary>
internal static class InstructionEmitter
{
    private const int BitsPerByte = InstructionEncoder.BitsPerByte;

    public static Output Emit(InstructionRequest request)
    {
        Member method = request.Member;
        if (request.Encoder is not { } encoder)
        {
            return Output.Failed(method, request.Misuse is null ? [] : [request.Misuse]);
        }

        string code = CodeWriter.Write(method, writer =>
            writer.Block(method.Header!, () => WriteBody(writer, encoder))
        );
        return new Output(method.FileName, code, new([]));
    }

    private static void WriteBody(CodeWriter writer, InstructionEncoder encoder)
    {
        foreach (InstructionField field in encoder.Fields.Where(field => !field.IsFlag))
        {
            WriteRangeCheck(writer, field, width: encoder.Bits.Count(bit => bit == field.Letter));
        }

        if (encoder.Destination is not { } destination)
        {
            writer.Line($"return {ByteAt(encoder, 0)}; // {encoder.Bits}");
            return;
        }

        int count = encoder.Bits.Length / BitsPerByte;
        WriteLengthCheck(writer, destination, count, encoder.Result);
        for (int index = 0; index < count; index++)
        {
            int first = index * BitsPerByte;
            string pattern = encoder.Bits.Substring(first, BitsPerByte);
            writer.Line(Invariant($"{destination}[{index}] = {ByteAt(encoder, first)}; // {pattern}"));
        }

        if (encoder.Result != EncoderResult.Nothing)
        {
            writer.Line(encoder.Result == EncoderResult.HadRoom ? "return true;" : Invariant($"return {count};"));
        }
    }

    private static void WriteRangeCheck(CodeWriter writer, InstructionField field, int width)
    {
        long max = (1L << width) - 1;
        string arguments = Invariant($"\"{field.Parameter.TrimStart('@')}\", \"Give a number from 0 to {max}.\"");
        string refusal = $"throw new global::System.ArgumentOutOfRangeException({arguments});";
        Guard(writer, Invariant($"unchecked((ulong){field.Value}) > {max}"), refusal);
    }

    private static void WriteLengthCheck(CodeWriter writer, string destination, int count, EncoderResult result)
    {
        string message = Invariant($"The span is too short. Give it a length of at least {count}.");
        string refusal =
            result == EncoderResult.HadRoom
                ? "return false;"
                : $"throw new global::System.ArgumentException(\"{message}\", \"{destination.TrimStart('@')}\");";
        Guard(writer, Invariant($"{destination}.Length < {count}"), refusal);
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
        int byteEnd = first + BitsPerByte;
        string ones = string.Concat(bits.Substring(first, BitsPerByte).Select(bit => bit == '1' ? '1' : '0'));
        int constant = Convert.ToInt32(ones, fromBase: 2);
        List<string> terms = [Invariant($"0x{constant:X2}")];

        int start = first;
        while (start < byteEnd)
        {
            int end = start + 1;
            while (end < byteEnd && bits[end] == bits[start])
            {
                end++;
            }

            if (encoder.Fields.FirstOrDefault(field => field.Letter == bits[start]) is { } field)
            {
                string run = RunOf(field, bits, start, end);
                terms.Add(end < byteEnd ? Invariant($"({run} << {byteEnd - end})") : run);
            }

            start = end;
        }

        return terms.Count == 1 ? terms[0] : $"(byte)({string.Join(" | ", terms)})";
    }

    /// <summary>The expression for those bits of a field that one run of its letter stands for.</summary>
    private static string RunOf(InstructionField field, string bits, int start, int end)
    {
        string run = field.IsFlag ? field.Value : $"(int){field.Value}";
        int lowerBits = bits.Substring(end).Count(bit => bit == field.Letter);
        if (lowerBits > 0)
        {
            run = Invariant($"({run} >> {lowerBits})");
        }

        bool hasHigherBits = bits.IndexOf(field.Letter) < start;
        if (hasHigherBits)
        {
            int mask = (1 << (end - start)) - 1;
            run = Invariant($"({run} & 0x{mask:X2})");
        }

        return run;
    }
}
