#if NET
// A library that was built against our .NET Standard build finds our init accessors by that build's own marker type.
// Without this, 'new TextStyle { Scale = 2 }' in such a library would throw MissingMethodException in a .NET program.
#pragma warning disable RS0016 // The type is not part of our API.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#pragma warning restore RS0016
#endif
