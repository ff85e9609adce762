using Xunit.Abstractions;

[assembly: TestCollectionOrderer("RatRace.Tests.SharedUiFirst", "RatRace.Tests")]

namespace RatRace.Tests;

/// <summary>Tests that take turns at one server, since each new one spends seconds compiling itself.</summary>
[CollectionDefinition(nameof(SharedUi))]
public sealed class SharedUi : ICollectionFixture<RunningUi>;

/// <summary>Those tests are the longest queue, and the journey is the longest test. Started late, they would leave a core idle at the end.</summary>
public sealed class SharedUiFirst : ITestCollectionOrderer
{
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections
            .OrderByDescending(collection => collection.DisplayName == nameof(SharedUi))
            .ThenByDescending(collection =>
                collection.DisplayName.EndsWith(nameof(WifiJourneyTests), StringComparison.Ordinal)
            )
            .ThenBy(collection => collection.DisplayName, StringComparer.Ordinal);
}
