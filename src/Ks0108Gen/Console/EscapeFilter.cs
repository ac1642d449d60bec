namespace Ks0108Gen;

/// <summary>Drops a terminal's escape sequences (ECMA-48), such as colours, from text that may arrive in pieces.</summary>
internal struct EscapeFilter
{
    private const char Escape = '\u001B';
    private const char Bell = '\a';

    private State _state;

    private enum State
    {
        Text,

        /// <summary>After the escape character.</summary>
        Begun,

        /// <summary>After ESC and a sign such as '(', up to a digit or a letter.</summary>
        Intermediate,

        /// <summary>After ESC [, up to a letter.</summary>
        Control,

        /// <summary>After ESC ], as in a window's title or a link, up to the bell or ESC \.</summary>
        Command,
    }

    /// <returns>Whether the character is text. A line end always is, and ends a sequence that was left open.</returns>
    public bool Pass(char character)
    {
        if (character == Escape)
        {
            _state = State.Begun;
            return false;
        }

        if (_state == State.Text || character is '\n' or '\r')
        {
            _state = State.Text;
            return true;
        }

        _state = _state switch
        {
            State.Begun when character == '[' => State.Control,
            State.Begun when character == ']' => State.Command,
            State.Begun or State.Intermediate when character < '0' => State.Intermediate,
            State.Control when character < '@' => State.Control,
            State.Command when character != Bell => State.Command,
            _ => State.Text,
        };
        return false;
    }
}
