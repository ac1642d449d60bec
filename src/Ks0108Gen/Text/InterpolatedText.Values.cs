using System.Globalization;

namespace Ks0108Gen;

// The common types have overloads of their own because generic code boxes them wherever the JIT does not optimise:
// in a debug build, in a method's first calls, and on Mono's interpreter.
public ref partial struct InterpolatedText
{
    private static CultureInfo Culture => CultureInfo.CurrentCulture;

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(short value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(sbyte value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(int value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(uint value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(long value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(ulong value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(float value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(double value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(decimal value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateTime value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateTimeOffset value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(TimeSpan value, int alignment = 0, string? format = null)
    {
        while (!Accept(value.TryFormat(Free, out int written, format, Culture), written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(byte value, int alignment = 0, string? format = null) =>
        AppendFormatted((int)value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(ushort value, int alignment = 0, string? format = null) =>
        AppendFormatted((int)value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(char value, int alignment = 0, string? format = null) =>
        AppendFormatted([value], alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(bool value, int alignment = 0, string? format = null) =>
        AppendFormatted(value ? bool.TrueString : bool.FalseString, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(int? value, int alignment = 0, string? format = null)
    {
        int written = 0;
        while (!Accept(value?.TryFormat(Free, out written, format, Culture) ?? true, written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(float? value, int alignment = 0, string? format = null)
    {
        int written = 0;
        while (!Accept(value?.TryFormat(Free, out written, format, Culture) ?? true, written, alignment)) { }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(double? value, int alignment = 0, string? format = null)
    {
        int written = 0;
        while (!Accept(value?.TryFormat(Free, out written, format, Culture) ?? true, written, alignment)) { }
    }

    /// <summary>Called by the compiler, for any other type. One that cannot format itself into a span allocates its string.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
#if NET
        bool fitted;
        int written;
        do
        {
            Span<char> free = Free;
            var handler = new MemoryExtensions.TryWriteInterpolatedStringHandler(0, 1, free, out _);
            handler.AppendFormatted(value, format);
            fitted = free.TryWrite(ref handler, out written);
        } while (!Accept(fitted, written, alignment));
#else
        AppendFormatted(
            value is IFormattable formattable ? formattable.ToString(format, Culture) : value?.ToString(),
            alignment
        );
#endif
    }
}
