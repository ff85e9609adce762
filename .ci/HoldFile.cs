// Keeps a file open until its input ends, for the tests under Wine. Others may read the file, but not rename it.
// usage: HoldFile FILE Read|ReadWrite
#:property PublishAot=false

using var held = new FileStream(args[0], FileMode.Open, Enum.Parse<FileAccess>(args[1]), FileShare.Read);
Console.WriteLine("held");
Console.In.ReadToEnd();
