using Ks0108Gen.Boards.Probe;

switch (args)
{
    case ["scenes"]:
        Scenes.Print();
        return 0;
    case ["stand-in", var library, var picture]:
        StandIn.Run(library, picture);
        return 0;
    case [var job, var bus, .. var pins]:
        return Jobs.Run(job, bus, string.Join(' ', pins));
    default:
        Console.Error.WriteLine("Usage: scenes | stand-in LIBRARY PICTURE.pbm | JOB BUS [PINS]");
        return 2;
}
