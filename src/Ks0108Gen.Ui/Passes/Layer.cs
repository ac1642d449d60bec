namespace Ks0108Gen.Ui;

/// <summary>What can be on the screen, from the back to the front. Keys go to the front one.</summary>
internal enum Layer
{
    Program,
    Menu,
    Keyboard,
    Dialog,
}
