namespace Metrology.Water;

/// <summary>Something that takes the language of the message that it stands in.</summary>
internal interface IWorded
{
    string ToString(Language language);
}
