namespace RatRace.Evaluation;

/// <summary>
/// A board's response at some frequencies, as a quadratic in each of its three tolerances. It takes 27 models, where a
/// model for each trial would take hundreds.
/// </summary>
internal sealed class ResponseSurface
{
    private static readonly int[] Levels = [-1, 0, 1];

    private readonly Tolerance _most;
    private readonly Node[] _nodes;

    private ResponseSurface(Tolerance most, Node[] nodes)
    {
        _most = most;
        _nodes = nodes;
    }

    /// <param name="exact">The responses of one board.</param>
    public static ResponseSurface Fit(
        Tolerance most,
        Func<Tolerance, Scattering[]> exact,
        CancellationToken cancellation
    )
    {
        var corners = from er in Levels from height in Levels from etch in Levels select new Node(er, height, etch, []);
        Node Solved(Node node) =>
            node with
            {
                Responses = exact(new Tolerance(node.Er * most.Er, node.Height * most.Height, node.Etch * most.Etch)),
            };
        Node[] nodes = [.. corners];
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, nodes.Length, options, index => nodes[index] = Solved(nodes[index]));
        return new ResponseSurface(most, nodes);
    }

    public Scattering[] At(Tolerance trial)
    {
        var responses = new Scattering[_nodes[0].Responses.Length];
        foreach (Node node in _nodes)
        {
            double weight =
                Weight(node.Er, trial.Er, _most.Er)
                * Weight(node.Height, trial.Height, _most.Height)
                * Weight(node.Etch, trial.Etch, _most.Etch);
            Scattering.AddTo(responses, node.Responses, weight);
        }

        return responses;
    }

    /// <summary>Lagrange's, for one of the three levels.</summary>
    private static double Weight(int level, double value, double most)
    {
        double share = most > 0 ? value / most : 0;
        return level == 0 ? 1 - share * share : share * (share + level) / 2;
    }

    private sealed record Node(int Er, int Height, int Etch, Scattering[] Responses);
}
