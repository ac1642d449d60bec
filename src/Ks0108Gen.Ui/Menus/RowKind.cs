namespace Ks0108Gen.Ui;

internal enum RowKind
{
    Action,
    Submenu,
    Toggle,
    Info,
    Choice,
    Number,
    Text,
}
