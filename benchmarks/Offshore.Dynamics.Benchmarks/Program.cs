using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Running;
using MathNet.Numerics.Providers.LinearAlgebra;
using Offshore.Dynamics.Benchmarks;

if (args is ["guard"])
    return Guard.Run(Console.Out) ? 0 : 1;
if (args is ["time", .. var names])
{
    Timings.Write(names, Console.Out);
    return 0;
}

// In this process, so that the benchmarks see the provider that this build was given.
Console.WriteLine($"MathNet's provider: {LinearAlgebraControl.Provider}");
IConfig config = DefaultConfig.Instance.AddDiagnoser(MemoryDiagnoser.Default);
return BenchmarkSwitcher
    .FromAssembly(typeof(Guard).Assembly)
    .Run([.. args, "--inProcess"], config)
    .Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    ? 1
    : 0;
