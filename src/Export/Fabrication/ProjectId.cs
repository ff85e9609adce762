using System.Security.Cryptography;
using System.Text;

namespace RatRace.Export;

/// <summary>What tells a fab that some Gerber files and a job file are of one board.</summary>
internal sealed record ProjectId(string Name, Guid Guid, string Revision)
{
    /// <summary>Boards that differ only in these are one project.</summary>
    private static readonly string[] Variants = ["revision", "mounting-holes", "span"];

    /// <param name="specs">One board's, or those of a panel's boards.</param>
    public static ProjectId Of(params DesignSpec[] specs) =>
        new(specs[0].Name, GuidOf(specs), specs[0].Revision ?? Revisions.Unmarked);

    /// <summary>In the form of a version 4 GUID, but drawn from the design, so that the same design gives the same bytes.</summary>
    private static Guid GuidOf(DesignSpec[] specs)
    {
        const int VersionByte = 6;
        const int VariantByte = 8;
        static bool IsOfProject(string line) => !Variants.Contains(line.Split(' ')[0]);
        var lines = specs.SelectMany(spec => DesignFileWriter.Write(spec).Split('\n')).Where(IsOfProject);
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines)))[..16];
        hash[VersionByte] = (byte)(hash[VersionByte] & 0x0F | 0x40);
        hash[VariantByte] = (byte)(hash[VariantByte] & 0x3F | 0x80);
        return new Guid(hash, bigEndian: true);
    }
}
