using System.Text;

namespace Offshore.Dynamics.Files;

/// <summary>Writes a file beside its place and then renames it, so that it appears whole or not at all.</summary>
internal static class AtomicFile
{
    /// <summary>
    /// Writes UTF-8, making the folder if need be. Excel needs <paramref name="byteOrderMark"/> to read a CSV file as
    /// UTF-8.
    /// </summary>
    public static void Write(string path, string text, bool byteOrderMark = false) =>
        Write(path, Encoding.UTF8.GetBytes(byteOrderMark ? '\uFEFF' + text : text));

    public static void Write(string path, byte[] bytes)
    {
        if (Directory.Exists(Require.Name(path, "the file's path")))
            throw new InputException($"{path}: this is a folder, not a file");
        string? partial = null;
        try
        {
            // A device such as /dev/stdout is written to, never replaced.
            if (Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd")
            {
                File.WriteAllBytes(path, bytes);
                return;
            }
            var target = new FileInfo(Resolve(path));
            if (target.Exists && target.IsReadOnly)
                throw new IOException("it is read-only");
            partial = Path.Combine(
                Directory.CreateDirectory(target.DirectoryName!).FullName,
                $".{Path.GetRandomFileName()}.partial"
            );
            File.WriteAllBytes(partial, bytes);
            if (target.Exists && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(partial, target.UnixFileMode);
            File.Move(partial, target.FullName, overwrite: true);
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
        {
            if (File.Exists(partial))
                File.Delete(partial);
            throw new InputException($"{path}: the file cannot be written: {fault.Message}", fault);
        }
    }

    /// <summary>The full path of a file, or of what it links to.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true))?.FullName
            ?? file.FullName;
    }
}
