using System.Security.Cryptography;
using System.Text;

namespace Simplex.Launcher.Wire;

/// <summary>Signs as Jupyter does: an HMAC of a message's four parts, in hexadecimal.</summary>
/// <param name="key">The secret of the connection file. An empty one turns signing off.</param>
/// <param name="scheme">The method, as in hmac-sha256.</param>
internal sealed class MessageSigner(byte[] key, string scheme)
{
    private readonly HashAlgorithmName hash = new(scheme.Split('-')[^1].ToUpperInvariant());
    private readonly HashSet<string> seen = [];

    public byte[] Sign(IEnumerable<byte[]> parts)
    {
        if (key.Length == 0)
            return [];

        using var hmac = IncrementalHash.CreateHMAC(hash, key);
        foreach (var part in parts)
            hmac.AppendData(part);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hmac.GetHashAndReset()));
    }

    /// <summary>Whether a message is from a holder of the key, and is no copy of an earlier one.</summary>
    public bool Accept(WireMessage message)
    {
        if (key.Length == 0)
            return true;

        var isSigned = CryptographicOperations.FixedTimeEquals(message.Signature, Sign(message.SignedParts));
        return isSigned && seen.Add(Encoding.ASCII.GetString(message.Signature));
    }
}
