namespace Sierpinski.Geometry;

/// <summary>The assignment problem, by the Hungarian method (Kuhn, 1955) with shortest augmenting paths.</summary>
internal static class Assignment
{
    private const int None = -1;

    /// <summary>For each column of a square table its row, such that the costs add up to the least.</summary>
    public static int[] Cheapest(double[,] cost)
    {
        int count = cost.GetLength(0);
        int[] rowOf = new int[count];
        Array.Fill(rowOf, None);
        double[] rowPrice = new double[count], columnPrice = new double[count];

        for (int newRow = 0; newRow < count; newRow++)
        {
            // Dijkstra's search from the new row to a free column. The prices keep every step's cost at 0 or more.
            double[] distance = new double[count];
            Array.Fill(distance, double.PositiveInfinity);
            int[] cameFrom = new int[count];
            bool[] isReached = new bool[count];
            int column = None;
            double travelled = 0;
            for (int row = newRow; row != None; row = rowOf[column])
            {
                int nearest = None;
                for (int next = 0; next < count; next++)
                {
                    if (isReached[next])
                        continue;
                    double through = travelled + cost[row, next] - rowPrice[row] - columnPrice[next];
                    if (through < distance[next])
                        (distance[next], cameFrom[next]) = (through, column);
                    if (nearest == None || distance[next] < distance[nearest])
                        nearest = next;
                }
                column = nearest;
                isReached[column] = true;
                travelled = distance[column];
            }

            rowPrice[newRow] += travelled;
            for (int passed = 0; passed < count; passed++)
            {
                if (!isReached[passed] || passed == column)
                    continue;
                rowPrice[rowOf[passed]] += travelled - distance[passed];
                columnPrice[passed] -= travelled - distance[passed];
            }

            for (; column != None; column = cameFrom[column])
                rowOf[column] = cameFrom[column] == None ? newRow : rowOf[cameFrom[column]];
        }
        return rowOf;
    }
}
