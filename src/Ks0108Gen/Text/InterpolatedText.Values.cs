using System.Globalization;
using System.Runtime.InteropServices;

namespace Ks0108Gen;

// The common types have overloads of their own because generic code boxes them wherever the JIT does not optimise:
// in a debug build, in a method's first calls, and on Mono's interpreter.
public ref partial struct InterpolatedText
{
    private static CultureInfo Culture => CultureInfo.CurrentCulture;

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(short value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(sbyte value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(int value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(uint value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(long value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(ulong value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(float value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(double value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(decimal value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateTime value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateTimeOffset value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(TimeSpan value, int alignment = 0, string? format = null)
    {
        int written;
        while (!value.TryFormat(Free, out written, format, Culture))
        {
            Grow();
        }

        Accept(written, alignment);
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(byte value, int alignment = 0, string? format = null) =>
        AppendFormatted((int)value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(ushort value, int alignment = 0, string? format = null) =>
        AppendFormatted((int)value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(char value, int alignment = 0, string? format = null) =>
        AppendFormatted(MemoryMarshal.CreateReadOnlySpan(ref value, 1), alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(bool value, int alignment = 0, string? format = null) =>
        AppendFormatted(value ? bool.TrueString : bool.FalseString, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(int? value, int alignment = 0, string? format = null)
    {
        if (value.HasValue)
        {
            AppendFormatted(value.Value, alignment, format);
        }
        else
        {
            Accept(written: 0, alignment);
        }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(float? value, int alignment = 0, string? format = null)
    {
        if (value.HasValue)
        {
            AppendFormatted(value.Value, alignment, format);
        }
        else
        {
            Accept(written: 0, alignment);
        }
    }

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(double? value, int alignment = 0, string? format = null)
    {
        if (value.HasValue)
        {
            AppendFormatted(value.Value, alignment, format);
        }
        else
        {
            Accept(written: 0, alignment);
        }
    }

    /// <summary>Called by the compiler, for any other type. One that cannot format itself into a span allocates its string.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
#if NET
        while (true)
        {
            Span<char> free = Free;
            var handler = new MemoryExtensions.TryWriteInterpolatedStringHandler(0, 1, free, out _);
            handler.AppendFormatted(value, format);
            if (free.TryWrite(ref handler, out int written))
            {
                Accept(written, alignment);
                return;
            }

            Grow();
        }
#else
        string? text = value is IFormattable formattable ? formattable.ToString(format, Culture) : value?.ToString();
        AppendFormatted(text, alignment);
#endif
    }
}
