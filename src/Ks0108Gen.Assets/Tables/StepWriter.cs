using Ks0108Gen.Planning;
using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>Plans one frame after another, and writes each plan as the commands of <see cref="AnimationLayout"/>.</summary>
internal sealed class StepWriter : IRunSink
{
    private readonly ChipAddresses _addresses = new();
    private readonly List<byte> _commands = [];
    private readonly RunPlanner _planner;
    private byte[] _held;
    private int _cycles;

    public StepWriter(ChipGrid grid)
    {
        _planner = new RunPlanner(grid, _addresses, this);
        _held = new byte[grid.FrameBytes];
    }

    /// <summary>The step from the last frame, or at first from a blank panel, and the bus cycles that it takes.</summary>
    public (byte[] Commands, int Cycles) StepTo(byte[] frame)
    {
        _commands.Clear();
        _cycles = 0;
        _planner.Plan(frame, _held, canBroadcast: true);
        _held = frame;
        return ([.. _commands], _cycles);
    }

    void IRunSink.MoveToPage(int chips, int page)
    {
        _cycles += _addresses.MoveToPage(chips, page) == 0 ? 0 : 1;
        _commands.AddRange([(byte)(chips << 4), (byte)page]);
    }

    void IRunSink.Write(int movers, int chips, int column, ReadOnlySpan<byte> data)
    {
        _cycles += data.Length + (_addresses.MoveToColumn(movers, column) == 0 ? 0 : 1);
        _addresses.WroteUpTo(chips, column + data.Length);
        _commands.AddRange([(byte)((movers << 4) | chips), (byte)column, (byte)data.Length, .. data]);
    }
}
