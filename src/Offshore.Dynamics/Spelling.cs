namespace Offshore.Dynamics;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;

    public static string? Nearest(string name, IEnumerable<string> known)
    {
        if (name.Length > LongestCompared)
            return null;
        string? nearest = null;
        int best = Math.Max(2, name.Length / 3) + 1;
        foreach (string candidate in known)
        {
            if (
                Math.Abs(candidate.Length - name.Length) < best
                && Distance(name, candidate) is var distance
                && distance < best
            )
            {
                nearest = candidate;
                best = distance;
            }
        }
        return nearest;
    }

    // Levenshtein distance, ignoring letter case.
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int replace = diagonal + (char.ToUpperInvariant(a[i]) == char.ToUpperInvariant(b[j]) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.Min(replace, Math.Min(row[j], row[j + 1]) + 1);
            }
        }
        return row[^1];
    }
}
