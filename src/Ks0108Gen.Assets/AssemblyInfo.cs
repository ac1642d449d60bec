using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Ks0108Gen.Assets.Tests")]
