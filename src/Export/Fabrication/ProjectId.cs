using System.Security.Cryptography;
using System.Text;

namespace RatRace.Export;

/// <summary>What tells a fab that some Gerber files and a job file are of one board.</summary>
internal sealed record ProjectId(string Name, Guid Guid, string Revision)
{
    /// <summary>Boards that differ only in these are one project.</summary>
    private static readonly string[] Variants = ["revision", "mounting-holes", "span"];

    public static ProjectId Of(DesignSpec spec) => new(spec.Name, GuidOf(spec), spec.Revision ?? Revisions.Unmarked);

    /// <summary>In the form of a version 4 GUID, but drawn from the design, so that the same design gives the same bytes.</summary>
    private static Guid GuidOf(DesignSpec spec)
    {
        const int VersionByte = 6;
        const int VariantByte = 8;
        static bool IsOfProject(string line) => !Variants.Contains(line.Split(' ')[0]);
        var lines = DesignFileWriter.Write(spec).Split('\n').Where(IsOfProject);
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines)))[..16];
        hash[VersionByte] = (byte)(hash[VersionByte] & 0x0F | 0x40);
        hash[VariantByte] = (byte)(hash[VariantByte] & 0x3F | 0x80);
        return new Guid(hash, bigEndian: true);
    }
}
