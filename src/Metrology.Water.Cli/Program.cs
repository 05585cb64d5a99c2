using System.Text;
using Metrology.Water.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await Tool.RunAsync(args, Console.Out, Console.Error, showProgress: !Console.IsErrorRedirected);
