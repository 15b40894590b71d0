using System.Runtime.InteropServices;

namespace Sierpinski.Compute;

/// <summary>The part of a graph that one batch reaches, renumbered from 0 and copied to the device.</summary>
internal sealed class DeviceGraph(DeviceLink link)
{
    private readonly Dictionary<int, int> numberOfNode = [];
    private readonly List<int> nodes = [], firstEdges = [], targets = [];
    private readonly List<FloatMap> maps = [];
    private readonly DeviceBuffer<int> deviceFirstEdges = new(link), deviceTargets = new(link);
    private readonly DeviceBuffer<FloatMap> deviceMaps = new(link);

    public void Clear()
    {
        numberOfNode.Clear();
        nodes.Clear();
    }

    /// <summary>The node's number on the device. One that is new joins the graph.</summary>
    public int NumberOf(int node)
    {
        if (numberOfNode.TryAdd(node, nodes.Count))
            nodes.Add(node);
        return numberOfNode[node];
    }

    /// <summary>Valid after <see cref="Upload"/>.</summary>
    public int ChildCount(int number) => firstEdges[number + 1] - firstEdges[number];

    /// <summary>Sends all that lies within so many levels of the nodes numbered so far, found breadth first.</summary>
    public GraphView Upload(MapSystem system, int levels)
    {
        firstEdges.Clear();
        targets.Clear();
        maps.Clear();
        for (int level = 0; level < levels; level++)
        {
            int levelEnd = nodes.Count;
            for (int number = firstEdges.Count; number < levelEnd; number++)
                AddEdges(system, nodes[number]);
        }
        // The nodes first met on the last level are never split.
        while (firstEdges.Count <= nodes.Count)
            firstEdges.Add(targets.Count);

        var deviceEdges = deviceMaps.Upload(CollectionsMarshal.AsSpan(maps));
        if (system.Tree.NodeCount == 1)
            return new(default, default, deviceEdges);
        return new(
            deviceFirstEdges.Upload(CollectionsMarshal.AsSpan(firstEdges)),
            deviceTargets.Upload(CollectionsMarshal.AsSpan(targets)),
            deviceEdges);
    }

    private void AddEdges(MapSystem system, int node)
    {
        firstEdges.Add(targets.Count);
        foreach (ref readonly var child in system.Tree.ChildrenOf(node).AsSpan())
        {
            targets.Add(NumberOf(child.Node));
            maps.Add(FloatMap.From(child.Map, system.Is3D));
        }
    }
}
