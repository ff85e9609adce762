using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace RatRace.Tests;

public partial class ArchitectureTests
{
    private static readonly string[] Faces = ["Cli", "Ui"];

    [Fact]
    public void TheManualGivesEachProjectsReferences()
    {
        static string Described(string project, IEnumerable<string> references) =>
            $"{project}: {string.Join(", ", references.Order())}";

        var documented = DocumentedProjects().Select(row => Described(row.Project, row.References));
        var real = Projects.Names.Select(project => Described(project, ReferencesOf(project)));

        Assert.Equal(real.Order(), documented.Order());
    }

    /// <summary>An order in which that holds leaves no room for a cycle.</summary>
    [Fact]
    public void EachProjectReferencesOnlyThoseAboveItInTheManual()
    {
        List<string> above = [];
        foreach (var (project, _) in DocumentedProjects())
        {
            Assert.Empty(ReferencesOf(project).Except(above));
            above.Add(project);
        }

        Assert.Equal(Projects.Names.Length, above.Count);
    }

    [Fact]
    public void TheManualsPathsExist()
    {
        string[] paths = [.. PathInBackticks().Matches(Manual).Select(match => match.Groups["path"].Value)];

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.True(Path.Exists(Path.Combine(Places.Root, path)), $"{path} is absent"));
    }

    [Theory]
    [InlineData("Cli", "Designer.DesignInSteps")]
    [InlineData("Cli", "Designer.Candidates")]
    [InlineData("Cli", "SweepFolder.Write")]
    [InlineData("Cli", "OutputFolder.Open")]
    [InlineData("Cli", "OutputFolder.Write")]
    [InlineData("Cli", "CouplerDesign.Check")]
    [InlineData("Cli", "Comparison.WithCoupon")]
    [InlineData("Cli", "MicrostripLine.OfImpedance")]
    [InlineData("Ui", "Designer.DesignInSteps")]
    [InlineData("Ui", "Designer.Drafts")]
    [InlineData("Ui", "Comparison.WithCoupon")]
    public void TheCommandAndThePageCallThePublicOperations(string project, string operation) =>
        Assert.Contains(operation, Projects.MethodsCalledBy(project).Where(IsPublic).Select(NameOf));

    /// <summary>All long work takes a token, so that marks the methods which search, solve or fit.</summary>
    [Fact]
    public void OnlyThePagesOwnJobsStartLongWorkThatAProgramCannot()
    {
        static bool TakesToken(MethodBase method) =>
            method.GetParameters().Any(parameter => parameter.ParameterType == typeof(CancellationToken));

        var internals = Faces.SelectMany(Projects.MethodsCalledBy).Where(method => !IsPublic(method));
        var ofLibrary = internals.Where(method => Projects.Library.Contains(method.Module.Assembly));

        Assert.Equal(
            ["OutputFolder.Files", "OutputFolder.Open", "SurfaceCurrent.Solve"],
            ofLibrary.Where(TakesToken).Select(NameOf).Order()
        );
    }

    [Fact]
    public void TheCommandAndThePageUseNoInternalTypeOfDesign()
    {
        var used = Faces.SelectMany(Projects.MethodsCalledBy).Select(method => method.DeclaringType!);
        Type[] ofDesign = [.. used.Where(type => type.Assembly == typeof(Designer).Assembly)];

        Assert.NotEmpty(ofDesign);
        Assert.All(ofDesign, type => Assert.True(type.IsVisible, $"{type} is internal"));
    }

    [Fact]
    public void NoTextInTheLibraryNamesAFlag()
    {
        static IEnumerable<string> NamingFlags(Assembly assembly) =>
            Projects.TextsIn(assembly).Where(text => Flag().IsMatch(text));

        // The command's own messages do, which shows that the search can find one.
        Assert.NotEmpty(NamingFlags(typeof(App).Assembly));
        Assert.Empty(Projects.Library.SelectMany(NamingFlags));
    }

    private static string Manual => File.ReadAllText(Path.Combine(Places.Root, "docs", "architecture.md"));

    private static IEnumerable<(string Project, string[] References)> DocumentedProjects()
    {
        foreach (Match row in ProjectRow().Matches(Manual))
        {
            string[] references = row.Groups["references"]
                .Value.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
            yield return (row.Groups["project"].Value, references);
        }
    }

    private static IEnumerable<string> ReferencesOf(string project)
    {
        var file = XDocument.Load(Path.Combine(Places.Root, "src", project, $"{project}.csproj"));
        var paths = file.Descendants("ProjectReference").Select(reference => reference.Attribute("Include")!.Value);
        return paths.Select(path => Path.GetFileNameWithoutExtension(path));
    }

    private static bool IsPublic(MethodBase method) => method.IsPublic && method.DeclaringType!.IsVisible;

    private static string NameOf(MethodBase method) => $"{method.DeclaringType!.Name}.{method.Name}";

    [GeneratedRegex(@"^\| `src/(?<project>\w+)` \|(?<references>[^|]*)\|", RegexOptions.Multiline)]
    private static partial Regex ProjectRow();

    [GeneratedRegex(@"`(?<path>(src|tests|docs|\.ci)/[^`]+)`")]
    private static partial Regex PathInBackticks();

    [GeneratedRegex(@"(?<![\w-])--[a-z]")]
    private static partial Regex Flag();
}
