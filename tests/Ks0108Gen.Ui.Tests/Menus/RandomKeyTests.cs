namespace Ks0108Gen.Ui.Tests;

/// <summary>A screen with every kind of row, dialog and widget, whose rows come and go, under random keys.</summary>
public class RandomKeyTests
{
    private static readonly LcdKey[] Keys = [Up, Up, Up, Down, Down, Down, Down, Select, Select, Select, Back];
    private static readonly string[] Options = ["Low", "A rather long option", ""];
    private static readonly string[] Days = Enum.GetNames<DayOfWeek>();
    private static readonly string LongText = string.Concat(Enumerable.Repeat("Many words. ", 30));

    private readonly Random _random = new(1);
    private readonly TextField _field = new(5) { Characters = "ab ", IsSecret = true };
    private readonly RecentValues _history = new(20);
    private readonly BitmapHandle _icon = Art.Block(8);
    private readonly int[] _changesOfKind = new int[8];
    private int _extraRows;
    private bool _inMenu;
    private bool _isAsking;
    private bool _isTelling;
    private bool _flag;
    private int _index;
    private DayOfWeek _day;
    private int _whole;
    private float _single;
    private double _real;

    [Theory]
    [InlineData(128, 64, false, 10_000)]
    [InlineData(64, 128, false, 3000)]
    [InlineData(64, 64, true, 3000)]
    [InlineData(1, 1, false, 3000)]
    public void FramesAllocateNothingAndNeverThrow(int width, int height, bool isLarge, int frames)
    {
        var rig = new Rig(Screen, new Canvas(width, height));
        rig.Ui.Font = isLarge ? Art.Figures : FontHandle.Default;
        Run(rig, frames: 10);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Run(rig, frames);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.DoesNotContain(0, _changesOfKind);
        Assert.InRange(_whole, -3, 3);
        Assert.InRange(_real, 0, 1);
    }

    private void Run(Rig rig, int frames)
    {
        for (int frame = 0; frame < frames; frame++)
        {
            for (int count = _random.Next(3); count > 0; count--)
            {
                rig.Keys.Press(Keys[_random.Next(Keys.Length)]);
            }

            if (_random.Next(40) == 0)
            {
                _extraRows = _random.Next(8);
            }

            _history.Add(_random.Next(5) == 0 ? double.NaN : _random.NextDouble());
            rig.Wait(0.04);
        }
    }

    private void Screen(LcdUi ui)
    {
        if (!_inMenu)
        {
            Area body = ui.TitleBar(Days[(int)_day], $"{_real:F2}");
            ui.Chart(body, _history.AsSpan());
            ui.Gauge(body, _history.Latest, 0, 1, $"{_whole}");
            ui.ProgressBar(body, _real);
            ui.Marquee(body, LongText);
            _inMenu = ui.Key == Select;
        }

        LcdMenu menu = ui.Menu("Title", ref _inMenu);
        LcdMenu inner = menu.Submenu($"Inner ({_extraRows})", _icon);
        Count(0, inner.Toggle("Toggle", ref _flag));
        Count(1, inner.Choice("Choice", ref _index, Options));
        Count(2, inner.Choice("Day", ref _day, Days));
        Count(3, inner.Number("Int", ref _whole, -3, 3));
        Count(4, menu.Text("Text", _field));
        _isAsking |= menu.Action("Ask");
        Count(5, menu.Number("Float", ref _single, 0, 1, 0.1f));
        for (int i = 0; i < _extraRows; i++)
        {
            menu.Info($"Extra {i}", $"{_history.Latest}");
        }

        Count(6, _extraRows > 1 && inner.Number("Double", ref _real, 0, 1, 0.05, "V"));
        bool isAgreed = ui.Confirm("Sure?", ref _isAsking);
        Count(7, isAgreed);
        _isTelling |= isAgreed;
        ui.Message(LongText, ref _isTelling);
    }

    private void Count(int kind, bool hasChanged) => _changesOfKind[kind] += hasChanged ? 1 : 0;
}
