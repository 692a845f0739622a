namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>The tags of TIFF and EXIF that are in use here.</summary>
internal static class TiffTags
{
    public const ushort SubfileType = 254;
    public const ushort Width = 256;
    public const ushort Height = 257;
    public const ushort BitsPerSample = 258;
    public const ushort Compression = 259;
    public const ushort Photometric = 262;
    public const ushort FillOrder = 266;
    public const ushort DocumentName = 269;
    public const ushort Description = 270;
    public const ushort Make = 271;
    public const ushort Model = 272;
    public const ushort StripOffsets = 273;
    public const ushort Orientation = 274;
    public const ushort SamplesPerPixel = 277;
    public const ushort RowsPerStrip = 278;
    public const ushort StripByteCounts = 279;
    public const ushort MinSampleValue = 280;
    public const ushort MaxSampleValue = 281;
    public const ushort XResolution = 282;
    public const ushort YResolution = 283;
    public const ushort PlanarConfiguration = 284;
    public const ushort PageName = 285;
    public const ushort XPosition = 286;
    public const ushort YPosition = 287;
    public const ushort Group3Options = 292;
    public const ushort ResolutionUnit = 296;
    public const ushort PageNumber = 297;
    public const ushort Software = 305;
    public const ushort DateTime = 306;
    public const ushort Artist = 315;
    public const ushort HostComputer = 316;
    public const ushort Predictor = 317;
    public const ushort ColorMap = 320;
    public const ushort TileWidth = 322;
    public const ushort TileHeight = 323;
    public const ushort TileOffsets = 324;
    public const ushort TileByteCounts = 325;
    public const ushort SubDirectories = 330;
    public const ushort InkSet = 332;
    public const ushort ExtraSamples = 338;
    public const ushort SampleFormat = 339;
    public const ushort SMinSampleValue = 340;
    public const ushort SMaxSampleValue = 341;
    public const ushort JpegTables = 347;
    public const ushort GlobalParametersDirectory = 400;
    public const ushort OldJpegHeader = 513;
    public const ushort OldJpegHeaderLength = 514;
    public const ushort OldJpegRestartInterval = 515;
    public const ushort OldJpegQuantization = 519;
    public const ushort OldJpegDcTables = 520;
    public const ushort OldJpegAcTables = 521;
    public const ushort YCbCrCoefficients = 529;
    public const ushort YCbCrSubsampling = 530;
    public const ushort ReferenceBlackWhite = 532;
    public const ushort Xmp = 700;
    public const ushort Matteing = 32995;
    public const ushort ImageDepth = 32997;
    public const ushort Copyright = 33432;
    public const ushort ModelPixelScale = 33550;
    public const ushort MetaMorphPlanes = 33629;
    public const ushort Iptc = 33723;
    public const ushort ModelTiepoint = 33922;
    public const ushort ModelTransformation = 34264;
    public const ushort Photoshop = 34377;
    public const ushort ExifDirectory = 34665;
    public const ushort IccProfile = 34675;
    public const ushort GeoKeys = 34735;
    public const ushort GpsDirectory = 34853;
    public const ushort MakerNote = 37500;
    public const ushort PhotoshopLayers = 37724;
    public const ushort ExifWidth = 40962;
    public const ushort ExifHeight = 40963;
    public const ushort InteroperabilityDirectory = 40965;
    public const ushort GdalMetadata = 42112;
    public const ushort GdalNoData = 42113;
    public const ushort ImageJLengths = 50838;
    public const ushort ImageJMetadata = 50839;
    public const ushort RationalPolynomials = 50844;
}

internal enum TiffCompression
{
    None = 1,
    ModifiedHuffman = 2,
    Group3 = 3,
    Group4 = 4,
    Lzw = 5,
    OldJpeg = 6,
    Jpeg = 7,
    Deflate = 8,
    PackBits = 32773,
    ThunderScan = 32809,
    OldDeflate = 32946,
    Zstandard = 50000,
}

internal enum TiffPhotometric
{
    MinIsWhite = 0,
    MinIsBlack = 1,
    Rgb = 2,
    Palette = 3,
    Mask = 4,
    Separated = 5,
    YCbCr = 6,
}

internal enum TiffSampleFormat
{
    Unsigned = 1,
    Signed = 2,
    Float = 3,
    Undefined = 4,
}

internal enum TiffPredictor
{
    None = 1,
    Horizontal = 2,
    FloatingPoint = 3,
}

internal enum TiffAlpha
{
    None = 0,
    Premultiplied = 1,
    Straight = 2,
}
