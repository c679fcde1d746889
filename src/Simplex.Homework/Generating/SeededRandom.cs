using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Simplex.Homework.Generating;

/// <summary>
/// Random numbers that are the same on every platform and in every release, which <see cref="Random"/> does not
/// guarantee. The generator is SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number generators",
/// 2014), and the constants are its own. Any change here changes every student's numbers.
/// </summary>
internal sealed class SeededRandom(ulong state)
{
    /// <summary>A generator that depends on these texts and on nothing else.</summary>
    public static SeededRandom For(params IEnumerable<string> keys) =>
        new(BinaryPrimitives.ReadUInt64BigEndian(Digest(keys)));

    /// <summary>Eight hexadecimal digits that depend on these texts.</summary>
    public static string Fingerprint(params IEnumerable<string> keys) => Convert.ToHexStringLower(Digest(keys), 0, 4);

    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        var z = state;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>A whole number from one to the other, both included.</summary>
    public int Between(int min, int max)
    {
        var count = (ulong)(max - min + 1);
        return min + (int)(Next() % count);
    }

    public T OneOf<T>(IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    /// <summary>The numbers from 0 to count − 1 in a random order, by the Fisher–Yates shuffle.</summary>
    public int[] Permutation(int count)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        for (var i = count - 1; i > 0; i--)
        {
            var other = Between(0, i);
            (order[i], order[other]) = (order[other], order[i]);
        }

        return order;
    }

    private static byte[] Digest(IEnumerable<string> keys) =>
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', keys)));
}
