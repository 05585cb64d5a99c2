using Metrology.Water;
using Metrology.Water.Methods.Anions;
using UnitsNet;

// What the LIMS holds: the areas of two standards, injected three times each, and of two parallels of a sample.
(double Known, double Area)[] standards = [(10, 1.61), (10, 1.62), (10, 1.64), (25, 3.98), (25, 4.00), (25, 4.02)];
Volume injected = Volume.FromMicroliters(10);

var method = new AnionMethod();
AnionCalibration calibration = method.Calibrate(Anion.Chloride, standards.Select(s => new AnionStandard(method.Unit.Of(s.Known), s.Area, injected)));
MeasurementResult result = calibration.Measure(new AnionSample("well 3", [new(2.86, injected), new(2.90, injected)]) { DilutionFactor = 10 });

Console.WriteLine($"{result.Sample}, {result.Analyte}: {result}");
Console.WriteLine(string.Join(Environment.NewLine, result.Trace));
return result.Stands ? 0 : 1;
