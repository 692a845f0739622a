using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>Checks the directories that LibTiff is about to read. It allocates whatever a tag claims, also for the tags that our own reader passes over.</summary>
internal static class DirectoryClaims
{
    private const int BigVersion = 43;

    /// <summary>Refuses a file whose first directory, or the one at an offset, claims more values than the file could hold.</summary>
    public static void Require(byte[] file, long offset)
    {
        bool isBig = Number(file, 2, 2) == BigVersion;
        int word = isBig ? 8 : 4;
        int countBytes = isBig ? 8 : 2;
        int entryBytes = 4 + 2 * word;

        // The header's second word points to the first directory.
        foreach (long directory in new[] { Number(file, word, word), offset })
        {
            long entries = Number(file, directory, countBytes);
            double values = 0;
            for (long entry = 0; entry < entries; entry++)
            {
                values += Number(file, directory + countBytes + entry * entryBytes + 4, word);
            }

            // Tags may share their values, so a sound file can claim somewhat more than its length.
            if (values > 2.0 * file.Length)
            {
                throw ImageFileException.Corrupt("its tags claim more data than the file holds");
            }
        }
    }

    private static long Number(byte[] file, long position, int bytes)
    {
        if (position < 0 || position > file.Length - bytes)
        {
            throw ImageFileException.CutShort();
        }

        bool isBigEndian = file[0] == 'M';
        ulong value = 0;
        for (int i = 0; i < bytes; i++)
        {
            value = (value << 8) | file[position + (isBigEndian ? i : bytes - 1 - i)];
        }

        return long.CreateSaturating(value);
    }
}
