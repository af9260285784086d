package shadowlab.geometry;

/** The edge between two vertices of a mesh, the same whichever way round they are given. */
public record Edge(int low, int high) {

    public static Edge of(int a, int b) {
        return new Edge(Math.min(a, b), Math.max(a, b));
    }
}
