using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The one place where a file becomes text and text becomes a number, however the file was saved.</summary>
internal static class TextFile
{
    /// <summary>The limit on a file, and on what a compressed one holds.</summary>
    public const int MostBytes = 256 << 20;

    /// <summary>The file's text, with every line ending as \n.</summary>
    public static string Read(string path, int mostBytes = MostBytes) => Decode(ReadBytes(path, mostBytes), path);

    /// <summary>The file's bytes, decompressed if it is gzipped.</summary>
    public static byte[] ReadBytes(string path, int mostBytes = MostBytes)
    {
        if (Directory.Exists(Require.Name(path, "the file's path")))
            throw new InputException($"{path}: this is a folder, not a file");
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            return ReadBytes(file, path, mostBytes);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path}: there is no such file", fault);
        }
        catch (Exception fault)
            when (fault
                    is IOException
                        or UnauthorizedAccessException
                        or NotSupportedException
                        or (ArgumentException and not InputException)
            )
        {
            throw new InputException($"{path}: the file cannot be read: {fault.Message}", fault);
        }
    }

    /// <summary>
    /// The rest of a stream, decompressed if it is gzipped. <paramref name="name"/> stands for it in messages.
    /// </summary>
    public static byte[] ReadBytes(Stream stream, string name, int mostBytes = MostBytes)
    {
        byte[] bytes = Drain(stream, mostBytes, $"{name}: the file is");
        if (bytes is not [0x1F, 0x8B, ..])
            return bytes;
        try
        {
            using var gzip = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            byte[] content = Drain(gzip, mostBytes, $"{name}: once decompressed, the file is");
            return EndsWithTrailer(bytes, content.Length) ? content : throw new InvalidDataException();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw new InputException($"{name}: the gzip file is damaged or cut short", fault);
        }
    }

    /// <summary>
    /// UTF-8, UTF-16 or UTF-32, marked or not; anything else is taken as Windows-1252. Every line ends as \n.
    /// </summary>
    public static string Decode(byte[] bytes, string name)
    {
        KnownFormats.RefuseBinary(bytes, name);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new InputException($"{name}: this is a zip archive or an Office document, not a text file");

        // Joined files carry marks in the middle, and old editors end with Ctrl-Z or pad with zeros.
        string text = EncodingOf(bytes)
            .GetString(bytes)
            .Replace("\uFEFF", "", StringComparison.Ordinal)
            .TrimEnd('\u001A', '\0');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException($"{name}: this is a binary file, not a text file")
            : text.Replace("\r\r\n", "\n", StringComparison.Ordinal)
                .Replace("\r\n", "\n", StringComparison.Ordinal)
                .Replace('\r', '\n');
    }

    /// <summary>
    /// A finite number, whatever the machine's culture, with Fortran's exponents (1.5D3, 1.5-100) and the typographic
    /// minus. With <paramref name="decimalComma"/>, a comma may stand for the point. Digit grouping is never accepted.
    /// </summary>
    public static bool TryParseNumber(ReadOnlySpan<char> text, out double value, bool decimalComma = false)
    {
        const int Longest = 100;
        text = text.Trim();
        if (TryParsePlain(text, out value))
            return true;
        if (text.Length > Longest)
            return false;

        Span<char> plain = stackalloc char[Longest + 1];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            // Fortran leaves the letter out of an exponent of three digits.
            if (
                text[i] is '+' or '-'
                && i > 0
                && i == text.Length - 4
                && char.IsAsciiDigit(text[i - 1])
                && text[..i].Contains('.')
                && text[i + 1] is >= '1' and <= '3'
            )
            {
                plain[length++] = 'e';
            }
            plain[length++] = text[i] switch
            {
                'd' or 'D' or 'q' or 'Q' => 'e',
                '\u2212' => '-',
                ',' when decimalComma => '.',
                var other => other,
            };
        }
        return TryParsePlain(plain[..length], out value);
    }

    /// <summary>As <see cref="TryParseNumber"/>, or an error that starts with <paramref name="place"/>.</summary>
    public static double ParseNumber(ReadOnlySpan<char> text, string place, bool decimalComma = false) =>
        TryParseNumber(text, out double value, decimalComma)
            ? value
            : throw new InputException($"{place}: {Quote(text)} is not a finite number");

    /// <summary>
    /// Runs the library's own checks on what was read, and starts their message with <paramref name="place"/>.
    /// </summary>
    public static T At<T>(string place, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InputException fault)
        {
            throw new InputException($"{place}: {fault.Message}", fault);
        }
    }

    /// <summary>A piece of a file for a message: quoted, short, and free of control characters.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string shown = text.Length > 40 ? $"{text[..40]}…" : text.ToString();
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? '?' : c))}'";
    }

    private static bool TryParsePlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static byte[] Drain(Stream stream, int mostBytes, string subject)
    {
        InputException TooLarge() =>
            new(Invariant($"{subject} larger than the limit of {mostBytes / 1048576.0:G4} MB"));
        if (stream.CanSeek && stream.Length - stream.Position > mostBytes)
            throw TooLarge();
        using var all = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; all.Write(buffer, 0, count))
        {
            if (all.Length + count > mostBytes)
                throw TooLarge();
        }
        return all.ToArray();
    }

    // GZipStream takes a download that was cut short for a whole one. A whole one ends with its length, or, where
    // several were joined, with that of the last.
    private static bool EndsWithTrailer(byte[] gzip, int length)
    {
        ReadOnlySpan<byte> header = [0x1F, 0x8B, 8];
        uint stated =
            gzip.Length < 18
                ? uint.MaxValue
                : System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(gzip.AsSpan(^4));
        return stated == length || (stated < length && gzip.AsSpan(1).IndexOf(header) >= 0);
    }

    private static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, 0, 0, 0, not 0, ..] => new UTF32Encoding(
                bigEndian: true,
                byteOrderMark: false
            ),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when IsUnmarkedUtf16(bytes, highByte: 1) => Encoding.Unicode,
            _ when IsUnmarkedUtf16(bytes, highByte: 0) => Encoding.BigEndianUnicode,
            _ when bytes is [0xEF, 0xBB, 0xBF, ..] || Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };

    // Our files are mostly ASCII, so in UTF-16 every other byte is mostly zero.
    private static bool IsUnmarkedUtf16(byte[] bytes, int highByte)
    {
        int pairs = Math.Min(bytes.Length / 2, 1000);
        return 2
                * Enumerable
                    .Range(0, pairs)
                    .Count(i => bytes[2 * i + highByte] == 0 && bytes[2 * i + 1 - highByte] != 0)
            > pairs;
    }
}
