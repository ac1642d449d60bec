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
        int moved = _addresses.MoveToPage(chips, page);
        CountInstruction(moved);
        _commands.AddRange([(byte)(chips << AnimationLayout.MoversShift), (byte)page]);
    }

    void IRunSink.Write(int movers, int chips, int column, ReadOnlySpan<byte> data)
    {
        int moved = _addresses.MoveToColumn(movers, column);
        CountInstruction(moved);
        _cycles += data.Length;
        _addresses.WroteUpTo(chips, column + data.Length);
        int command = (movers << AnimationLayout.MoversShift) | chips;
        _commands.AddRange([(byte)command, (byte)column, (byte)data.Length, .. data]);
    }

    /// <summary>One instruction moves all the chips at once, and none is sent if they are there already.</summary>
    private void CountInstruction(int movedChips)
    {
        if (movedChips != 0)
        {
            _cycles++;
        }
    }
}
