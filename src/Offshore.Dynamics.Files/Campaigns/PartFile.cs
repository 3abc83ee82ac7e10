using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>
/// A part on disk: a line that names the format, a line of JSON, little-endian doubles, and the SHA-256 of all that.
/// </summary>
internal static class PartFile
{
    public const string Extension = ".part";
    public const int MostBytes = 1 << 30;
    public const int MostHeaderBytes = 64 << 20;
    public const int MostNumbers = (MostBytes - MostHeaderBytes) / sizeof(double) - 16;
    private const int Version = 1;

    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
        MaxDepth = 16,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    private static ReadOnlySpan<byte> Mark => "offshore-dynamics part "u8;

    public static string PathOf(string folder, int part, int parts) =>
        Path.Combine(Require.Name(folder, "the folder's path"), Invariant($"{part}-of-{parts}{Extension}"));

    public static void Write(Part part, string path) => AtomicFile.Write(path, ToBytes(part));

    public static Part Read(string path) => Parse(TextFile.ReadBytes(path, MostBytes), path);

    public static byte[] ToBytes(Part part)
    {
        byte[] head =
        [
            .. Mark,
            (byte)('0' + Version),
            (byte)'\n',
            .. JsonSerializer.SerializeToUtf8Bytes(part.Header, Format),
            (byte)'\n',
        ];
        if (head.Length > MostHeaderBytes || part.Numbers.Length > MostNumbers)
            throw TooLarge();
        byte[] bytes = new byte[head.Length + sizeof(double) * part.Numbers.Length + SHA256.HashSizeInBytes];
        head.CopyTo(bytes, 0);
        for (int i = 0; i < part.Numbers.Length; i++)
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(head.Length + sizeof(double) * i), part.Numbers[i]);
        SHA256.HashData(bytes.AsSpan(..^SHA256.HashSizeInBytes), bytes.AsSpan(^SHA256.HashSizeInBytes..));
        return bytes;
    }

    public static InputException TooLarge() => new("a part would be over 1 GB: cut the campaign into more parts");

    /// <summary>Whether it is whole, and yet of a format that this release does not know.</summary>
    public static bool IsNewer(ReadOnlySpan<byte> bytes) =>
        IsWhole(bytes) && bytes.StartsWith(Mark) && bytes[Mark.Length..] is not [(byte)('0' + Version), (byte)'\n', ..];

    public static Part Parse(ReadOnlySpan<byte> bytes, string path)
    {
        InputException Damaged(string cause) => new($"{path} is damaged ({cause})");
        if (!bytes.StartsWith(Mark))
            throw Damaged("it does not begin as a part does");
        if (!IsWhole(bytes))
            throw Damaged("its checksum does not match");
        if (IsNewer(bytes))
            throw new InputException($"{path} is of a newer format than this release reads: update Offshore.Dynamics");

        ReadOnlySpan<byte> body = bytes[(Mark.Length + 2)..^SHA256.HashSizeInBytes];
        int end = body.IndexOf((byte)'\n');
        if (end is < 0 or > MostHeaderBytes || (body.Length - end - 1) % sizeof(double) != 0)
            throw Damaged("its header or its numbers are cut short");
        PartHeader? header;
        try
        {
            header = JsonSerializer.Deserialize<PartHeader>(body[..end], Format);
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException or InvalidOperationException)
        {
            throw Damaged("its header cannot be read");
        }
        double[] numbers = new double[(body.Length - end - 1) / sizeof(double)];
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] = BinaryPrimitives.ReadDoubleLittleEndian(body[(end + 1 + sizeof(double) * i)..]);
        return header is not null && numbers.All(double.IsFinite) && IsSound(header, numbers.Length)
            ? new Part(header, numbers)
            : throw Damaged("its numbers do not fit its header");
    }

    public static bool AreSound(AnalysisWarning?[] warnings) => warnings.All(warning => warning is not null);

    private static bool IsWhole(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= Mark.Length + 2 + SHA256.HashSizeInBytes
        && bytes.EndsWith(SHA256.HashData(bytes[..^SHA256.HashSizeInBytes]));

    private static bool IsSound(PartHeader header, int numbers) =>
        header.Campaign is { Parts: <= Campaign.MostParts, Modes: null or (>= 1 and <= Limits.Modes) }
        && header.Part >= 1
        && header.Part <= header.Campaign.Parts
        && AreSound(header.Warnings)
        && header.Campaign.Verb switch
        {
            Campaign.Fatigue => FatigueParts.IsSound(header, numbers),
            Campaign.Simulate => SimulationParts.IsSound(header, numbers),
            _ => false,
        };
}
