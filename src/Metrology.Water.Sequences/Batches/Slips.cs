namespace Metrology.Water.Sequences;

/// <summary>Warns of entries that are valid, but probably not what was meant.</summary>
internal sealed class Slips(BatchContext context, Binding binding)
{
    // No standard here extracts more than 2 L.
    private const double MostLiters = 10;

    private IReadOnlyList<SequenceRow> Rows => context.Table.Rows;

    public void WarnOf(IReadOnlyList<Observation> observations)
    {
        LocalizedText method = context.Method.Designation;
        foreach (string column in Cells.ThatMayChangeAResult.Except(binding.Uses))
        {
            AtFirst(row => Cells.Has(row, column), column, $"{method} does not use this column.", $"В методике {method} этот столбец не используется.");
        }

        AtFirst(row => row is { Dilution: > 1, Type: RowType.Standard or RowType.ExtractedStandard or RowType.Check } && !binding.DilutesStandard(row), Columns.Dilution,
            $"A standard's dilution is not used: give the concentration that was injected.", $"Разбавление градуировочного раствора не учитывается: укажите введённую концентрацию.");
        AtFirst(row => row is { Type: RowType.Sample, Concentration: not null }, Columns.Concentration,
            $"A sample's concentration is not used. A sample of known value has the type 'control'.", $"Концентрация пробы не используется. Проба с известным значением имеет тип «контроль».");
        AtFirst(row => row.Volume?.Liters > MostLiters, Columns.Volume, $"This is over {MostLiters} L. Check the unit.", $"Это больше {MostLiters} л. Проверьте единицу.");
        var attempts = new HashSet<(RowType, int)>(Rows.Select(row => (row.Type, row.Attempt ?? 1)));
        AtFirst(row => row.Attempt is > 1 and int attempt && !attempts.Contains((row.Type, attempt - 1)), Columns.Attempt,
            $"The table lacks the attempt before this one.", $"В таблице нет предыдущей попытки.");
        foreach (var standards in observations.Where(each => each is { IsStandard: true, IsSaved: false }).GroupBy(each => each.Analyte))
        {
            if (binding.HasRange(standards.Key) && standards.All(standard => context.Method.NormsAt(standards.Key, standard.Concentration) is null))
            {
                context.Warn(standards.First().Row, Columns.Concentration,
                    $"No standard of {standards.Key} lies within the method's range. Check the unit.", $"Ни один раствор вещества «{standards.Key}» не попадает в диапазон методики. Проверьте единицу.");
            }
        }
    }

    private void AtFirst(Func<SequenceRow, bool> isSlip, string column, FormattableString english, FormattableString russian)
    {
        if (Rows.FirstOrDefault(isSlip) is { } row)
        {
            context.Warn(row, column, english, russian);
        }
    }
}
