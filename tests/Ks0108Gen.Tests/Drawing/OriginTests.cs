namespace Ks0108Gen.Tests;

public class OriginTests
{
    private readonly Canvas _canvas = new(10, 6);

    [Fact]
    public void AWidgetDrawsInItsOwnCoordinatesAndStaysInItsArea()
    {
        using (_canvas.Enter(new Area(2, 1, 6, 3)))
        {
            Assert.Equal(new Area(0, 0, 6, 3), _canvas.Clip);
            _canvas.SetPixel(0, 0);
            Assert.True(_canvas.GetPixel(0, 0));
            using (_canvas.Enter(new Area(4, 1, 50, 50)))
            {
                _canvas.FillRectangle(-100, -100, 200, 200);
            }

            _canvas.Draw(Bitmap(Screenshot.Parse("##")), -1, 2);
        }

        _canvas.SetPixel(9, 4);
        AssertPicture(
            _canvas,
            """
            ..........
            ..#.......
            ......##..
            ..#...##..
            .........#
            """
        );
    }

    [Fact]
    public void TheClipIsMeasuredFromTheOriginButDoesNotMoveWithIt()
    {
        _canvas.Origin = (3, 2);
        _canvas.Clip = new Area(0, 0, 2, 100);
        _canvas.Translate(1, -1);
        Assert.Equal(((4, 1), new Area(-1, 1, 2, 4)), (_canvas.Origin, _canvas.Clip));
        _canvas.ResetClip();
        Assert.Equal(new Area(-4, -1, 10, 6), _canvas.Clip);
    }

    [Fact]
    public void SavingRestoresBothTheOriginAndTheClip()
    {
        _canvas.Clip = new Area(1, 1, 3, 3);
        _canvas.Origin = (1, 0);
        using (_canvas.Save())
        {
            _canvas.Translate(5, 5);
            _canvas.ResetClip();
        }

        Assert.Equal(((1, 0), new Area(0, 1, 3, 3)), (_canvas.Origin, _canvas.Clip));
    }

    [Fact]
    public void MovesAddUpExactlyBeyondTheRangeOfAnInt()
    {
        _canvas.Translate(int.MaxValue, int.MaxValue);
        _canvas.Translate(3, 2);
        Assert.Equal((int.MaxValue, int.MaxValue), _canvas.Origin);
        _canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MinValue);
        _canvas.FillCircle(int.MaxValue, int.MaxValue, int.MaxValue);
        _canvas.Origin = default;
        AssertPicture(_canvas, (x, y) => x >= 2 && y == 1);
    }
}
