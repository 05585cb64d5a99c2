using System.Text.Json;

namespace Metrology.Water.Cli;

internal static class JsonLists
{
    /// <summary>Writes a named array with one object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter writer, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        writer.WriteStartArray(key);
        foreach (T item in items)
        {
            writer.WriteStartObject();
            writeMembers(item);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }
}
