using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Simplex.Homework.Generating;

/// <summary>
/// Random numbers that are the same on every platform and in every release, which <see cref="Random"/> does not promise.
/// The generator is SplitMix64 (Steele, Lea and Flood, 2014). Any change here changes every student's numbers.
/// </summary>
internal sealed class SeededRandom(ulong state)
{
    /// <summary>Dice that depend on these texts and on nothing else.</summary>
    public static SeededRandom For(params IEnumerable<string> keys) =>
        new(BinaryPrimitives.ReadUInt64BigEndian(Digest(keys)));

    /// <summary>Eight hexadecimal digits that depend on these texts.</summary>
    public static string Fingerprint(params IEnumerable<string> keys) => Convert.ToHexStringLower(Digest(keys), 0, 4);

    public ulong Next()
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>A whole number from one to the other, both included.</summary>
    public int Between(int least, int most) => least + (int)(Next() % (ulong)(most - least + 1));

    public T OneOf<T>(IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    /// <summary>The numbers from 0 to count − 1 in a random order.</summary>
    public int[] Order(int count)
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
