global using Metrology.Water.Internal;
global using UnitsNet;
global using static Metrology.Water.LocalizedText;
global using static Metrology.Water.Methods.Notation;
