namespace Ks0108Gen.Ui;

/// <summary>
/// One run of the program's screen code. A frame begins with a pass that has no key. Each waiting key then gets a pass,
/// and after it another with no key, which draws what the key did. A pass that finds the layout changed is run again.
/// </summary>
internal sealed class Pass(ILcdKeySource? keys)
{
    // These two end a frame even if keys never stop coming, or the rows differ in every pass.
    private const int MaxKeysPerFrame = 64;
    private const int MaxRepeats = 8;

    private LcdKeyPress _press;
    private Layer _keyOwner;
    private Layer _front;
    private bool _mustRepeat;
    private int _keysInFrame;
    private int _repeats;

    public bool IsRunning { get; private set; }

    /// <summary>The time of this frame. It is the same in all its passes.</summary>
    public TimeSpan Time { get; private set; }

    public void BeginFrame(TimeSpan time)
    {
        Time = time;
        _keysInFrame = 0;
        _repeats = 0;
        Begin(press: default);
    }

    /// <summary>Ends this pass, and begins the next if the frame needs one.</summary>
    public bool TryBeginNext()
    {
        IsRunning = false;
        _keyOwner = _front;
        _press = default;
        if (_mustRepeat && _repeats < MaxRepeats)
        {
            _repeats++;
            Begin(press: default);
            return true;
        }

        LcdKeyPress press = keys is not null && _keysInFrame < MaxKeysPerFrame ? keys.ReadKey() : default;
        if (press.Key == LcdKey.None)
        {
            return false;
        }

        _keysInFrame++;
        _repeats = 0;
        Begin(press);
        return true;
    }

    /// <summary>Says that a layer is on the screen, so that it may get the next key.</summary>
    public void Show(Layer layer)
    {
        if (layer > _front)
        {
            _front = layer;
        }
    }

    /// <summary>This pass's key, if the layer was in front when it came. So a key never acts on what it opens.</summary>
    public LcdKeyPress PeekKey(Layer layer) => layer == _keyOwner ? _press : default;

    /// <summary>As <see cref="PeekKey"/>, and then nothing else gets the key.</summary>
    public LcdKeyPress TakeKey(Layer layer)
    {
        LcdKeyPress press = PeekKey(layer);
        if (layer == _keyOwner)
        {
            _press = default;
        }

        return press;
    }

    /// <summary>Says that what this pass drew is out of date.</summary>
    public void Repeat() => _mustRepeat = true;

    private void Begin(LcdKeyPress press)
    {
        IsRunning = true;
        _press = press;
        _front = Layer.Program;
        _mustRepeat = press.Key != LcdKey.None;
    }
}
